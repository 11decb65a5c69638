/* The main loop: phase 1 finds a feasible basis, phase 2 an optimal one, and no verdict is given
 * until it holds against the original rows. */
#include "lp/simplex.h"

#include "lp/tolerances.h"

enum {
    MAX_ROUNDS = 200,
    HISTORY_ENTRIES = 1 << 22,
    WORK_BETWEEN_POLLS = 1 << 20
};

bool slp_simplex_init(Simplex *simplex, const Model *model, Arena *arena) {
    const size_t n = model->columns.size, m = model->rows.size;
    *simplex = (Simplex){.model = model, .kernels = slp_kernels(0), .arena = arena, .n = n, .m = m};
    simplex->pivot_limit = UINT64_MAX;
    simplex->history_limit = HISTORY_ENTRIES;
    simplex->lower = TAKE(arena, double, n + m);
    simplex->upper = TAKE(arena, double, n + m);
    simplex->costs = TAKE(arena, double, n);
    simplex->point = TAKE(arena, double, n);
    simplex->multipliers = TAKE(arena, double, m);
    simplex->pivot_row = TAKE_ZEROED(arena, double, slp_padded(n));
    simplex->deferred.rows = TAKE(arena, double, MAX_DEFERRED *slp_padded(n));
    simplex->nonzeros = TAKE(arena, Index, n + 1);
    simplex->by_row = TAKE(arena, double, slp_padded(m));
    simplex->by_column = TAKE(arena, double, n);
    simplex->standing = TAKE(arena, unsigned char, n + m);
    if (!slp_model_transpose(model, arena, &simplex->incidence))
        return false;
    for (size_t j = 0; j < n; ++j) {
        simplex->costs[j] = model->columns.at[j].cost;
        simplex->lower[j] = model->columns.at[j].lower;
        simplex->upper[j] = model->columns.at[j].upper;
    }
    for (size_t i = 0; i < m; ++i) {
        simplex->lower[n + i] = model->rows.at[i].lower;
        simplex->upper[n + i] = model->rows.at[i].upper;
    }
    return true;
}

uint64_t slp_total_pivots(const Simplex *simplex) {
    return simplex->pivots[PIVOTS_BASIS] + simplex->pivots[PIVOTS_PHASE_1] +
           simplex->pivots[PIVOTS_PHASE_2];
}

bool slp_must_stop(Simplex *simplex) {
    if (simplex->work >= WORK_BETWEEN_POLLS) {
        simplex->work = 0;
        simplex->stopped |= simplex->stop != NULL && simplex->stop(simplex->stop_context);
    }
    simplex->stopped |= slp_total_pivots(simplex) >= simplex->pivot_limit;
    return simplex->stopped;
}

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
