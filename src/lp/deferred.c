/* A pivot does one multiplication for each entry that it loads and stores, so it mostly waits for
 * memory. Phase 1 needs only one row and one column for each pivot, and those are cheap to bring up
 * to date alone. So it lets pivots pile up, and applies them all in a single sweep. Row lengths are
 * estimates in between, and exact after each sweep. */
#include "lp/deferred.h"

enum {
    BYTES_PER_DEFERRED_PIVOT = 500000
};

static Entries *deferred_row(const Simplex *simplex, size_t t) {
    return slp_entries_from(simplex->tableau.precision, simplex->deferred.room,
                            t * slp_padded(simplex->n));
}

/* The row is made in the place that it will keep if its pivot is deferred. */
void slp_read_pivot_row(Simplex *simplex, size_t row) {
    const Tableau *tableau = &simplex->tableau;
    const Deferred *deferred = &simplex->deferred;
    const size_t length = slp_padded(tableau->columns);
    Entries *entries = deferred_row(simplex, deferred->count);
    double factors[MAX_DEFERRED];
    for (size_t t = 0; t < deferred->count; ++t)
        factors[t] = slp_get(tableau->precision, deferred->etas[t], row);
    simplex->kernels->gather(entries, slp_entries_from(tableau->precision, tableau->entries, row),
                             tableau->stride, tableau->columns);
    simplex->kernels->subtract(entries, deferred->rows, factors, deferred->count, length);
    simplex->kernels->read(simplex->pivot_row, entries, length);
}

double slp_pivot_row_norm(const Simplex *simplex, size_t column) {
    Entries *entries = deferred_row(simplex, simplex->deferred.count);
    slp_set(simplex->tableau.precision, entries, column, 0);
    return simplex->kernels->dot(simplex->pivot_row, entries, slp_padded(simplex->tableau.columns));
}

void slp_update_column(Simplex *simplex, size_t column) {
    const Tableau *tableau = &simplex->tableau;
    const Deferred *deferred = &simplex->deferred;
    double factors[MAX_DEFERRED];
    for (size_t t = 0; t < deferred->count; ++t) {
        factors[t] = slp_get(tableau->precision, deferred->rows[t], column);
        slp_set(tableau->precision, deferred_row(simplex, t), column, 0);
    }
    simplex->kernels->subtract(slp_column(tableau, column), deferred->etas, factors,
                               deferred->count, slp_padded(tableau->rows));
}

void slp_defer(Simplex *simplex, const Entries *eta, size_t column, bool dropping) {
    Deferred *deferred = &simplex->deferred;
    const Precision precision = simplex->tableau.precision;
    const size_t columns = simplex->tableau.columns;
    deferred->rows[deferred->count] = deferred_row(simplex, deferred->count);
    deferred->etas[deferred->count++] = eta;
    for (size_t t = 0; dropping && t < deferred->count; ++t) {
        Entries *row = deferred_row(simplex, t);
        slp_set(precision, row, column, slp_get(precision, row, columns - 1));
        slp_set(precision, row, columns - 1, 0);
    }
}

static void sweep(Simplex *simplex) {
    Deferred *deferred = &simplex->deferred;
    const Tableau *tableau = &simplex->tableau;
    if (deferred->count == 0)
        return;
    const Sweep work = {tableau->entries, tableau->stride,  slp_padded(tableau->rows),
                        tableau->columns, deferred->count,  deferred->etas,
                        deferred->rows,   simplex->products};
    simplex->kernels->sweep(&work);
    simplex->kernels->read(tableau->norms, work.norms, work.length);
    simplex->work += work.length * work.columns;
    deferred->count = 0;
}

/* Each waiting pivot adds to the cost of reading a row, so only large tableaus keep many. */
void slp_sweep_if_due(Simplex *simplex) {
    const size_t count = simplex->deferred.count;
    if (count == MAX_DEFERRED ||
        (count % SWEEP_DEPTH == 0 &&
         count * BYTES_PER_DEFERRED_PIVOT >= slp_tableau_bytes(&simplex->tableau)))
        sweep(simplex);
}

/* A small LP in double precision may be traced, and must then take the same pivots. */
void slp_start_deferring(Simplex *simplex) {
    simplex->deferred.allowed =
        simplex->observer == NULL &&
        (simplex->precision == PRECISION_SINGLE || slp_is_large(&simplex->tableau));
}

void slp_stop_deferring(Simplex *simplex) {
    sweep(simplex);
    simplex->deferred.allowed = false;
}

void slp_forget_deferred(Simplex *simplex) {
    simplex->deferred.count = 0;
    simplex->deferred.allowed = false;
}
