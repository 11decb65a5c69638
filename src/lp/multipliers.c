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

void slp_read_direction(const Simplex *simplex, double *direction) {
    const Tableau *tableau = &simplex->tableau;
    const size_t column = simplex->open_column;
    const double sign = tableau->reduced_costs[column] < 0 ? 1 : -1;
    memset(direction, 0, simplex->n * sizeof *direction);
    if (tableau->nonbasic[column] < simplex->n)
        direction[tableau->nonbasic[column]] = sign;
    for (size_t i = 0; i < tableau->rows; ++i)
        if (tableau->basic[i] < simplex->n)
            direction[tableau->basic[i]] = sign * slp_column(tableau, column)[i];
}

static void trace_back(Simplex *simplex, double *weights) {
    for (const Eta *eta = simplex->tableau.history; eta != NULL; eta = eta->older) {
        if (eta->column != NULL) {
            weights[eta->row] -= simplex->kernels->dot(weights, eta->column, slp_padded(eta->rows));
        } else {
            weights[eta->rows - 1] = weights[eta->row];
            weights[eta->row] = 0;
        }
    }
    const Recipe *recipe = &simplex->tableau.recipe;
    memset(simplex->multipliers, 0, simplex->m * sizeof(double));
    for (size_t p = recipe->rows; p-- > 0;) {
        simplex->multipliers[recipe->source[p]] = weights[p] * recipe->scale[p];
        for (size_t k = recipe->start[p]; k < recipe->start[p + 1]; ++k)
            if (recipe->terms[k].column < recipe->rows)
                weights[recipe->terms[k].column] += weights[p] * recipe->terms[k].value;
    }
}

static double *no_weights(Simplex *simplex) {
    return memset(simplex->by_row, 0, slp_padded(simplex->m) * sizeof(double));
}

/* y' = c_B' B^-1 */
void slp_read_duals(Simplex *simplex) {
    double *weights = no_weights(simplex);
    for (size_t i = 0; i < simplex->tableau.rows; ++i)
        weights[i] = slp_cost(simplex, simplex->tableau.basic[i]);
    trace_back(simplex, weights);
}

/* The blocked row is an equation that the bounds cannot meet. Its row of B^-1 is Farkas's ray. */
void slp_read_ray(Simplex *simplex) {
    const size_t row = simplex->blocked_row;
    double *weights = no_weights(simplex);
    weights[row] = simplex->tableau.values[row] > simplex->tableau.upper[row] ? 1 : -1;
    trace_back(simplex, weights);
}
