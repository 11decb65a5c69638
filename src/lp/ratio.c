/* Harris's ratio tests. The textbook takes the smallest ratio, however tiny its pivot. Here a first
 * pass finds the longest step that stays within the tolerance, and a second takes the largest pivot
 * among the ratios up to that step. */
#include "lp/ratio.h"

#include "lp/pricing.h"
#include "lp/tolerances.h"

#include <math.h>

/* The basic variable of `pivot_row` must move the way of `sign`. Of the columns that can move it
 * so, the one with the least |d_j / T_rj| enters, which keeps every reduced cost's sign. */
size_t slp_dual_ratio_test(Simplex *simplex, double sign) {
    const Tableau *tableau = &simplex->tableau;
    const double *row = simplex->pivot_row, *direction = tableau->direction;
    const Tolerances tolerances = simplex->tolerances;
    /* A ratio of 0 cannot be beaten, and under a constant objective all ratios are 0. */
    const size_t largest = slp_largest_pivot(simplex, sign);
    if (largest == NONE ||
        direction[largest] * tableau->reduced_costs[largest] <= tolerances.dual / 2)
        return largest;

    Index *candidates = simplex->nonzeros;
    size_t count = 0;
    for (size_t j = 0; j < tableau->columns; ++j) {
        candidates[count] = (Index)j;
        count += (size_t)((fabs(row[j]) > tolerances.pivot) & (sign * direction[j] * row[j] >= 0));
    }

    double longest = HUGE_VAL;
    for (size_t k = 0; k < count; ++k) {
        const size_t j = candidates[k];
        const double slack = slp_max(direction[j] * tableau->reduced_costs[j], 0);
        longest = slp_min(longest, (slack + tolerances.dual / 2) / fabs(row[j]));
    }

    size_t best = NONE;
    double best_size = 0;
    for (size_t k = 0; k < count; ++k) {
        const size_t j = candidates[k];
        const double size = fabs(row[j]);
        if (direction[j] * tableau->reduced_costs[j] <= longest * size && size > best_size) {
            best = j;
            best_size = size;
        }
    }
    return best;
}

/* How far the basic variable of a row can go, when it moves at `rate`. */
static double room(const Tableau *tableau, size_t row, double rate) {
    const double value = tableau->values[row];
    return slp_max(rate > 0 ? tableau->upper[row] - value : value - tableau->lower[row], 0);
}

/* The variable of `column` moves the way of `sign`. The basic variable that meets a bound first
 * leaves, after `step`. */
size_t slp_primal_ratio_test(Simplex *simplex, size_t column, double sign, double *step) {
    const Tableau *tableau = &simplex->tableau;
    const Tolerances tolerances = simplex->tolerances;
    double *entries = simplex->by_row;
    simplex->kernels->read(entries, slp_column(tableau, column), slp_padded(tableau->rows));
    double longest = HUGE_VAL;
    for (size_t i = 0; i < tableau->rows; ++i)
        if (fabs(entries[i]) > tolerances.pivot)
            longest = slp_min(longest,
                              (room(tableau, i, sign * entries[i]) + slp_noise(tolerances.primal)) /
                                  fabs(entries[i]));

    size_t best = NONE;
    double best_size = tolerances.pivot;
    for (size_t i = 0; i < tableau->rows && longest < HUGE_VAL; ++i) {
        const double size = fabs(entries[i]);
        if (size > best_size && room(tableau, i, sign * entries[i]) <= longest * size) {
            best = i;
            best_size = size;
            *step = room(tableau, i, sign * entries[i]) / size;
        }
    }
    return best;
}
