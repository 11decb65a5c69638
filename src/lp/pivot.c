/* The exchange of the basic variable of row r with the nonbasic variable of column q.
 *
 * With a = T[r][q], let eta = column q / a, but eta[r] = 1 + 1/a. Then for every other column
 *
 *     column j -= T[r][j] * eta,
 *
 * and column q becomes eta, but with 1/a in row r. Columns with T[r][j] = 0 are skipped. */
#include "lp/pivot.h"

#include "lp/deferred.h"
#include "lp/estimate.h"
#include "lp/tolerances.h"

#include <math.h>
#include <string.h>

/* What it costs to update an entry: in a sweep of deferred pivots, in a whole column, or alone. */
enum {
    COST_SWEPT = 1,
    COST_IN_COLUMN = 3,
    COST_ALONE = 12
};

static size_t list_nonzeros(const Simplex *simplex, const double *entries, size_t length,
                            size_t skipped, Index *nonzeros) {
    const double noise = simplex->tolerances.zero;
    size_t count = 0;
    for (size_t k = 0; k < length; ++k) {
        nonzeros[count] = (Index)k;
        count += (size_t)((fabs(entries[k]) > noise) & (k != skipped));
    }
    return count;
}

/* The eta column is kept: the history of them is B^-1 in product form. */
static Entries *record_eta(Simplex *simplex, size_t row) {
    Tableau *tableau = &simplex->tableau;
    Eta *eta = TAKE(simplex->arena, Eta, 1);
    Entries *entries = slp_take(simplex->arena, 1, slp_column_bytes(tableau));
    if (slp_failed(simplex->arena->budget))
        return NULL;
    *eta = (Eta){.older = tableau->history, .column = entries, .row = row, .rows = tableau->rows};
    tableau->history = eta;
    return entries;
}

/* Eliminates in the cheapest way. False if that is to defer the pivot. */
static bool eliminate(Simplex *simplex, size_t column, const Entries *eta) {
    const Tableau *tableau = &simplex->tableau;
    const size_t length = slp_padded(tableau->rows);
    if (simplex->deferred.count > 0) {
        simplex->work += tableau->columns * length;
        return false;
    }
    const size_t count =
        list_nonzeros(simplex, simplex->pivot_row, tableau->columns, column, simplex->nonzeros);
    simplex->work += count * length;
    size_t rows = tableau->rows;
    if (slp_is_large(tableau)) {
        simplex->kernels->read(simplex->by_row, eta, length);
        rows = list_nonzeros(simplex, simplex->by_row, rows, NONE, simplex->eta_nonzeros);
    }
    /* A lone float costs as much as a lone double, and so twice as much beside a column's. */
    const size_t sparse = COST_ALONE * sizeof(double) / slp_entry_size(tableau->precision) * rows,
                 dense = COST_IN_COLUMN * length;
    if (simplex->deferred.allowed &&
        count * slp_min_size(sparse, dense) > COST_SWEPT * tableau->columns * length)
        return false;
    const Elimination work = {tableau->entries,
                              tableau->stride,
                              length,
                              simplex->nonzeros,
                              count,
                              simplex->pivot_row,
                              eta,
                              simplex->products};
    memset(work.products, 0, slp_column_bytes(tableau));
    if (slp_is_large(tableau) && sparse < dense)
        simplex->kernels->eliminate_sparse(&work, simplex->eta_nonzeros, rows);
    else
        simplex->kernels->eliminate(&work);
    return true;
}

/* |row i - eta[i] * row r|^2 follows from the old length and the product of the two rows, which
 * the elimination gathers on its way. A deferred pivot takes the product to be 0. */
static void update_entries(Simplex *simplex, size_t row, size_t column, Entries *eta,
                           bool dropping) {
    Tableau *tableau = &simplex->tableau;
    const size_t length = slp_padded(tableau->rows);
    const double inverse = 1 / simplex->pivot_row[column];
    const double new_norm = (slp_pivot_row_norm(simplex, column) + !dropping) * inverse * inverse;
    simplex->kernels->make_eta(eta, tableau->norms, slp_column(tableau, column), inverse,
                               new_norm - 1, length);
    slp_set(tableau->precision, eta, row, 1 + inverse);
    if (eliminate(simplex, column, eta))
        simplex->kernels->add_products(tableau->norms, eta, simplex->products, -2, length);
    else
        slp_defer(simplex, eta, column, dropping);
    tableau->norms[row] = new_norm;
    simplex->work += 8 * length;
}

bool slp_pivot(Simplex *simplex, size_t row, size_t column, bool to_upper, PivotKind kind) {
    Tableau *tableau = &simplex->tableau;
    slp_announce(simplex, (Move){MOVE_PIVOT, kind, row, column, to_upper, SUDOLP_LP_LIMIT});
    slp_update_column(simplex, column);
    Entries *eta = record_eta(simplex, row);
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

    update_entries(simplex, row, column, eta, slp_is_fixed(simplex, leaving));
    ++tableau->age;
    ++simplex->pivots[kind];
    if (slp_is_fixed(simplex, leaving)) {
        slp_tableau_drop_column(tableau, column);
        return true;
    }
    Entries *entries = memcpy(slp_column(tableau, column), eta, slp_column_bytes(tableau));
    slp_set(tableau->precision, entries, row, 1 / pivot);
    tableau->nonbasic[column] = leaving;
    tableau->resting[column] = bound;
    tableau->direction[column] = to_upper ? -1 : 1;
    tableau->reduced_costs[column] = dual_step;
    tableau->estimates[column] = slp_estimate_of(simplex, leaving);
    return true;
}
