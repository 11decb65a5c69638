/* The main loop: phase 1 finds a feasible basis, phase 2 an optimal one, and no verdict is given
 * until it holds against the original rows. */
#include "lp/simplex.h"

#include "lp/bounds.h"
#include "lp/phases.h"
#include "lp/refactor.h"
#include "lp/tolerances.h"
#include "lp/verdict.h"

enum {
    MAX_ROUNDS = 200
};

sudolp_lp_status slp_optimise(Simplex *simplex) {
    /* Rounding errors grow with each pivot, so a tableau is recomputed at this age. */
    const size_t max_age = 4 * simplex->m + 1000;
    double perturbation = PERTURBATION;
    bool fresh = false;
    for (size_t round = 0; round < MAX_ROUNDS; ++round) {
        const uint64_t pivots_before = slp_total_pivots(simplex);
        bool perturbed = false;
        slp_apply_bounds(simplex);
        slp_compute_reduced_costs(simplex);
        slp_make_dual_feasible(simplex, perturbation);
        sudolp_lp_status status = slp_phase_1(simplex, max_age);
        if (status == SUDOLP_LP_OPTIMAL) {
            slp_compute_reduced_costs(simplex);
            status = slp_phase_2(simplex, max_age, perturbation, &perturbed);
        }
        if (simplex->stopped || slp_failed(simplex->arena->budget))
            break;
        if (status == SUDOLP_LP_OPTIMAL && perturbed) {
            /* The true bounds come back, and the next round mends what that breaks. */
            perturbation = slp_max(perturbation / 10, PRIMAL_TOLERANCE / 10);
            continue;
        }
        fresh = fresh && slp_total_pivots(simplex) == pivots_before;
        if ((status == SUDOLP_LP_OPTIMAL && slp_optimum_holds(simplex)) ||
            (status == SUDOLP_LP_INFEASIBLE && slp_ray_holds(simplex)) ||
            (status == SUDOLP_LP_UNBOUNDED && fresh))
            return status;
        if (fresh || !slp_refactor(simplex))
            break;
        fresh = true;
    }
    return SUDOLP_LP_LIMIT;
}
