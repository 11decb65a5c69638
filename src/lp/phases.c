/* The two phases.
 *
 * Phase 1 seeks any feasible basis, so it may choose its own costs. It chooses ones for which the
 * current basis is optimal, and takes dual pivots. A re-solve after a bound change is the same
 * loop, with the costs left as they are. Phase 2 takes primal pivots under the true costs.
 *
 * A cycle needs steps of length zero. Both phases rule those out by perturbation: phase 1 shifts
 * reduced costs away from zero, and phase 2 shifts bounds away from the basic values. */
#include "lp/phases.h"

#include "lp/bounds.h"
#include "lp/deferred.h"
#include "lp/pivot.h"
#include "lp/pricing.h"
#include "lp/ratio.h"
#include "lp/tolerances.h"
#include "lp/waiting.h"

#include <math.h>
#include <string.h>

enum {
    DEGENERATE_STEPS_ALLOWED = 3
};

static double random_shift(Simplex *simplex, double size) {
    return size * (1 + slp_random_unit(&simplex->random));
}

static sudolp_lp_status end_phase(const Simplex *simplex, PivotKind phase, size_t column,
                                  sudolp_lp_status status) {
    slp_announce(simplex, (Move){MOVE_END, phase, simplex->blocked_row, column, false, status});
    return status;
}

/* d = c_N + T'c_B */
void slp_compute_reduced_costs(Simplex *simplex) {
    Tableau *tableau = &simplex->tableau;
    const size_t length = slp_padded(tableau->rows);
    memset(simplex->by_row, 0, length * sizeof(double));
    for (size_t i = 0; i < tableau->rows; ++i)
        simplex->by_row[i] = slp_cost(simplex, tableau->basic[i]);
    for (size_t j = 0; j < tableau->columns; ++j)
        tableau->reduced_costs[j] =
            slp_cost(simplex, tableau->nonbasic[j]) +
            simplex->kernels->dot(simplex->by_row, slp_column(tableau, j), length);
}

/* Keeps each reduced cost that has the right sign, so that phase 1 heads for the optimum. */
void slp_make_dual_feasible(Simplex *simplex, double perturbation) {
    Tableau *tableau = &simplex->tableau;
    for (size_t j = 0; j < tableau->columns; ++j) {
        const double kept = slp_max(tableau->direction[j] * tableau->reduced_costs[j], 0);
        tableau->reduced_costs[j] =
            tableau->direction[j] * (kept + random_shift(simplex, perturbation));
    }
}

static sudolp_lp_status take_dual_pivots(Simplex *simplex, size_t max_age) {
    Tableau *tableau = &simplex->tableau;
    for (;;) {
        slp_sweep_if_due(simplex);
        const size_t row = slp_choose_leaving(simplex);
        if (row == NONE)
            return SUDOLP_LP_OPTIMAL;
        if (slp_must_stop(simplex) || tableau->age >= max_age)
            return SUDOLP_LP_LIMIT;
        const bool too_high = tableau->values[row] > tableau->upper[row];
        slp_read_pivot_row(simplex, row);
        const size_t column = slp_dual_ratio_test(simplex, too_high ? -1 : 1);
        if (column == NONE) {
            simplex->blocked_row = row;
            return SUDOLP_LP_INFEASIBLE;
        }
        const double direction = tableau->direction[column];
        const double noise = slp_noise(simplex->tolerances.dual);
        if (direction * tableau->reduced_costs[column] < noise)
            tableau->reduced_costs[column] = direction * random_shift(simplex, noise);
        if (!slp_pivot(simplex, row, column, too_high, PIVOTS_PHASE_1))
            return SUDOLP_LP_LIMIT;
    }
}

/* A long run would fill the memory with its history, which only a verdict of infeasible needs. So
 * the history is dropped as it grows, and slp_refactor writes a short one if it is missed.
 *
 * A search throws many tableaus away unread. So in single precision the last pivots stay deferred:
 * the point and the ray are ready, and whoever needs the entries calls slp_stop_deferring. */
static sudolp_lp_status mend_tableau(Simplex *simplex, size_t max_age) {
    Tableau *tableau = &simplex->tableau;
    const Mark start = simplex->arena->top;
    const size_t stretch = simplex->history_limit / (tableau->stride + 1) + 1;
    for (;;) {
        const size_t age = slp_min_size(tableau->age + stretch, max_age);
        slp_start_deferring(simplex);
        const sudolp_lp_status status = take_dual_pivots(simplex, age);
        const bool ended = status != SUDOLP_LP_LIMIT || tableau->age < age || age == max_age;
        if (!ended || simplex->precision == PRECISION_DOUBLE)
            slp_stop_deferring(simplex);
        if (ended)
            return status;
        slp_rewind(simplex->arena, start);
        tableau->history = NULL;
        tableau->forgetful = true;
    }
}

sudolp_lp_status slp_phase_1(Simplex *simplex, size_t max_age) {
    slp_announce(simplex, (Move){.kind = MOVE_BEGIN, .phase = PIVOTS_PHASE_1});
    sudolp_lp_status status = mend_tableau(simplex, max_age);
    while (status == SUDOLP_LP_OPTIMAL && !simplex->tableau.hollow &&
           slp_admit_broken_rows(simplex))
        status = mend_tableau(simplex, max_age);
    return end_phase(simplex, PIVOTS_PHASE_1, NONE,
                     slp_failed(simplex->arena->budget) ? SUDOLP_LP_LIMIT : status);
}

static void perturb_tight_bounds(Simplex *simplex, double size) {
    Tableau *tableau = &simplex->tableau;
    for (size_t i = 0; i < tableau->rows; ++i) {
        if (slp_is_fixed(simplex, tableau->basic[i]))
            continue; /* it leaves for good, so it cannot be part of a cycle */
        if (tableau->values[i] - tableau->lower[i] < size)
            tableau->lower[i] -= random_shift(simplex, size);
        if (tableau->upper[i] - tableau->values[i] < size)
            tableau->upper[i] += random_shift(simplex, size);
    }
}

sudolp_lp_status slp_phase_2(Simplex *simplex, size_t max_age, double perturbation,
                             bool *perturbed) {
    Tableau *tableau = &simplex->tableau;
    slp_announce(simplex, (Move){.kind = MOVE_BEGIN, .phase = PIVOTS_PHASE_2});
    double *weights = memset(simplex->by_column, 0, tableau->columns * sizeof(double));
    const double noise = simplex->tolerances.zero;
    for (size_t degenerate_steps = 0;;) {
        const size_t column = slp_choose_entering(simplex, weights);
        if (column == NONE)
            return end_phase(simplex, PIVOTS_PHASE_2, NONE, SUDOLP_LP_OPTIMAL);
        if (slp_must_stop(simplex) || tableau->age >= max_age)
            return SUDOLP_LP_LIMIT;
        const double sign = tableau->reduced_costs[column] < 0 ? 1 : -1;
        const size_t entering = tableau->nonbasic[column];
        const double range = simplex->upper[entering] - simplex->lower[entering];
        double step = HUGE_VAL;
        const size_t row = slp_primal_ratio_test(simplex, column, sign, &step);
        if (row == NONE && range == HUGE_VAL) {
            simplex->open_column = column;
            return end_phase(simplex, PIVOTS_PHASE_2, column, SUDOLP_LP_UNBOUNDED);
        }
        if (range <= step) {
            slp_announce(simplex, (Move){MOVE_FLIP, PIVOTS_PHASE_2, NONE, column, sign > 0,
                                         SUDOLP_LP_LIMIT});
            slp_rest_at_bound(simplex, column, -sign); /* it reaches its other bound first */
            continue;
        }
        degenerate_steps = step > slp_noise(simplex->tolerances.primal) ? 0 : degenerate_steps + 1;
        const bool to_upper = sign * slp_entry(tableau, row, column) > 0;
        slp_read_pivot_row(simplex, row);
        for (size_t j = 0; j < tableau->columns; ++j)
            weights[j] = fabs(simplex->pivot_row[j]) > noise ? 0 : weights[j];
        if (!slp_pivot(simplex, row, column, to_upper, PIVOTS_PHASE_2))
            return SUDOLP_LP_LIMIT;
        if (degenerate_steps > DEGENERATE_STEPS_ALLOWED) {
            perturb_tight_bounds(simplex, perturbation);
            *perturbed = true;
        }
    }
}
