/* The shortest sum of rows that refutes a candidate, or a whole position, found by the simplex. */
#ifndef SUDOLP_EXPLAIN_REFUTATION_H
#define SUDOLP_EXPLAIN_REFUTATION_H

#include "explain/row_sum.h"

typedef struct {
    uint64_t work; /* roughly, entries left to visit; 0 once `stop` has said so */
    sudolp_stop_fn *stop;
    void *stop_context;
} Allowance;

/* Spends some work, asks the caller's callback, and says whether any is left. */
bool slp_spend(Allowance *allowance, uint64_t work);

/* Looks among the usable rows for a sum that rules `target` out or, if that is NONE, cannot be met.
 * If there is one, it is also the position's latest. Running out of memory sticks to the position's
 * budget. */
bool slp_refute(Position *position, size_t target, Allowance *allowance, RowSum *sum);

#endif
