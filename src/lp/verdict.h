/* Checks of a result against the original rows. */
#ifndef SUDOLP_LP_VERDICT_H
#define SUDOLP_LP_VERDICT_H

#include "lp/state.h"

/* Why a verdict does not hold, told by the tolerance that would have to change. */
typedef enum {
    FLAW_NONE,
    FLAW_PRIMAL_LOOSE, /* the point breaks a row */
    FLAW_PRIMAL_TIGHT, /* the infeasibility is only rounding error */
    FLAW_DUAL_LOOSE,   /* a reduced cost has the wrong sign */
    FLAW_DUAL_TIGHT,   /* the gain along the ray is only rounding error */
    FLAW_PIVOT_LOOSE,  /* an entry that was taken for 0 is not */
    FLAW_UNCHECKED     /* the history is gone, or the memory */
} Flaw;

/* Reads the evidence for `status` from the tableau, refines it, and checks it against the model. It
 * is left in `point` and `multipliers`; an unbounded direction in `by_column`. */
Flaw slp_check_verdict(Simplex *simplex, sudolp_lp_status status);

/* Whether `point` misses a row by far more than the primal tolerance allows. */
bool slp_has_drifted(const Simplex *simplex);

#endif
