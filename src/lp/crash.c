/* The first tableau. In a triangular basis each row is a short sum of earlier rows, so the whole
 * tableau costs one pass over the model's nonzeros for each strip of columns. */
#include "lp/crash.h"

#include "lp/bounds.h"
#include "lp/estimate.h"
#include "lp/tolerances.h"
#include "lp/triangle.h"
#include "lp/waiting.h"

#include <math.h>
#include <string.h>

/* A variable's value at the first basis, and how it moves as the nonbasic ones move at random. */
typedef struct {
    double value, drift;
} Sample;

#define NO_SLOT UINT32_MAX

/* A slot is a variable's place in a strip: the triangle's rows first, then its columns. A fixed
 * variable has none, and a basic one has neither slot nor value until its row is solved. */
typedef struct {
    Simplex *simplex;
    Triangle triangle;
    Recipe recipe;
    Index *slot;     /* [n + m] */
    Sample *samples; /* [n + m] */
} Crash;

/* A nonbasic variable starts at the bound nearer to 0, or at 0 if it has none. */
static double first_rest(const Simplex *simplex, size_t variable) {
    const double lower = simplex->lower[variable], upper = simplex->upper[variable];
    return fabs(upper) < fabs(lower) ? upper : lower > -HUGE_VAL ? lower : 0;
}

static void number_slots(Crash *crash) {
    Simplex *simplex = crash->simplex;
    const Triangle *triangle = &crash->triangle;
    for (size_t variable = 0; variable < simplex->n + simplex->m; ++variable) {
        crash->slot[variable] = NO_SLOT;
        crash->samples[variable] = (Sample){simplex->lower[variable], 0};
    }
    for (size_t p = 0; p < triangle->rows; ++p)
        crash->samples[triangle->basic[p]].value = 0;
    for (size_t j = 0; j < triangle->columns; ++j) {
        const size_t variable = triangle->nonbasic[j];
        const double resting = first_rest(simplex, variable);
        crash->slot[variable] = (Index)(triangle->rows + j);
        crash->samples[variable] = (Sample){resting, 1 + slp_random_unit(&simplex->random)};
    }
}

/* Writes the term in any case, and gives the place of the next: a branch would be mispredicted. */
static Term *take_term(const Crash *crash, Term term, double factor, Term *place, Sample *sum) {
    const Index slot = crash->slot[term.column];
    sum->value += term.value * crash->samples[term.column].value;
    sum->drift += term.value * crash->samples[term.column].drift;
    *place = (Term){slot, term.value * factor};
    return place + (slot != NO_SLOT);
}

/* Solves the model's row a'x - s = 0 for its basic variable, as the next row of the recipe. */
static Sample solve_row(Crash *crash, size_t source, double pivot) {
    const Model *model = crash->simplex->model;
    Recipe *recipe = &crash->recipe;
    const Row row = model->rows.at[source];
    const Term logical = {(Index)(crash->simplex->n + source), -1};
    const double scale = recipe->scale[recipe->rows] = 1 / pivot;
    Term *place = recipe->terms + recipe->start[recipe->rows];
    Sample sum = {0, 0};
    for (size_t k = row.first; k < row.end; ++k)
        place = take_term(crash, model->terms.at[k], -scale, place, &sum);
    place = take_term(crash, logical, -scale, place, &sum);
    recipe->start[recipe->rows + 1] = (Index)(place - recipe->terms);
    return (Sample){-sum.value * scale, -sum.drift * scale};
}

/* Most equations that define no variable follow from the others. Such a row holds and does not
 * drift, which is far cheaper to see than that its entries are all 0. These rows come last, and no
 * other uses them, so leaving one out moves no slot that is in use. */
static void write_recipe(Crash *crash) {
    const Simplex *simplex = crash->simplex;
    Triangle *triangle = &crash->triangle;
    for (size_t p = 0; p < triangle->rows; ++p) {
        const size_t kept = crash->recipe.rows, basic = triangle->basic[p];
        const Sample sample = crash->samples[basic] =
            solve_row(crash, triangle->source[p], triangle->pivot[p]);
        crash->slot[basic] = (Index)kept;
        triangle->source[kept] = triangle->source[p];
        triangle->known[kept] = triangle->known[p];
        triangle->basic[kept] = (Index)basic;
        crash->recipe.rows += !slp_is_fixed(simplex, basic) ||
                              sample.value != simplex->lower[basic] ||
                              fabs(sample.drift) > slp_noise(simplex->tolerances.pivot);
    }
}

static void place_variables(const Crash *crash) {
    Simplex *simplex = crash->simplex;
    Tableau *tableau = &simplex->tableau;
    for (size_t j = 0; j < tableau->columns; ++j) {
        const Index variable = tableau->nonbasic[j] = crash->triangle.nonbasic[j];
        const double resting = tableau->resting[j] = first_rest(simplex, variable);
        tableau->direction[j] = resting == simplex->lower[variable]   ? 1
                                : resting == simplex->upper[variable] ? -1
                                                                      : 0;
        tableau->reduced_costs[j] = 0;
        tableau->estimates[j] = slp_estimate_of(simplex, variable);
    }
    for (size_t p = 0; p < tableau->rows; ++p) {
        const Index basic = tableau->basic[p] = crash->triangle.basic[p];
        tableau->values[p] = crash->samples[basic].value;
        tableau->lower[p] = simplex->lower[basic];
        tableau->upper[p] = simplex->upper[basic];
    }
}

static void fill_entries(Simplex *simplex, const Triangle *triangle, Entries *strip) {
    Tableau *tableau = &simplex->tableau;
    const Precision precision = tableau->precision;
    const size_t rows = tableau->rows, size = slp_entry_size(precision);
    memset(slp_entries_from(precision, strip, triangle->rows * STRIP), 0,
           triangle->columns * STRIP * size);
    size_t first = 0; /* rows before this one use no column of the strip */
    for (size_t left = 0; left < tableau->columns; left += STRIP) {
        if (!slp_count_work(simplex->arena->budget, rows * STRIP))
            return;
        const size_t width = slp_min_size(STRIP, tableau->columns - left);
        for (; first < rows && triangle->known[first] <= left; ++first)
            memset(slp_entries_from(precision, strip, first * STRIP), 0, STRIP * size);
        Entries *units = slp_entries_from(precision, strip, (triangle->rows + left) * STRIP);
        for (size_t lane = 0; lane < width; ++lane)
            slp_set(precision, units, lane * STRIP + lane, 1);
        simplex->kernels->substitute(strip, tableau->recipe.terms, tableau->recipe.start, first,
                                     rows);
        const size_t top = first / LANES * LANES;
        for (size_t lane = 0; lane < width; ++lane) {
            Entries *column = memset(slp_column(tableau, left + lane), 0, top * size);
            Entries *rest = slp_entries_from(precision, column, top);
            simplex->kernels->gather(rest, slp_entries_from(precision, strip, top * STRIP + lane),
                                     STRIP, rows - top);
            simplex->kernels->add_squares(tableau->norms + top, rest, 1, tableau->stride - top);
            slp_set(precision, units, lane * STRIP + lane, 0);
        }
    }
}

static bool is_feasible(const Tableau *tableau) {
    for (size_t i = 0; i < tableau->rows; ++i)
        if (tableau->values[i] < tableau->lower[i] || tableau->values[i] > tableau->upper[i])
            return false;
    return true;
}

static bool build(Simplex *simplex, bool triangular) {
    Arena *arena = simplex->arena;
    Crash crash = {.simplex = simplex};
    const Triangle *triangle = &crash.triangle;
    simplex->base = arena->top;
    if (!slp_find_triangle(simplex, triangular, &crash.triangle))
        return false;
    const size_t slots = triangle->rows + triangle->columns;
    crash.recipe.source = triangle->source;
    crash.recipe.start = TAKE_ZEROED(arena, Index, triangle->rows + 1);
    crash.recipe.scale = TAKE(arena, double, triangle->rows);
    crash.recipe.terms = TAKE(arena, Term, simplex->model->terms.size + 1);
    crash.slot = TAKE(arena, Index, simplex->n + simplex->m);
    crash.samples = TAKE(arena, Sample, simplex->n + simplex->m);
    if (slp_failed(arena->budget))
        return false;
    number_slots(&crash);
    write_recipe(&crash);

    if (!slp_tableau_take(&simplex->tableau, arena, simplex->precision, crash.recipe.rows,
                          triangle->columns))
        return false;
    simplex->tableau.recipe = crash.recipe;
    place_variables(&crash);
    simplex->tableau.hollow = simplex->guided && simplex->observer == NULL &&
                              is_feasible(&simplex->tableau) && slp_keeps_waiting_rows(simplex);
    if (simplex->tableau.hollow)
        return true;
    const Mark scratch = arena->top;
    Entries *strip = slp_take(arena, slots * STRIP, slp_entry_size(simplex->precision));
    if (strip == NULL)
        return false;
    fill_entries(simplex, triangle, strip);
    slp_rewind(arena, scratch);
    return !slp_failed(arena->budget);
}

bool slp_slack_basis(Simplex *simplex) {
    return build(simplex, false);
}

bool slp_triangular_basis(Simplex *simplex) {
    return build(simplex, true);
}

bool slp_crash(Simplex *simplex) {
    return build(simplex, true) && (simplex->guided || slp_expel_fixed_basics(simplex));
}
