/* A chain of sums of rows, each crossing candidates off for the next, until a cell can be filled.
 */
#ifndef SUDOLP_EXPLAIN_DEDUCTION_H
#define SUDOLP_EXPLAIN_DEDUCTION_H

#include "explain/refutation.h"

/* Whether a cell can be filled, given the Value of each variable. */
typedef bool Goal(void *context, const uint8_t *values);

typedef struct {
    /* Set by the caller. */
    Position *position;
    const uint8_t *solution; /* spares the LPs that could not succeed */
    Allowance allowance;
    Goal *goal;
    void *context;

    VECTOR(RowSum) steps; /* in the position's budget; the caller releases it */
    uint8_t *start;       /* [columns] the values before the first step */
    uint8_t *searched;    /* [columns] and when regions and digits were last searched */
    bool direct;          /* only a step that reaches the goal at once is taken */
    bool reached;
} Deduction;

/* Whether steps were found that reach the goal. None of them can be left out. The position's
 * values end as they began. */
bool slp_deduce(Deduction *deduction);

/* Whether the steps, without one or NONE of them, lead from `start` to the goal. */
bool slp_replay(Deduction *deduction, size_t left_out);

#endif
