/* A pivot does one multiplication for each entry that it loads and stores, so on a tableau larger
 * than the cache it mostly waits for memory. Phase 1 needs only one row and one column for each
 * pivot, and those are cheap to bring up to date alone. So it lets pivots pile up, and applies them
 * all in a single sweep. Row lengths are estimates in between, and exact after each sweep. */
#include "lp/deferred.h"

enum {
    ENTRIES_PER_DEFERRED_PIVOT = 100000
};

static double *deferred_row(const Simplex *simplex, size_t t) {
    return simplex->deferred.rows + t * slp_padded(simplex->n);
}

void slp_read_pivot_row(Simplex *simplex, size_t row) {
    const Deferred *deferred = &simplex->deferred;
    slp_tableau_read_row(&simplex->tableau, row, simplex->pivot_row);
    for (size_t t = 0; t < deferred->count; ++t)
        simplex->kernels->add_scaled(simplex->pivot_row, deferred_row(simplex, t),
                                     -deferred->etas[t][row], slp_padded(simplex->tableau.columns));
}

void slp_update_column(Simplex *simplex, size_t column) {
    const Tableau *tableau = &simplex->tableau;
    for (size_t t = 0; t < simplex->deferred.count; ++t) {
        double *factor = deferred_row(simplex, t) + column;
        simplex->kernels->add_scaled(slp_column(tableau, column), simplex->deferred.etas[t],
                                     -*factor, slp_padded(tableau->rows));
        *factor = 0;
    }
}

void slp_defer(Simplex *simplex, const double *eta, size_t column, bool dropping) {
    Deferred *deferred = &simplex->deferred;
    const size_t columns = simplex->tableau.columns;
    memcpy(deferred_row(simplex, deferred->count), simplex->pivot_row,
           slp_padded(columns) * sizeof(double));
    deferred_row(simplex, deferred->count)[column] = 0;
    deferred->etas[deferred->count++] = eta;
    for (size_t t = 0; dropping && t < deferred->count; ++t)
        deferred_row(simplex, t)[column] = deferred_row(simplex, t)[columns - 1];
}

static void sweep(Simplex *simplex) {
    Deferred *deferred = &simplex->deferred;
    const Tableau *tableau = &simplex->tableau;
    if (deferred->count == 0)
        return;
    const Sweep work = {tableau->entries, tableau->stride,        slp_padded(tableau->rows),
                        tableau->columns, deferred->count,        deferred->etas,
                        deferred->rows,   slp_padded(simplex->n), tableau->norms};
    simplex->kernels->sweep(&work);
    simplex->work += work.length * work.columns;
    deferred->count = 0;
}

/* Each waiting pivot adds to the cost of reading a row, so only large tableaus keep many. */
void slp_sweep_if_due(Simplex *simplex) {
    const size_t count = simplex->deferred.count;
    const size_t entries = simplex->tableau.stride * simplex->tableau.columns;
    if (count == MAX_DEFERRED ||
        (count % SWEEP_DEPTH == 0 && count * ENTRIES_PER_DEFERRED_PIVOT >= entries))
        sweep(simplex);
}

void slp_start_deferring(Simplex *simplex) {
    simplex->deferred.allowed = simplex->observer == NULL && slp_is_large(&simplex->tableau);
}

void slp_stop_deferring(Simplex *simplex) {
    sweep(simplex);
    simplex->deferred.allowed = false;
}
