/* A pivot does one multiplication for each entry that it loads and stores, so on a tableau larger
 * than the cache it mostly waits for memory. Phase 1 needs only one row and one column for each
 * pivot, and those are cheap to bring up to date alone. So it lets pivots pile up, and applies them
 * all in a single sweep. Row lengths are estimates in between, and exact after each sweep. */
#include "lp/deferred.h"

enum {
    ENTRIES_PER_DEFERRED_PIVOT = 100000
};

static Entries *deferred_row(const Simplex *simplex, size_t t) {
    return slp_entries_from(simplex->tableau.precision, simplex->deferred.rows,
                            t * slp_padded(simplex->n));
}

void slp_read_pivot_row(Simplex *simplex, size_t row) {
    const Tableau *tableau = &simplex->tableau;
    const Deferred *deferred = &simplex->deferred;
    simplex->kernels->read(simplex->pivot_row,
                           slp_entries_from(tableau->precision, tableau->entries, row),
                           tableau->stride, tableau->columns);
    for (size_t t = 0; t < deferred->count; ++t)
        simplex->kernels->add_scaled(simplex->pivot_row, deferred_row(simplex, t),
                                     -slp_get(tableau->precision, deferred->etas[t], row),
                                     slp_padded(tableau->columns));
}

void slp_update_column(Simplex *simplex, size_t column) {
    const Tableau *tableau = &simplex->tableau;
    for (size_t t = 0; t < simplex->deferred.count; ++t) {
        Entries *row = deferred_row(simplex, t);
        simplex->kernels->add_entries(slp_column(tableau, column), simplex->deferred.etas[t],
                                      -slp_get(tableau->precision, row, column),
                                      slp_padded(tableau->rows));
        slp_set(tableau->precision, row, column, 0);
    }
}

void slp_defer(Simplex *simplex, const Entries *eta, size_t column, bool dropping) {
    Deferred *deferred = &simplex->deferred;
    const Precision precision = simplex->tableau.precision;
    const size_t columns = simplex->tableau.columns;
    simplex->kernels->write(deferred_row(simplex, deferred->count), simplex->pivot_row, 1,
                            slp_padded(columns));
    slp_set(precision, deferred_row(simplex, deferred->count), column, 0);
    deferred->etas[deferred->count++] = eta;
    for (size_t t = 0; dropping && t < deferred->count; ++t) {
        Entries *row = deferred_row(simplex, t);
        slp_set(precision, row, column, slp_get(precision, row, columns - 1));
    }
}

static void sweep(Simplex *simplex) {
    Deferred *deferred = &simplex->deferred;
    const Tableau *tableau = &simplex->tableau;
    if (deferred->count == 0)
        return;
    const Sweep work = {tableau->entries, tableau->stride,        slp_padded(tableau->rows),
                        tableau->columns, deferred->count,        deferred->etas,
                        deferred->rows,   slp_padded(simplex->n), simplex->products};
    simplex->kernels->sweep(&work);
    simplex->kernels->read(tableau->norms, work.norms, 1, work.length);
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
