#include "lp/state.h"

enum {
    HISTORY_ENTRIES = 1 << 22,
    WORK_BETWEEN_POLLS = 1 << 20
};

void slp_set_precision(Simplex *simplex, Precision precision) {
    simplex->precision = precision;
    simplex->kernels = slp_kernels(precision, 0);
    simplex->tolerances = slp_first_tolerances(precision);
}

bool slp_simplex_init(Simplex *simplex, const Model *model, Arena *arena) {
    const size_t n = model->columns.size, m = model->rows.size;
    *simplex = (Simplex){.model = model, .arena = arena, .n = n, .m = m};
    simplex->pivot_limit = UINT64_MAX;
    slp_set_precision(simplex, PRECISION_DOUBLE);
    simplex->next_poll = WORK_BETWEEN_POLLS;
    simplex->history_limit = HISTORY_ENTRIES;
    simplex->lower = TAKE(arena, double, n + m);
    simplex->upper = TAKE(arena, double, n + m);
    simplex->costs = TAKE(arena, double, n);
    simplex->estimate = TAKE(arena, float, n + m);
    simplex->point = TAKE(arena, double, n);
    simplex->multipliers = TAKE(arena, double, m);
    simplex->pivot_row = TAKE_ZEROED(arena, double, slp_padded(n));
    simplex->deferred.room = TAKE(arena, double, MAX_DEFERRED *slp_padded(n));
    simplex->nonzeros = TAKE(arena, Index, n + 1);
    simplex->eta_nonzeros = TAKE(arena, Index, m + 1);
    simplex->products = TAKE(arena, double, slp_padded(m));
    simplex->by_row = TAKE(arena, double, slp_padded(m));
    simplex->by_column = TAKE(arena, double, n);
    simplex->waits = TAKE_ZEROED(arena, bool, m);
    simplex->places = TAKE(arena, Index, n + m);
    simplex->standing = TAKE(arena, unsigned char, n + m);
    if (!slp_model_transpose(model, arena, &simplex->incidence))
        return false;
    for (size_t j = 0; j < n; ++j) {
        simplex->costs[j] = model->columns.at[j].cost;
        simplex->lower[j] = model->columns.at[j].lower;
        simplex->upper[j] = model->columns.at[j].upper;
    }
    for (size_t i = 0; i < m; ++i) {
        simplex->lower[n + i] = model->rows.at[i].lower;
        simplex->upper[n + i] = model->rows.at[i].upper;
    }
    return true;
}

uint64_t slp_total_pivots(const Simplex *simplex) {
    return simplex->pivots[PIVOTS_BASIS] + simplex->pivots[PIVOTS_PHASE_1] +
           simplex->pivots[PIVOTS_PHASE_2];
}

bool slp_must_stop(Simplex *simplex) {
    if (simplex->work >= simplex->next_poll) {
        simplex->next_poll = simplex->work + WORK_BETWEEN_POLLS;
        simplex->stopped |= simplex->stop != NULL && simplex->stop(simplex->stop_context);
    }
    simplex->stopped |= slp_total_pivots(simplex) >= simplex->pivot_limit;
    return simplex->stopped;
}
