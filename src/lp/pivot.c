/* The exchange of the basic variable of row r with the nonbasic variable of column q.
 *
 * With a = T[r][q], let eta = column q / a, but eta[r] = 1 + 1/a. Then for every other column
 *
 *     column j -= T[r][j] * eta,
 *
 * and column q becomes eta, but with 1/a in row r. Columns with T[r][j] = 0 are skipped. */
#include "lp/pivot.h"

#include "lp/deferred.h"
#include "lp/tolerances.h"

#include <math.h>
#include <string.h>

/* Lists the nonzeros of the pivot row, the pivot aside, and gives their sum of squares. */
static size_t list_nonzeros(Simplex *simplex, size_t column, double *norm) {
    const double *row = simplex->pivot_row, noise = slp_noise(simplex->tolerances.pivot);
    size_t count = 0;
    double sum = 0;
    for (size_t j = 0; j < simplex->tableau.columns; ++j) {
        simplex->nonzeros[count] = (Index)j;
        count += (size_t)((fabs(row[j]) > noise) & (j != column));
    }
    for (size_t k = 0; k < count; ++k)
        sum += row[simplex->nonzeros[k]] * row[simplex->nonzeros[k]];
    *norm = sum;
    return count;
}

/* The eta column is kept: the history of them is B^-1 in product form. */
static const double *record_eta(Simplex *simplex, size_t row, size_t column) {
    Tableau *tableau = &simplex->tableau;
    const size_t length = slp_padded(tableau->rows);
    Eta *eta = TAKE(simplex->arena, Eta, 1);
    double *entries = TAKE_ZEROED(simplex->arena, double, length);
    if (slp_failed(simplex->arena->budget))
        return NULL;
    const double inverse = 1 / simplex->pivot_row[column];
    simplex->kernels->add_scaled(entries, slp_column(tableau, column), inverse, length);
    entries[row] = 1 + inverse;
    *eta = (Eta){tableau->history, entries, row, tableau->rows};
    tableau->history = eta;
    return entries;
}

/* |row i - eta[i] * row r|^2 follows from the old length and the product of the two rows, which
 * the elimination gathers on its way. A deferred pivot takes the product to be 0. */
static void update_entries(Simplex *simplex, size_t row, size_t column, const double *eta) {
    Tableau *tableau = &simplex->tableau;
    const Kernels *kernels = simplex->kernels;
    const size_t length = slp_padded(tableau->rows);
    double row_norm = 0;
    const size_t count = list_nonzeros(simplex, column, &row_norm);
    const Elimination work = {tableau->entries,
                              tableau->stride,
                              length,
                              simplex->nonzeros,
                              count,
                              simplex->pivot_row,
                              eta,
                              simplex->by_row};
    if (simplex->deferred.allowed)
        memset(work.products, 0, length * sizeof *work.products);
    else
        kernels->eliminate(&work);
    kernels->add_squares(tableau->norms, slp_column(tableau, column), -1, length);
    kernels->update_norms(tableau->norms, eta, simplex->by_row, row_norm, length);
    tableau->norms[row] = row_norm / (simplex->pivot_row[column] * simplex->pivot_row[column]);
    simplex->work += (count + 8) * length;
}

bool slp_pivot(Simplex *simplex, size_t row, size_t column, bool to_upper, PivotKind kind) {
    Tableau *tableau = &simplex->tableau;
    slp_announce(simplex, (Move){MOVE_PIVOT, kind, row, column, to_upper, SUDOLP_LP_LIMIT});
    slp_update_column(simplex, column);
    const double *eta = record_eta(simplex, row, column);
    if (eta == NULL)
        return false;
    const double pivot = simplex->pivot_row[column];
    const Index entering = tableau->nonbasic[column], leaving = tableau->basic[row];
    const double bound = to_upper ? tableau->upper[row] : tableau->lower[row];

    slp_tableau_move(tableau, simplex->kernels, column,
                     tableau->resting[column] + (bound - tableau->values[row]) / pivot);
    tableau->basic[row] = entering;
    tableau->values[row] = tableau->resting[column];
    tableau->lower[row] = simplex->lower[entering];
    tableau->upper[row] = simplex->upper[entering];

    const double dual_step = tableau->reduced_costs[column] / pivot;
    for (size_t j = 0; j < tableau->columns; ++j)
        tableau->reduced_costs[j] -= dual_step * simplex->pivot_row[j];

    update_entries(simplex, row, column, eta);
    if (simplex->deferred.allowed)
        slp_defer(simplex, eta, column, slp_is_fixed(simplex, leaving));
    ++tableau->age;
    ++simplex->pivots[kind];
    if (slp_is_fixed(simplex, leaving)) {
        slp_tableau_drop_column(tableau, column);
        return true;
    }
    const size_t length = slp_padded(tableau->rows);
    double *entries = memcpy(slp_column(tableau, column), eta, length * sizeof *eta);
    entries[row] = 1 / pivot;
    simplex->kernels->add_squares(tableau->norms, entries, 1, length);
    tableau->nonbasic[column] = leaving;
    tableau->resting[column] = bound;
    tableau->direction[column] = to_upper ? -1 : 1;
    tableau->reduced_costs[column] = dual_step;
    return true;
}
