/* The two-phase simplex with bounded variables.
 *
 *   crash.c        the first basis            pricing.c   which variable improves most
 *   phases.c       phase 1 and phase 2        ratio.c     how far it can go
 *   simplex.c      the main loop              pivot.c     the exchange
 *   deferred.c     many pivots in one sweep   state.c     what they all work on
 *   multipliers.c  rows of B^-1               verdict.c   checks against the original rows
 *   bounds.c       bound changes              refactor.c  the same basis, computed afresh
 *   scale.c        numbers brought near 1     refine.c    results without rounding errors
 *   fold.c         a symmetric LP made small    waiting.c   rows that join once broken */
#ifndef SUDOLP_LP_SIMPLEX_H
#define SUDOLP_LP_SIMPLEX_H

#include "lp/state.h"

/* Both phases from the current tableau, which is in double precision. On a verdict, its evidence is
 * checked: see verdict.h. */
sudolp_lp_status slp_optimise(Simplex *simplex);

#endif
