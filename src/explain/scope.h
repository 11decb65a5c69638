/* Which rows a refutation may use. An LP over all of them takes milliseconds, and there are
 * hundreds of candidates to try; over a few dozen it takes microseconds. */
#ifndef SUDOLP_EXPLAIN_SCOPE_H
#define SUDOLP_EXPLAIN_SCOPE_H

#include "explain/row_sum.h"

/* Each sets `usable`, which has a flag for each row before the totals. */

/* The rows whose open variables are all cells of `group` or, if that is NULL, all of `digit`. */
void slp_scope_within(const Position *position, const Group *group, size_t digit, bool *usable);

/* The rows by which `target`, or for NONE the position itself, forces a contradiction. False if it
 * forces none. */
bool slp_scope_of_chain(Position *position, size_t target, bool *usable);

#endif
