/* Reads results off the tableau.
 *
 * Each tableau row is a combination of the model's rows. To learn which, a vector of weights on the
 * rows is taken back through the history, y' = w' E_k ... E_1, and then through the crash. */
#include "lp/multipliers.h"

#include <string.h>

void slp_read_point(Simplex *simplex) {
    const Tableau *tableau = &simplex->tableau;
    memcpy(simplex->point, simplex->lower, simplex->n * sizeof(double)); /* the dropped ones */
    for (size_t j = 0; j < tableau->columns; ++j)
        if (tableau->nonbasic[j] < simplex->n)
            simplex->point[tableau->nonbasic[j]] = tableau->resting[j];
    for (size_t i = 0; i < tableau->rows; ++i)
        if (tableau->basic[i] < simplex->n)
            simplex->point[tableau->basic[i]] = tableau->values[i];
}

void slp_trace_back(Simplex *simplex, double *weights) {
    memset(simplex->multipliers, 0, simplex->m * sizeof(double));
    for (const Eta *eta = simplex->tableau.history; eta != NULL; eta = eta->older) {
        if (eta->column != NULL) {
            weights[eta->row] -= simplex->kernels->dot(weights, eta->column, slp_padded(eta->rows));
        } else if (eta->terms != NULL) {
            simplex->multipliers[eta->source] -= weights[eta->row];
            for (size_t k = 0; k < eta->term_count; ++k)
                weights[eta->terms[k].column] += weights[eta->row] * eta->terms[k].value;
            weights[eta->row] = 0;
        } else {
            weights[eta->rows - 1] = weights[eta->row];
            weights[eta->row] = 0;
        }
    }
    const Recipe *recipe = &simplex->tableau.recipe;
    for (size_t p = recipe->rows; p-- > 0;) {
        simplex->multipliers[recipe->source[p]] = weights[p] * recipe->scale[p];
        for (size_t k = recipe->start[p]; k < recipe->start[p + 1]; ++k)
            if (recipe->terms[k].column < recipe->rows)
                weights[recipe->terms[k].column] += weights[p] * recipe->terms[k].value;
    }
}

double slp_blocked_sign(const Simplex *simplex) {
    const size_t row = simplex->blocked_row;
    return simplex->tableau.values[row] > simplex->tableau.upper[row] ? 1 : -1;
}

/* The blocked row is an equation that the bounds cannot meet. Its row of B^-1 is Farkas's ray. */
void slp_read_ray(Simplex *simplex) {
    double *weights = memset(simplex->by_row, 0, slp_padded(simplex->m) * sizeof(double));
    weights[simplex->blocked_row] = slp_blocked_sign(simplex);
    slp_trace_back(simplex, weights);
}
