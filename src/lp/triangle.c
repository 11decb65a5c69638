/* An equation with one unsettled variable left defines that variable, which becomes basic. When no
 * equation is that short, a variable of a shortest one is declared nonbasic, and others shorten.
 * This is doubleton substitution carried through to the end: on a Sudoku it settles about nine
 * tenths of the basis. */
#include "lp/triangle.h"

#include "base/tuning.h"
#include "lp/tolerances.h"

#include <math.h>

typedef struct {
    const Simplex *simplex;
    Triangle *triangle;
    Index *unsettled;       /* [m] variables of the row that are not yet basic, nonbasic or fixed */
    bool *used;             /* [m] the row has its place, or needs none */
    bool *settled;          /* [n] */
    double *growth;         /* [n] expected squared length of a settled variable's tableau row */
    Index *singles, *pairs; /* stacks of rows that came down to one and to two */
    size_t next_single, single_count, pair_count;
} Builder;

static bool has_less_room(const Simplex *simplex, size_t row, float room) {
    return simplex->guided && simplex->estimate[simplex->n + row] < room;
}

/* Or is expected to hold as one. */
static bool is_equation(const Builder *builder, size_t row) {
    return slp_is_fixed(builder->simplex, builder->simplex->n + row) ||
           has_less_room(builder->simplex, row, TIGHT_ESTIMATE);
}

static void note_length(Builder *builder, Index row, Index length) {
    builder->singles[builder->single_count] = row;
    builder->single_count += length == 1;
    builder->pairs[builder->pair_count] = row;
    builder->pair_count += length == 2;
}

static void settle(Builder *builder, size_t variable, double growth) {
    const Incidence *incidence = &builder->simplex->incidence;
    builder->settled[variable] = true;
    builder->growth[variable] = growth;
    for (size_t k = incidence->start[variable]; k < incidence->start[variable + 1]; ++k)
        note_length(builder, incidence->row[k], --builder->unsettled[incidence->row[k]]);
}

static void make_nonbasic(Builder *builder, size_t variable) {
    builder->triangle->nonbasic[builder->triangle->columns++] = (Index)variable;
    if (variable < builder->simplex->n)
        settle(builder, variable, 1);
}

static void place_row(Builder *builder, size_t row, Term pivot) {
    Triangle *triangle = builder->triangle;
    triangle->source[triangle->rows] = (Index)row;
    triangle->basic[triangle->rows] = pivot.column;
    triangle->pivot[triangle->rows] = pivot.value;
    triangle->known[triangle->rows++] = (Index)triangle->columns;
    builder->used[row] = true;
}

/* An inequality may define a free variable, which belongs in the basis anyway, if it is tight at
 * the origin. Its logical then becomes nonbasic. */
static bool may_define(const Builder *builder, size_t row, size_t variable) {
    const Simplex *simplex = builder->simplex;
    const size_t logical = simplex->n + row;
    return is_equation(builder, row) ||
           (simplex->lower[variable] == -HUGE_VAL && simplex->upper[variable] == HUGE_VAL &&
            (simplex->lower[logical] == 0 || simplex->upper[logical] == 0));
}

static void try_to_define(Builder *builder, size_t row) {
    const Model *model = builder->simplex->model;
    size_t place = 0; /* of the one unsettled variable */
    double largest = 0, growth = 0;
    for (size_t k = model->rows.at[row].first; k < model->rows.at[row].end; ++k) {
        const Term term = model->terms.at[k];
        largest = slp_max(largest, fabs(term.value));
        growth += term.value * term.value * builder->growth[term.column];
        place += k * !builder->settled[term.column];
    }
    const Term pivot = model->terms.at[place];
    if (fabs(pivot.value) <= CRASH_PIVOT_SHARE * largest ||
        growth > CRASH_GROWTH_LIMIT * pivot.value * pivot.value ||
        !may_define(builder, row, pivot.column))
        return;
    if (!slp_is_fixed(builder->simplex, builder->simplex->n + row))
        make_nonbasic(builder, builder->simplex->n + row);
    place_row(builder, row, pivot);
    settle(builder, pivot.column, growth / (pivot.value * pivot.value));
}

static size_t shortest_equation(Builder *builder) {
    while (builder->pair_count > 0) {
        const size_t row = builder->pairs[--builder->pair_count];
        if (builder->unsettled[row] == 2 && is_equation(builder, row))
            return row;
    }
    size_t best = NONE, best_length = NONE, row = 0;
    for (; row < builder->simplex->m && best_length > 3; ++row)
        if (builder->unsettled[row] > 1 && builder->unsettled[row] < best_length &&
            is_equation(builder, row)) {
            best = row;
            best_length = builder->unsettled[row];
        }
    return slp_count_work(builder->simplex->arena->budget, row) ? best : NONE;
}

/* The product of the lengths of a variable's rows. */
static double crowding(const Simplex *simplex, size_t variable) {
    const Incidence *incidence = &simplex->incidence;
    const Row *rows = simplex->model->rows.at;
    double product = 1;
    for (size_t k = incidence->start[variable]; k < incidence->start[variable + 1]; ++k)
        product *= rows[incidence->row[k]].end - rows[incidence->row[k]].first;
    return product;
}

/* The least crowded variable of the row stays, to be defined by it. It is the likeliest to be off
 * its bound at a feasible point, which saves phase 1 a quarter of its pivots. An estimate of the
 * point knows better still. */
static void shorten(Builder *builder, size_t row) {
    const Model *model = builder->simplex->model;
    size_t kept = NONE;
    double least = HUGE_VAL;
    for (size_t k = model->rows.at[row].first; k < model->rows.at[row].end; ++k) {
        const size_t variable = model->terms.at[k].column;
        if (builder->settled[variable])
            continue;
        const double own = builder->simplex->guided ? -(double)builder->simplex->estimate[variable]
                                                    : crowding(builder->simplex, variable);
        const size_t loser = own <= least ? kept : variable;
        kept = own <= least ? variable : kept;
        least = slp_min(least, own);
        if (loser != NONE)
            make_nonbasic(builder, loser);
    }
}

static void define_singles(Builder *builder) {
    for (; builder->next_single < builder->single_count; ++builder->next_single)
        if (builder->unsettled[builder->singles[builder->next_single]] == 1)
            try_to_define(builder, builder->singles[builder->next_single]);
}

/* If every nonbasic variable is 0 at some feasible point, the basis gives that point. */
static void follow_estimate(Builder *builder) {
    static const float limits[] = NONBASIC_ESTIMATES;
    const Simplex *simplex = builder->simplex;
    define_singles(builder);
    for (size_t k = 0; k < LENGTH(limits); ++k) {
        size_t count = 0;
        for (size_t j = 0; j < simplex->n; ++j) {
            simplex->nonzeros[count] = (Index)j;
            count += (size_t)(!builder->settled[j] & (simplex->estimate[j] < limits[k]));
        }
        for (const Index *j = simplex->nonzeros; j < simplex->nonzeros + count; ++j)
            if (!builder->settled[*j]) {
                make_nonbasic(builder, *j);
                define_singles(builder);
            }
    }
}

static void define_variables(Builder *builder) {
    if (builder->simplex->guided)
        follow_estimate(builder);
    for (;;) {
        define_singles(builder);
        const size_t row = shortest_equation(builder);
        if (row == NONE)
            return;
        shorten(builder, row);
    }
}

static void measure_rows(Builder *builder) {
    const Simplex *simplex = builder->simplex;
    const Model *model = simplex->model;
    const Incidence *incidence = &simplex->incidence;
    for (size_t i = 0; i < simplex->m; ++i)
        builder->unsettled[i] = model->rows.at[i].end - model->rows.at[i].first;
    for (size_t j = 0; j < simplex->n; ++j) {
        builder->settled[j] = slp_is_fixed(simplex, j);
        for (size_t k = incidence->start[j]; builder->settled[j] && k < incidence->start[j + 1];
             ++k)
            --builder->unsettled[incidence->row[k]];
    }
    for (size_t i = 0; i < simplex->m; ++i) {
        if (simplex->waits[i] && !has_less_room(simplex, i, NEARLY_TIGHT_ESTIMATE)) {
            builder->unsettled[i] = UINT32_MAX; /* so that it never comes down to 1 */
            builder->used[i] = true;
            continue;
        }
        const Index length = builder->unsettled[i];
        note_length(builder, (Index)i, length);
        if (length == 0) {
            const double activity = slp_row_activity(model, i, simplex->lower);
            builder->used[i] = activity >= simplex->lower[simplex->n + i] &&
                               activity <= simplex->upper[simplex->n + i];
        }
    }
}

bool slp_find_triangle(const Simplex *simplex, bool crash, Triangle *triangle) {
    Arena *arena = simplex->arena;
    const size_t n = simplex->n, m = simplex->m;
    *triangle = (Triangle){0};
    triangle->source = TAKE(arena, Index, m);
    triangle->basic = TAKE(arena, Index, m);
    triangle->pivot = TAKE(arena, double, m);
    triangle->known = TAKE(arena, Index, m);
    triangle->nonbasic = TAKE(arena, Index, n);
    const Mark scratch = arena->top;
    Builder builder = {.simplex = simplex, .triangle = triangle};
    builder.unsettled = TAKE(arena, Index, m);
    builder.used = TAKE_ZEROED(arena, bool, m);
    builder.settled = TAKE(arena, bool, n);
    builder.growth = TAKE_ZEROED(arena, double, n);
    builder.singles = TAKE(arena, Index, m + 1);
    builder.pairs = TAKE(arena, Index, m + 1);
    if (slp_failed(arena->budget))
        return false;

    measure_rows(&builder);
    if (crash)
        define_variables(&builder);
    for (size_t j = 0; j < n; ++j)
        if (!builder.settled[j])
            make_nonbasic(&builder, j);
    for (size_t i = 0; i < m; ++i)
        if (!builder.used[i])
            place_row(&builder, i, (Term){(Index)(n + i), -1});
    slp_rewind(arena, scratch);
    return !slp_failed(arena->budget);
}
