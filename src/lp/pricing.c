/* Steepest-edge pricing: the best gain for each unit of distance moved, not for each unit of the
 * one variable. A dense tableau makes the lengths of the edges cheap to know exactly. */
#include "lp/pricing.h"

#include "base/tuning.h"
#include "lp/tolerances.h"

#include <math.h>

/* The row with the largest violation^2 / (1 + |row|^2). */
size_t slp_choose_leaving(const Simplex *simplex) {
    const Tableau *tableau = &simplex->tableau;
    return simplex->kernels->best_row(tableau->values, tableau->lower, tableau->upper,
                                      tableau->norms, simplex->tolerances.primal,
                                      slp_padded(tableau->rows));
}

size_t slp_largest_pivot(const Simplex *simplex, double sign) {
    const Tableau *tableau = &simplex->tableau;
    return simplex->kernels->best_column(simplex->pivot_row, tableau->direction, tableau->estimates,
                                         simplex->guided ? ESTIMATE_PREFERENCE : 0, sign,
                                         simplex->tolerances.pivot, slp_padded(tableau->columns));
}

/* The column with the largest d^2 / (1 + |column|^2), among those that may move against d. */
size_t slp_choose_entering(Simplex *simplex, double *weights) {
    const Tableau *tableau = &simplex->tableau;
    size_t best = NONE;
    double best_score = 0;
    for (size_t j = 0; j < tableau->columns; ++j) {
        const double cost = tableau->reduced_costs[j];
        const double gain = tableau->direction[j] == 0 ? fabs(cost) : -tableau->direction[j] * cost;
        if (gain <= simplex->tolerances.dual || gain * gain <= best_score)
            continue;
        if (weights[j] == 0) {
            const size_t length = slp_padded(tableau->rows);
            simplex->kernels->read(simplex->by_row, slp_column(tableau, j), length);
            weights[j] = 1 + simplex->kernels->dot(simplex->by_row, slp_column(tableau, j), length);
        }
        const double score = gain * gain / weights[j];
        if (score > best_score) {
            best = j;
            best_score = score;
        }
    }
    return best;
}
