/* Inequalities that wait outside the tableau until a point breaks them. */
#ifndef SUDOLP_LP_WAITING_H
#define SUDOLP_LP_WAITING_H

#include "lp/state.h"

/* Lets an inequality of the model wait, from the next first basis on. The other rows must bound the
 * objective. */
static inline void slp_let_wait(Simplex *simplex, size_t row) {
    simplex->waits[row] = true;
    ++simplex->waiting;
}

/* Whether the tableau's point keeps them all. Writes simplex->point. */
bool slp_keeps_waiting_rows(Simplex *simplex);

/* Appends the worst of the rows that the tableau's point breaks. False if there are none, or if
 * memory runs out. The tableau may move up the arena. */
bool slp_admit_broken_rows(Simplex *simplex);

/* Appends rows that are not in the tableau, each with its logical as the basic variable. */
bool slp_admit_rows(Simplex *simplex, const Index *rows, size_t count);

#endif
