/* Iterative scaling, after Sinkhorn: each row "these variables sum to 1" in turn divides them by
 * their sum. Alone that creeps towards the centre of the feasible set. So between rounds each
 * variable repeats its last change, which is far faster, and the large ones gain a little on the
 * small, which leads off the centre towards a vertex. */
#include "lp/estimate.h"

#include "base/tuning.h"
#include "lp/tilt.h"

enum {
    LONG_ROW = 9
};

/* The variables of the rows that are scaled, with a slack in each inequality. Short rows are
 * grouped by length, because a loop of known length is three times as fast. */
typedef struct {
    Index *variables[LONG_ROW + 1],
        *end[LONG_ROW + 1]; /* by length; a long row starts with its own */
    size_t count;           /* no row uses a variable from this one on */
    Index *weighted;        /* the rows of any other form */
    size_t weighted_count;
} UnitRows;

/* Lists the variable of each term, unless it is fixed. Term k has `before[k]` listed before it. */
static void list_variables(const Simplex *simplex, Index *variables, Index *before) {
    before[0] = 0;
    for (size_t k = 0, count = 0; k < simplex->model->terms.size; ++k) {
        variables[count] = simplex->model->terms.at[k].column;
        count += !slp_is_fixed(simplex, variables[count]);
        before[k + 1] = (Index)count;
    }
}

static void add_unit_row(UnitRows *rows, const Index *variables, size_t count, size_t slack) {
    const size_t length = count + (slack != NONE), group = slp_min_size(length, LONG_ROW);
    if (length < 2)
        return;
    if (group == LONG_ROW) {
        *rows->end[group]++ = (Index)length;
        memcpy(rows->end[group], variables, count * sizeof *variables);
    } else { /* a fixed size is faster */
        memcpy(rows->end[group], variables, (LONG_ROW - 1) * sizeof *variables);
    }
    rows->end[group][count] = (Index)slack;
    rows->end[group] += length;
}

static bool list_unit_rows(const Simplex *simplex, UnitRows *rows) {
    const Model *model = simplex->model;
    for (size_t length = 2; length <= LONG_ROW; ++length)
        rows->variables[length] = rows->end[length] =
            TAKE(simplex->arena, Index,
                 LONG_ROW + (length < LONG_ROW ? length * simplex->m
                                               : model->terms.size + 2 * simplex->m));
    rows->weighted = TAKE(simplex->arena, Index, simplex->m);
    rows->weighted_count = 0;
    Index *variables = TAKE_ZEROED(simplex->arena, Index, model->terms.size + LONG_ROW);
    Index *before = TAKE(simplex->arena, Index, model->terms.size + 1);
    if (slp_failed(simplex->arena->budget))
        return false;
    list_variables(simplex, variables, before);
    rows->count = simplex->n;
    for (size_t i = 0, ones = 0; i < simplex->m; ++i) {
        const Row *row = &model->rows.at[i];
        if (!slp_is_fixed(simplex, simplex->n + i))
            rows->count = simplex->n + i + 1;
        if (row->upper == 1 && slp_has_only_ones(model, row, &ones))
            add_unit_row(rows, variables + before[row->first],
                         before[row->end] - before[row->first],
                         row->lower < 1 ? simplex->n + i : NONE);
        else
            rows->weighted[rows->weighted_count++] = (Index)i;
    }
    return true;
}

static inline void scale_row(const Index *variables, size_t length, float *x) {
    float sum = x[variables[0]];
    for (size_t k = 1; k < length; ++k)
        sum += x[variables[k]];
    const float factor = 1 / sum;
    for (size_t k = 0; k < length; ++k)
        x[variables[k]] *= factor;
}

static inline void scale_short_rows(const UnitRows *rows, size_t length, float *x) {
    for (const Index *row = rows->variables[length]; row < rows->end[length]; row += length)
        scale_row(row, length, x);
}

static void scale_rows(const UnitRows *rows, float *x) {
    for (const Index *row = rows->variables[LONG_ROW]; row < rows->end[LONG_ROW]; row += *row + 1)
        scale_row(row + 1, *row, x);
    scale_short_rows(rows, 8, x);
    scale_short_rows(rows, 7, x);
    scale_short_rows(rows, 6, x);
    scale_short_rows(rows, 5, x);
    scale_short_rows(rows, 4, x);
    scale_short_rows(rows, 3, x);
    scale_short_rows(rows, 2, x);
}

static void extrapolate(float *restrict x, float *restrict former, size_t count, float momentum,
                        float pull) {
    for (size_t j = 0; j < count; ++j) {
        const float now = x[j] + LEAST_ESTIMATE;
        const float next =
            now * (1 - momentum + momentum * (now / former[j])) * (1 + pull * now) + LEAST_ESTIMATE;
        former[j] = now;
        x[j] = next < MOST_ESTIMATE ? next : MOST_ESTIMATE;
    }
}

static size_t count_rounds(size_t rows, bool mixed) {
    const size_t rounds = slp_min_size(rows / ROWS_PER_ESTIMATE_ROUND + 1, MOST_ESTIMATE_ROUNDS);
    return slp_min_size(slp_max_size(mixed ? MIXED_ESTIMATE_ROUNDS * rounds : rounds,
                                     rounds * rounds / SHORT_ESTIMATE_ROUNDS),
                        MOST_ESTIMATE_ROUNDS);
}

bool slp_estimate_point(Simplex *simplex) {
    Arena *arena = simplex->arena;
    const size_t n = simplex->n, count = n + simplex->m;
    const Mark scratch = arena->top;
    float *x = simplex->estimate, *former = TAKE(arena, float, count);
    UnitRows rows;
    if (!list_unit_rows(simplex, &rows))
        return false;
    const bool mixed = simplex->waiting + rows.weighted_count > 0;
    const size_t rounds = count_rounds(simplex->m - simplex->waiting, mixed);
    const float momentum = mixed                            ? MIXED_ESTIMATE_MOMENTUM
                           : rounds > SHORT_ESTIMATE_ROUNDS ? LONG_ESTIMATE_MOMENTUM
                                                            : 1;
    for (size_t j = 0; j < count; ++j)
        x[j] = 1;
    scale_rows(&rows, x);
    memcpy(former, x, count * sizeof *x);
    for (size_t round = 1; round < rounds; ++round) {
        if (!slp_count_work(arena->budget, simplex->model->terms.size))
            return false;
        extrapolate(x, former, n, momentum, ESTIMATE_PULL / (float)rounds);
        extrapolate(x + n, former + n, rows.count - n, momentum, 0);
        for (size_t k = 0; k < rows.weighted_count; ++k)
            slp_tilt_to_row(simplex, rows.weighted[k], x);
        scale_rows(&rows, x);
    }
    for (size_t j = 0; j < count; ++j)
        x[j] = x[j] < 1 ? x[j] : 1;
    for (size_t k = 0; k < rows.weighted_count; ++k)
        x[n + rows.weighted[k]] = slp_room_in_row(simplex, rows.weighted[k], x);
    slp_rewind(arena, scratch);
    simplex->guided = true;
    return true;
}
