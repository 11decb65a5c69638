/* Folding, after Grohe, Kersting, Mladenov and Selman, "Dimension reduction via colour refinement".
 *
 * Colour the rows and columns so that two of one colour have the same bounds, and the same entries
 * in each colour of the other kind. Averaging a feasible point over each colour then keeps it
 * feasible. So it is enough to solve for one variable of each colour, under one row of each.
 *
 * A colour is a hash. Two that collide can only give a point that fails the check at the end. */
#include "lp/fold.h"

#include "lp/crash.h"
#include "lp/simplex.h"

/* A fold that keeps more than one column in this many saves too little. */
enum {
    LEAST_SHRINKAGE = 2
};

typedef struct {
    size_t size, classes;
    uint64_t *colour; /* [size] */
    Index *class_of;  /* [size] the colours, numbered as they first appear */
} Colouring;

static uint64_t mix(uint64_t colour, double value) {
    Random random = {0};
    memcpy(&random.state, &value, sizeof value);
    random.state += colour;
    return slp_random(&random);
}

static bool colour_by_bounds(Simplex *simplex, size_t first, size_t size, Colouring *colouring) {
    *colouring = (Colouring){size, 0, TAKE(simplex->arena, uint64_t, size),
                             TAKE(simplex->arena, Index, size)};
    if (slp_failed(simplex->arena->budget))
        return false;
    for (size_t k = 0; k < size; ++k)
        colouring->colour[k] = mix(mix(0, simplex->lower[first + k]), simplex->upper[first + k]);
    return true;
}

/* A sum of hashes does not depend on the order of the entries. */
static void recolour(const Model *model, uint64_t *rows, uint64_t *columns) {
    const Term *terms = model->terms.at;
    for (size_t i = 0; i < model->rows.size; ++i)
        for (size_t k = model->rows.at[i].first; k < model->rows.at[i].end; ++k)
            rows[i] += mix(columns[terms[k].column], terms[k].value);
    for (size_t i = 0; i < model->rows.size; ++i)
        for (size_t k = model->rows.at[i].first; k < model->rows.at[i].end; ++k)
            columns[terms[k].column] += mix(rows[i], terms[k].value);
}

static bool number_classes(Colouring *colouring, Arena *arena) {
    const Mark scratch = arena->top;
    const size_t slots = 2 * colouring->size + 1;
    Index *table = TAKE_ZEROED(arena, Index, slots); /* the first of each colour, plus 1 */
    if (table == NULL)
        return false;
    colouring->classes = 0;
    for (size_t k = 0; k < colouring->size; ++k) {
        size_t slot = (size_t)(colouring->colour[k] % slots);
        while (table[slot] != 0 && colouring->colour[table[slot] - 1] != colouring->colour[k])
            slot = (slot + 1) % slots;
        if (table[slot] == 0) {
            table[slot] = (Index)k + 1;
            colouring->class_of[k] = (Index)colouring->classes++;
        }
        colouring->class_of[k] = colouring->class_of[table[slot] - 1];
    }
    slp_rewind(arena, scratch);
    return true;
}

/* Splits colours until a round splits none. False once there are too many. */
static bool refine_colours(Simplex *simplex, Colouring *rows, Colouring *columns) {
    Arena *arena = simplex->arena;
    if (!colour_by_bounds(simplex, 0, simplex->n, columns) ||
        !colour_by_bounds(simplex, simplex->n, simplex->m, rows))
        return false;
    for (size_t before = 0; before == 0 || columns->classes > before;) {
        before = columns->classes;
        recolour(simplex->model, rows->colour, columns->colour);
        if (!slp_count_work(arena->budget, simplex->model->terms.size) ||
            !number_classes(columns, arena) || columns->classes > simplex->n / LEAST_SHRINKAGE)
            return false;
    }
    return number_classes(rows, arena);
}

/* The first row of each colour, with its entries summed over each colour of columns. */
static void fold(Simplex *simplex, const Colouring *rows, const Colouring *columns, Model *folded) {
    const Model *model = simplex->model;
    double *sums = memset(simplex->by_column, 0, columns->classes * sizeof *sums);
    for (size_t j = 0; j < simplex->n; ++j)
        if (columns->class_of[j] == folded->columns.size)
            slp_model_add_column(folded, 0, simplex->lower[j], simplex->upper[j]);
    for (size_t i = 0; i < simplex->m; ++i) {
        const Row *row = &model->rows.at[i];
        if (rows->class_of[i] != folded->rows.size)
            continue;
        for (size_t k = row->first; k < row->end; ++k)
            sums[columns->class_of[model->terms.at[k].column]] += model->terms.at[k].value;
        for (size_t k = row->first; k < row->end; ++k) {
            const size_t column = columns->class_of[model->terms.at[k].column];
            if (sums[column] != 0)
                slp_model_add_term(folded, column, sums[column]);
            sums[column] = 0;
        }
        slp_model_end_row(folded, simplex->lower[simplex->n + i], simplex->upper[simplex->n + i]);
    }
}

static bool keeps_every_row(const Simplex *simplex) {
    for (size_t variable = 0; variable < simplex->n + simplex->m; ++variable) {
        const double value =
            variable < simplex->n
                ? simplex->point[variable]
                : slp_row_activity(simplex->model, variable - simplex->n, simplex->point);
        if (!(value >= simplex->lower[variable] - UNFOLDED_TOLERANCE &&
              value <= simplex->upper[variable] + UNFOLDED_TOLERANCE))
            return false;
    }
    return true;
}

static bool solve_and_unfold(Simplex *simplex, const Model *folded, const Index *class_of) {
    Simplex small;
    if (!slp_simplex_init(&small, folded, simplex->arena))
        return false;
    small.stop = simplex->stop;
    small.stop_context = simplex->stop_context;
    const bool solved = slp_crash(&small) && slp_optimise(&small) == SUDOLP_LP_OPTIMAL;
    simplex->stopped |= small.stopped;
    simplex->work += small.work;
    for (size_t kind = 0; kind < PIVOT_KINDS; ++kind)
        simplex->pivots[kind] += small.pivots[kind];
    for (size_t j = 0; solved && j < simplex->n; ++j)
        simplex->point[j] = small.point[class_of[j]];
    return solved && keeps_every_row(simplex);
}

bool slp_solve_folded(Simplex *simplex, double most_entries) {
    Arena *arena = simplex->arena;
    const Mark scratch = arena->top;
    Colouring rows, columns;
    Model folded = {.budget = arena->budget};
    bool solved = refine_colours(simplex, &rows, &columns) &&
                  (double)rows.classes * (double)columns.classes <= most_entries;
    if (solved)
        fold(simplex, &rows, &columns, &folded);
    solved = solved && solve_and_unfold(simplex, &folded, columns.class_of);
    slp_model_free(&folded);
    slp_rewind(arena, scratch);
    return solved;
}
