/* The first tableau. In a triangular basis each row is a short sum of earlier rows, so the whole
 * tableau costs one pass over the model's nonzeros for each strip of columns. */
#include "lp/triangle.h"

#include <math.h>
#include <string.h>

/* Where each variable's row is in a strip: basic ones first, then nonbasic ones. */
static void number_slots(const Triangle *triangle, Index *slot) {
    for (size_t p = 0; p < triangle->rows; ++p)
        slot[triangle->basic[p]] = (Index)p;
    for (size_t j = 0; j < triangle->columns; ++j)
        slot[triangle->nonbasic[j]] = (Index)(triangle->rows + j);
}

/* Solves the model's row a'x - s = 0 for its basic variable, and gives that variable's value.
 * `slot_values` holds the values of the nonbasic variables and of the rows so far. */
static double write_recipe_row(const Simplex *simplex, Recipe *recipe, size_t p, size_t basic,
                               const Index *slot, const double *slot_values) {
    const Row *row = &simplex->model->rows.at[recipe->source[p]];
    const Term logical = {(Index)(simplex->n + recipe->source[p]), -1};
    size_t end = recipe->start[p];
    double pivot = -1, sum = 0;
    for (size_t k = row->first; k <= row->end; ++k) {
        const Term term = k < row->end ? simplex->model->terms.at[k] : logical;
        if (term.column == basic) {
            pivot = term.value;
        } else if (slp_is_fixed(simplex, term.column)) {
            sum += term.value * simplex->lower[term.column];
        } else {
            sum += term.value * slot_values[slot[term.column]];
            recipe->terms[end++] = (Term){slot[term.column], term.value};
        }
    }
    const double scale = recipe->scale[p] = 1 / pivot;
    for (size_t k = recipe->start[p]; k < end; ++k)
        recipe->terms[k].value *= -scale;
    recipe->start[p + 1] = (Index)end;
    return -sum * scale;
}

static void rest_nonbasics(Simplex *simplex, const Triangle *triangle, double *slot_values) {
    Tableau *tableau = &simplex->tableau;
    for (size_t j = 0; j < tableau->columns; ++j) {
        const double lower = simplex->lower[triangle->nonbasic[j]];
        const double upper = simplex->upper[triangle->nonbasic[j]];
        const bool at_upper = fabs(upper) < fabs(lower), at_lower = !at_upper && lower > -HUGE_VAL;
        tableau->nonbasic[j] = triangle->nonbasic[j];
        tableau->direction[j] = at_upper ? -1 : at_lower ? 1 : 0;
        tableau->resting[j] = at_upper ? upper : at_lower ? lower : 0;
        tableau->reduced_costs[j] = 0;
        slot_values[tableau->rows + j] = tableau->resting[j];
    }
}

static void fill_entries(Simplex *simplex, const Triangle *triangle, double *strip) {
    Tableau *tableau = &simplex->tableau;
    const size_t rows = tableau->rows;
    size_t first = 0; /* rows before this one use no column of the strip */
    for (size_t left = 0; left < tableau->columns; left += STRIP) {
        const size_t width = slp_min_size(STRIP, tableau->columns - left);
        for (; first < rows && triangle->known[first] <= left; ++first)
            memset(strip + first * STRIP, 0, STRIP * sizeof *strip);
        double *units = strip + (rows + left) * STRIP;
        for (size_t lane = 0; lane < width; ++lane)
            units[lane * STRIP + lane] = 1;
        simplex->kernels->substitute(strip, tableau->recipe.terms, tableau->recipe.start, first,
                                     rows);
        for (size_t lane = 0; lane < width; ++lane) {
            double *column =
                memset(slp_column(tableau, left + lane), 0, tableau->stride * sizeof(double));
            for (size_t i = first; i < rows; ++i)
                column[i] = strip[i * STRIP + lane];
            simplex->kernels->add_squares(tableau->norms, column, 1, tableau->stride);
            units[lane * STRIP + lane] = 0;
        }
    }
}

static bool build(Simplex *simplex, bool crash) {
    Arena *arena = simplex->arena;
    Tableau *tableau = &simplex->tableau;
    Triangle triangle;
    simplex->base = arena->top;
    if (!slp_find_triangle(simplex, crash, &triangle) ||
        !slp_tableau_take(tableau, arena, triangle.rows, triangle.columns))
        return false;
    const size_t slots = triangle.rows + triangle.columns;
    Recipe *recipe = &tableau->recipe;
    *recipe = (Recipe){.rows = triangle.rows, .source = triangle.source};
    recipe->start = TAKE_ZEROED(arena, Index, triangle.rows + 1);
    recipe->scale = TAKE(arena, double, triangle.rows);
    recipe->terms = TAKE(arena, Term, simplex->model->terms.size);
    const Mark scratch = arena->top;
    Index *slot = TAKE(arena, Index, simplex->n + simplex->m);
    double *slot_values = TAKE(arena, double, slots);
    double *strip = TAKE_ZEROED(arena, double, slots *STRIP);
    if (slp_failed(arena->budget))
        return false;

    number_slots(&triangle, slot);
    rest_nonbasics(simplex, &triangle, slot_values);
    for (size_t p = 0; p < triangle.rows; ++p) {
        const Index basic = tableau->basic[p] = triangle.basic[p];
        slot_values[p] = write_recipe_row(simplex, recipe, p, basic, slot, slot_values);
        tableau->values[p] = slot_values[p];
        tableau->lower[p] = simplex->lower[basic];
        tableau->upper[p] = simplex->upper[basic];
    }
    fill_entries(simplex, &triangle, strip);
    slp_rewind(arena, scratch);
    return true;
}

bool slp_slack_basis(Simplex *simplex) {
    return build(simplex, false);
}

bool slp_crash(Simplex *simplex) {
    return build(simplex, true) && slp_drop_constant_rows(simplex) &&
           slp_expel_fixed_basics(simplex);
}
