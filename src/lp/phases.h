/* Phase 1 and phase 2. */
#ifndef SUDOLP_LP_PHASES_H
#define SUDOLP_LP_PHASES_H

#include "lp/state.h"

void slp_compute_reduced_costs(Simplex *simplex);
void slp_make_dual_feasible(Simplex *simplex, double perturbation);
/* Dual pivots until the basis is feasible, which is reported as SUDOLP_LP_OPTIMAL. */
sudolp_lp_status slp_phase_1(Simplex *simplex, size_t max_age);
/* Primal pivots from a feasible basis. Says whether bounds were perturbed on the way. */
sudolp_lp_status slp_phase_2(Simplex *simplex, size_t max_age, double perturbation,
                             bool *perturbed);

#endif
