/* The simplex through lp.h, on programs whose answers are known. dense_solve checks the point and
 * the multipliers of every verdict. */
#include "support/dense_lp.h"

#include <math.h>

#define INF HUGE_VAL

/* Maximise 3x + 5y: the optimum is 36, at (2, 6). */
static const DenseLp textbook = {.rows = 3,
                                 .columns = 2,
                                 .cost = {-3, -5},
                                 .bounds = {{0, INF}, {0, INF}},
                                 .a = {{1, 0}, {0, 2}, {3, 2}},
                                 .row_bounds = {{-INF, 4}, {-INF, 12}, {-INF, 18}}};

/* On this program the largest-coefficient rule returns to its first basis after six pivots. */
static const DenseLp beale = {.rows = 3,
                              .columns = 4,
                              .cost = {-0.75, 150, -0.02, 6},
                              .bounds = {{0, INF}, {0, INF}, {0, INF}, {0, INF}},
                              .a = {{0.25, -60, -0.04, 9}, {0.5, -90, -0.02, 3}, {0, 0, 1, 0}},
                              .row_bounds = {{-INF, 0}, {-INF, 0}, {-INF, 1}}};

static void expect_status(const DenseLp *dense, sudolp_lp_status status) {
    sudolp_lp *lp = dense_load(dense);
    assert_int_equal(dense_solve(dense, lp), status);
    sudolp_lp_free(lp);
}

static void expect_solved(const DenseLp *dense, sudolp_lp *lp, double objective) {
    assert_int_equal(dense_solve(dense, lp), SUDOLP_LP_OPTIMAL);
    assert_close(sudolp_lp_objective(lp), objective);
}

static void expect_optimum(const DenseLp *dense, double objective) {
    sudolp_lp *lp = dense_load(dense);
    sudolp_lp_set_pivot_limit(lp, 1000); /* so that cycling fails the test and does not hang it */
    expect_solved(dense, lp, objective);
    sudolp_lp_free(lp);
}

static void textbook_point_and_duals(void **state) {
    (void)state;
    sudolp_lp *lp = dense_load(&textbook);
    expect_solved(&textbook, lp, -36);
    const double *x = sudolp_lp_point(lp), *y = sudolp_lp_multipliers(lp);
    assert_close(x[0], 2);
    assert_close(x[1], 6);
    assert_close(y[0], 0);
    assert_close(y[1], -1.5);
    assert_close(y[2], -1);
    sudolp_lp_free(lp);
}

static void reduced_costs_and_the_ray(void **state) {
    (void)state;
    DenseLp dense = {.rows = 1,
                     .columns = 2,
                     .cost = {1, 3},
                     .bounds = {{0, INF}, {0, INF}},
                     .a = {{1, -4}},
                     .row_bounds = {{2, 2}}};
    sudolp_lp *lp = dense_load(&dense);
    expect_solved(&dense, lp, 2);
    assert_close(sudolp_lp_reduced_costs(lp)[0], 0);
    assert_close(sudolp_lp_reduced_costs(lp)[1], 7);
    assert_null(sudolp_lp_ray(lp));
    assert_ok(sudolp_lp_set_cost(lp, 1, dense.cost[1] = -5));
    assert_int_equal(dense_solve(&dense, lp), SUDOLP_LP_UNBOUNDED);
    assert_close(sudolp_lp_ray(lp)[0], 1);
    assert_close(sudolp_lp_ray(lp)[1], 0.25);
    assert_null(sudolp_lp_reduced_costs(lp));
    sudolp_lp_free(lp);
}

static void the_memory_limit_refuses_and_can_be_lifted(void **state) {
    (void)state;
    sudolp_lp *lp = dense_load(&textbook);
    for (int round = 0; round < 2; ++round) {
        sudolp_lp_status status = SUDOLP_LP_OPTIMAL;
        sudolp_lp_set_memory_limit(lp, 100);
        assert_int_equal(sudolp_lp_solve(lp, &status), SUDOLP_ERROR_MEMORY);
        assert_int_equal(status, SUDOLP_LP_LIMIT);
        sudolp_lp_set_memory_limit(lp, 1 << 20);
        expect_solved(&textbook, lp, -36);
    }
    sudolp_lp_free(lp);
}

static void beale_does_not_cycle(void **state) {
    (void)state;
    expect_optimum(&beale, -0.05);
}

static void large_and_small_numbers(void **state) {
    (void)state;
    DenseLp single = {.rows = 1,
                      .columns = 1,
                      .cost = {-1},
                      .bounds = {{0, INF}},
                      .a = {{23}},
                      .row_bounds = {{-INF, 1e9}}};
    expect_optimum(&single, -1e9 / 23);
    single.cost[0] = single.a[0][0] = 1e7;
    single.bounds[0].upper = 1;
    single.row_bounds[0] = (Range){0.25, INF};
    expect_optimum(&single, 0.25);
    expect_status(&(DenseLp){.rows = 1,
                             .columns = 2,
                             .cost = {1e12, -1e-9},
                             .bounds = {{0, INF}, {0, INF}},
                             .a = {{1, 1}},
                             .row_bounds = {{1, INF}}},
                  SUDOLP_LP_UNBOUNDED);
}

static void far_bounds_neither_drown_the_rows_nor_get_lost(void **state) {
    (void)state;
    for (int power = 6; power <= 30; power += 3) {
        const double far = pow(10, power);
        DenseLp dense = {.rows = 2,
                         .columns = 2,
                         .cost = {1, 0},
                         .bounds = {{-far, far}, {-far, far}},
                         .a = {{0.3, 0.7}, {0.7, -0.7}},
                         .row_bounds = {{1.1, INF}, {0.2, INF}}};
        expect_optimum(&dense, 1.3);
        dense.cost[0] = -1;
        sudolp_lp *lp = dense_load(&dense); /* the rows' terms are too large for dense_solve */
        sudolp_lp_status status = SUDOLP_LP_LIMIT;
        assert_ok(sudolp_lp_solve(lp, &status));
        assert_close(sudolp_lp_objective(lp), -far);
        sudolp_lp_free(lp);
        dense.a[1][0] = -0.3;
        expect_status(&dense, SUDOLP_LP_INFEASIBLE);
    }
}

/* x + y = 1e6 and z = x, where z must be at least 2e-9 but x at most 1e-9. */
static void a_tiny_contradiction_beside_large_values(void **state) {
    (void)state;
    expect_status(&(DenseLp){.rows = 2,
                             .columns = 3,
                             .bounds = {{0, 1e-9}, {1e5, INF}, {2e-9, INF}},
                             .a = {{1, 1, 0}, {1, 0, -1}},
                             .row_bounds = {{1e6, 1e6}, {0, 0}}},
                  SUDOLP_LP_INFEASIBLE);
}

static void redundant_rows(void **state) {
    (void)state;
    DenseLp dense = {.rows = 5,
                     .columns = 3,
                     .cost = {1, 3, 1},
                     .bounds = {{0, INF}, {0, INF}, {0, INF}},
                     .a = {{1, 1, 0}, {1, 1, 0}, {0, 1, 1}, {1, 2, 1}, {-2, 0, 2}},
                     .row_bounds = {{2, 2}, {2, 2}, {3, 3}, {5, 5}, {2, 2}}};
    expect_optimum(&dense, 5);
    dense.row_bounds[3] = (Range){6, 6};
    expect_status(&dense, SUDOLP_LP_INFEASIBLE);
}

static void empty_rows(void **state) {
    (void)state;
    DenseLp dense = textbook;
    dense.rows = 4;
    const Range harmless[] = {{0, 0}, {-1, 1}, {-INF, INF}},
                impossible[] = {{1, 1}, {1, INF}, {-INF, -1}};
    for (size_t k = 0; k < 3; ++k) {
        dense.row_bounds[3] = harmless[k];
        expect_optimum(&dense, -36);
        dense.row_bounds[3] = impossible[k];
        expect_status(&dense, SUDOLP_LP_INFEASIBLE);
    }
}

static void empty_programs(void **state) {
    (void)state;
    expect_optimum(&(DenseLp){0}, 0);
    expect_optimum(&(DenseLp){.rows = 1}, 0);
    expect_status(&(DenseLp){.rows = 1, .row_bounds = {{1, 2}}}, SUDOLP_LP_INFEASIBLE);
    expect_optimum(
        &(DenseLp){.columns = 3, .cost = {1, -1, 0}, .bounds = {{2, 5}, {2, 5}, {-INF, INF}}}, -3);
    expect_status(&(DenseLp){.columns = 1, .cost = {1}, .bounds = {{-INF, 0}}},
                  SUDOLP_LP_UNBOUNDED);
}

static void free_variables(void **state) {
    (void)state;
    /* The least |x| with x <= -3, in the L1 form: x - t <= 0 and -x - t <= 0. */
    const DenseLp dense = {.rows = 3,
                           .columns = 2,
                           .cost = {0, 1},
                           .bounds = {{-INF, INF}, {-INF, INF}},
                           .a = {{1, -1}, {-1, -1}, {1, 0}},
                           .row_bounds = {{-INF, 0}, {-INF, 0}, {-INF, -3}}};
    expect_optimum(&dense, 3);
}

static void unbounded_only_if_feasible(void **state) {
    (void)state;
    DenseLp dense = {.rows = 2,
                     .columns = 2,
                     .cost = {-1, -1},
                     .bounds = {{0, INF}, {0, INF}},
                     .a = {{1, -1}, {-1, 1}},
                     .row_bounds = {{-INF, 1}, {-INF, 1}}};
    expect_status(&dense, SUDOLP_LP_UNBOUNDED);
    dense.row_bounds[1].upper = -2;
    expect_status(&dense, SUDOLP_LP_INFEASIBLE);
}

static void limits_end_a_solve_and_can_be_lifted(void **state) {
    (void)state;
    sudolp_lp *lp = dense_load(&textbook);
    sudolp_lp_set_pivot_limit(lp, 0);
    assert_int_equal(dense_solve(&textbook, lp), SUDOLP_LP_LIMIT);
    assert_int_equal(sudolp_lp_pivots(lp), 0);
    sudolp_lp_set_pivot_limit(lp, UINT64_MAX);
    expect_solved(&textbook, lp, -36);
    sudolp_lp_free(lp);

    int polls = 0;
    lp = dense_load(&textbook);
    sudolp_lp_set_stop(lp, stop_after, &polls);
    assert_int_equal(dense_solve(&textbook, lp), SUDOLP_LP_LIMIT);
    sudolp_lp_set_stop(lp, NULL, NULL);
    expect_solved(&textbook, lp, -36);
    sudolp_lp_free(lp);
}

static void a_second_solve_starts_from_the_last_basis(void **state) {
    (void)state;
    DenseLp dense = textbook;
    sudolp_lp *lp = dense_load(&dense);
    expect_solved(&dense, lp, -36);
    expect_solved(&dense, lp, -36);
    assert_int_equal(sudolp_lp_pivots(lp), 0);
    dense.bounds[1].upper = 5;
    assert_ok(sudolp_lp_set_bounds(lp, 1, 0, 5));
    expect_solved(&dense, lp, -33);
    assert_int_equal(sudolp_lp_pivots(lp), 1);
    sudolp_lp_free(lp);
}

static void rows_and_columns_can_follow_a_solve(void **state) {
    (void)state;
    DenseLp dense = textbook;
    dense.rows = 2;
    sudolp_lp *lp = dense_load(&dense);
    expect_solved(&dense, lp, -42);
    dense_add_row(&dense, dense.rows++, lp);
    assert_null(sudolp_lp_point(lp));
    expect_solved(&dense, lp, -36);
    dense.cost[2] = -1;
    dense.bounds[dense.columns++] = (Range){0, 4};
    assert_ok(sudolp_lp_add_column(lp, -1, 0, 4));
    expect_solved(&dense, lp, -40);
    sudolp_lp_free(lp);
}

static void bad_arguments_change_nothing(void **state) {
    (void)state;
    sudolp_lp *lp = dense_load(&textbook);
    const size_t both[] = {0, 1}, twice[] = {1, 1}, missing[] = {0, 2};
    const double ones[] = {1, 1};
    const Range bad_ranges[] = {{1, 0}, {NAN, 1}, {0, NAN}, {INF, INF}, {-INF, -INF}};
    for (size_t k = 0; k < sizeof bad_ranges / sizeof *bad_ranges; ++k) {
        const Range range = bad_ranges[k];
        assert_refused(sudolp_lp_add_column(lp, -1, range.lower, range.upper));
        assert_refused(sudolp_lp_add_row(lp, 2, both, ones, range.lower, range.upper));
        assert_refused(sudolp_lp_set_bounds(lp, 0, range.lower, range.upper));
    }
    const double bad_numbers[] = {NAN, INF, -INF};
    for (size_t k = 0; k < sizeof bad_numbers / sizeof *bad_numbers; ++k) {
        const double values[] = {1, bad_numbers[k]};
        assert_refused(sudolp_lp_add_column(lp, bad_numbers[k], 0, 1));
        assert_refused(sudolp_lp_add_row(lp, 2, both, values, 0, 1));
        assert_refused(sudolp_lp_set_cost(lp, 0, bad_numbers[k]));
    }
    assert_refused(sudolp_lp_add_row(lp, 2, twice, ones, 0, 1));
    assert_refused(sudolp_lp_add_row(lp, 2, missing, ones, 0, 1));
    assert_refused(sudolp_lp_set_bounds(lp, 2, 0, 1));
    assert_refused(sudolp_lp_set_cost(lp, 2, 1));
    /* Terms left behind by a refused row would join this one and make it bind. */
    DenseLp dense = textbook;
    dense_add_row(&dense, dense.rows++, lp);
    expect_solved(&dense, lp, -36);
    sudolp_lp_free(lp);
    sudolp_lp_free(NULL);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(textbook_point_and_duals),
        cmocka_unit_test(reduced_costs_and_the_ray),
        cmocka_unit_test(the_memory_limit_refuses_and_can_be_lifted),
        cmocka_unit_test(beale_does_not_cycle),
        cmocka_unit_test(large_and_small_numbers),
        cmocka_unit_test(far_bounds_neither_drown_the_rows_nor_get_lost),
        cmocka_unit_test(a_tiny_contradiction_beside_large_values),
        cmocka_unit_test(redundant_rows),
        cmocka_unit_test(empty_rows),
        cmocka_unit_test(empty_programs),
        cmocka_unit_test(free_variables),
        cmocka_unit_test(unbounded_only_if_feasible),
        cmocka_unit_test(limits_end_a_solve_and_can_be_lifted),
        cmocka_unit_test(a_second_solve_starts_from_the_last_basis),
        cmocka_unit_test(rows_and_columns_can_follow_a_solve),
        cmocka_unit_test(bad_arguments_change_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
