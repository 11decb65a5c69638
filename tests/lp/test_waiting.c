/* An LP has the same verdict whether its inequalities wait or not. */
#include "lp/crash.h"
#include "lp/estimate.h"
#include "lp/multipliers.h"
#include "lp/phases.h"
#include "lp/refactor.h"
#include "lp/simplex.h"
#include "lp/waiting.h"
#include "support/test.h"

#include <math.h>

enum {
    CELLS = 12,
    VALUES = 4,
    COLUMNS = CELLS * VALUES,
    TRIALS = 60,
    MOST_PIVOTS = 10000
};

/* Cells that take one value each, under more and more rows that forbid pairs or bound a sum. */
static Model make_model(Budget *budget, uint64_t seed) {
    Model model = {.budget = budget};
    Random random = {seed};
    for (size_t j = 0; j < COLUMNS; ++j) {
        slp_model_add_column(&model, slp_random_unit(&random), 0, 1);
        slp_model_add_term(&model, j, 1);
        if (j % VALUES == VALUES - 1)
            slp_model_end_row(&model, 1, 1);
    }
    for (size_t i = 0; i < 3 * seed; ++i) {
        const bool weighted = i % 8 == 0;
        const size_t first = slp_random_below(&random, CELLS);
        const size_t cells[] = {first, (first + 1 + slp_random_below(&random, CELLS - 1)) % CELLS};
        for (size_t k = 0; k < 2 * (size_t)VALUES; ++k)
            if (weighted || k == 0 || slp_random_below(&random, 5) < 2)
                slp_model_add_term(&model, cells[k / VALUES] * VALUES + k % VALUES,
                                   weighted ? (double)(1 + k % VALUES) : 1);
        slp_model_end_row(&model, weighted ? 4 : -HUGE_VAL, weighted ? 6 : 1);
    }
    return model;
}

static Simplex start(const Model *model, Arena *arena, bool waiting) {
    Simplex simplex;
    assert_true(slp_simplex_init(&simplex, model, arena));
    for (size_t i = CELLS; waiting && i < simplex.m; ++i)
        slp_let_wait(&simplex, i);
    return simplex;
}

static double cost_of(const Simplex *simplex) {
    double cost = 0;
    for (size_t j = 0; j < simplex->n; ++j)
        cost += simplex->costs[j] * simplex->point[j];
    return cost;
}

static void check_point(Simplex *simplex) {
    slp_read_point(simplex);
    for (size_t i = 0; i < simplex->m; ++i) {
        const double activity = slp_row_activity(simplex->model, i, simplex->point);
        assert_true(activity > simplex->model->rows.at[i].lower - 0.01);
        assert_true(activity < simplex->model->rows.at[i].upper + 0.01);
    }
}

/* The rows, added up by the ray, ask for more than any point can give. */
static void check_ray(Simplex *simplex) {
    double combined[COLUMNS], shortfall = 0;
    slp_read_ray(simplex);
    slp_combine_rows(simplex->model, simplex->multipliers, combined);
    for (size_t i = 0; i < simplex->m; ++i) {
        const Row *row = &simplex->model->rows.at[i];
        const double multiplier = simplex->multipliers[i];
        if (fabs(multiplier) > 1e-4)
            shortfall += multiplier * (multiplier > 0 ? row->lower : row->upper);
    }
    for (size_t j = 0; j < COLUMNS; ++j)
        shortfall -= slp_max(combined[j], 0);
    assert_true(shortfall > 0);
}

static void check_optimum(const Simplex *whole, sudolp_lp_status status, Arena *arena) {
    Simplex simplex = start(whole->model, arena, true);
    assert_true(slp_crash(&simplex));
    assert_int_equal(simplex.tableau.rows, CELLS);
    assert_int_equal(slp_optimise(&simplex), status);
    if (status != SUDOLP_LP_OPTIMAL)
        return;
    assert_true(fabs(cost_of(&simplex) - cost_of(whole)) < 1e-6);
    assert_true(slp_refactor(&simplex));
    slp_read_point(&simplex);
    assert_true(fabs(cost_of(&simplex) - cost_of(whole)) < 1e-6);
}

static void check_phase_1(const Model *model, sudolp_lp_status status, Arena *arena,
                          Precision precision, bool guided) {
    Simplex simplex = start(model, arena, true);
    slp_set_precision(&simplex, precision);
    assert_true(!guided || slp_estimate_point(&simplex));
    assert_true(slp_crash(&simplex));
    assert_int_equal(slp_phase_1(&simplex, MOST_PIVOTS), status);
    (status == SUDOLP_LP_OPTIMAL ? check_point : check_ray)(&simplex);
}

static void waiting_changes_no_verdict(void **state) {
    (void)state;
    size_t feasible = 0;
    for (uint64_t seed = 1; seed <= TRIALS; ++seed) {
        Budget budget = {0};
        Arena arena = {.budget = &budget};
        Model model = make_model(&budget, seed);
        Simplex whole = start(&model, &arena, false);
        assert_true(slp_crash(&whole));
        const sudolp_lp_status status = slp_optimise(&whole);
        feasible += status == SUDOLP_LP_OPTIMAL;
        check_optimum(&whole, status, &arena);
        for (size_t k = 0; k < 4; ++k)
            check_phase_1(&model, status, &arena, k < 2 ? PRECISION_SINGLE : PRECISION_DOUBLE,
                          k % 2 == 0);
        slp_model_free(&model);
        slp_arena_free(&arena);
    }
    assert_in_range(feasible, TRIALS / 6, TRIALS - TRIALS / 6);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(waiting_changes_no_verdict)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
