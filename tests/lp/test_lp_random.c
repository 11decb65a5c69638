/* The simplex on seeded random programs, each built around a planted answer. */
#include "support/dense_lp.h"

#include <math.h>

enum {
    TRIALS = 1500,
    SCALED_TRIALS = 6000
};

typedef struct {
    DenseLp dense;
    double point[DENSE_MAX], objective;
} Planted;

/* Bounds around `value`, and a multiplier that is complementary to them. A degenerate choice puts
 * the value on a bound and leaves the multiplier zero. */
static double plant_range(Random *random, bool degenerate, double value, Range *range) {
    range->lower = draw(random, 0, 1) ? -HUGE_VAL : value - draw(random, 1, 4);
    range->upper = draw(random, 0, 1) ? HUGE_VAL : value + draw(random, 1, 4);
    const double size = degenerate && draw(random, 0, 2) > 0 ? 0 : draw(random, 1, 5);
    const int kind = draw(random, 0, degenerate ? 5 : 8);
    if (kind > 4)
        return 0;
    if (kind <= 2)
        range->lower = value;
    if (kind >= 2)
        range->upper = value;
    return kind < 2 || (kind == 2 && draw(random, 0, 1)) ? size : -size;
}

/* Sparse rows of small integers, some of them combinations of earlier ones. */
static void draw_matrix(Random *random, DenseLp *dense) {
    const int sparsity = draw(random, 0, 5), largest = draw(random, 0, 1) ? 1 : 6;
    for (size_t i = 0; i < dense->rows; ++i) {
        const bool dependent = i >= 2 && draw(random, 0, 7) == 0;
        for (size_t j = 0; j < dense->columns; ++j)
            if (dependent)
                dense->a[i][j] = dense->a[i - 1][j] - 2 * dense->a[i / 2 - 1][j];
            else if (draw(random, 0, sparsity) == 0)
                dense->a[i][j] = draw(random, -largest, largest);
    }
}

/* With c = A'y + z for complementary y and z, the point meets the optimality conditions. There is
 * room left for one more row and one more column. */
static Planted plant(Random *random, bool degenerate) {
    Planted planted = {0};
    DenseLp *dense = &planted.dense;
    const size_t most = draw(random, 0, 1) ? 8 : DENSE_MAX - 1;
    dense->rows = 1 + slp_random_below(random, most);
    dense->columns = 1 + slp_random_below(random, most);
    draw_matrix(random, dense);
    for (size_t j = 0; j < dense->columns; ++j) {
        planted.point[j] = draw(random, -3, 3);
        dense->cost[j] = plant_range(random, degenerate, planted.point[j], &dense->bounds[j]);
    }
    for (size_t i = 0; i < dense->rows; ++i) {
        const double activity = dense_activity(dense, i, planted.point);
        const double dual = plant_range(random, degenerate, activity, &dense->row_bounds[i]);
        for (size_t j = 0; j < dense->columns; ++j)
            dense->cost[j] += dual * dense->a[i][j];
    }
    for (size_t j = 0; j < dense->columns; ++j)
        planted.objective += dense->cost[j] * planted.point[j];
    return planted;
}

/* Solves from scratch, and returns the objective. */
static double expect_status(const DenseLp *dense, sudolp_lp_status expected, int trial) {
    sudolp_lp *lp = dense_load(dense);
    const sudolp_lp_status status = dense_solve(dense, lp);
    if (status != expected)
        fail_msg("trial %d: status %d, not %d", trial, (int)status, (int)expected);
    const double objective = sudolp_lp_objective(lp);
    sudolp_lp_free(lp);
    return objective;
}

static void planted_optima(void **state) {
    (void)state;
    Random random = {1};
    for (int trial = 0; trial < TRIALS; ++trial) {
        const Planted planted = plant(&random, trial % 2 == 1);
        assert_close(expect_status(&planted.dense, SUDOLP_LP_OPTIMAL, trial), planted.objective);
    }
}

/* One more row asks for a cost below the optimum. */
static void make_infeasible(Planted *planted) {
    DenseLp *dense = &planted->dense;
    for (size_t j = 0; j < dense->columns; ++j)
        dense->a[dense->rows][j] = dense->cost[j];
    dense->row_bounds[dense->rows++] = (Range){-HUGE_VAL, planted->objective - 1};
}

/* One more column undoes what the columns with no upper bound do, and gains by it. */
static void make_unbounded(DenseLp *dense) {
    const size_t last = dense->columns++;
    dense->bounds[last] = (Range){0, HUGE_VAL};
    dense->cost[last] = -1;
    for (size_t j = 0; j < last; ++j)
        if (isinf(dense->bounds[j].upper)) {
            dense->cost[last] -= dense->cost[j];
            for (size_t i = 0; i < dense->rows; ++i)
                dense->a[i][last] -= dense->a[i][j];
        }
}

static void planted_infeasibility(void **state) {
    (void)state;
    Random random = {2};
    for (int trial = 0; trial < TRIALS; ++trial) {
        Planted planted = plant(&random, trial % 2 == 1);
        make_infeasible(&planted);
        expect_status(&planted.dense, SUDOLP_LP_INFEASIBLE, trial);
    }
}

static void planted_rays(void **state) {
    (void)state;
    Random random = {3};
    for (int trial = 0; trial < TRIALS; ++trial) {
        Planted planted = plant(&random, trial % 2 == 1);
        make_unbounded(&planted.dense);
        expect_status(&planted.dense, SUDOLP_LP_UNBOUNDED, trial);
    }
}

/* The same program in other units. */
typedef struct {
    double rows[DENSE_MAX], columns[DENSE_MAX], costs, sides;
} Units;

static double draw_unit(Random *random) {
    return pow(10, 12 * slp_random_unit(random) - 6);
}

static Range times(Range range, double factor) {
    return (Range){range.lower * factor, range.upper * factor};
}

static DenseLp in_random_units(Random *random, DenseLp dense, Units *units) {
    units->costs = draw_unit(random);
    units->sides = draw_unit(random);
    for (size_t j = 0; j < dense.columns; ++j) {
        units->columns[j] = draw_unit(random);
        dense.cost[j] *= units->columns[j] * units->costs;
        dense.bounds[j] = times(dense.bounds[j], units->sides / units->columns[j]);
    }
    for (size_t i = 0; i < dense.rows; ++i) {
        units->rows[i] = draw_unit(random);
        dense.row_bounds[i] = times(dense.row_bounds[i], units->sides * units->rows[i]);
        for (size_t j = 0; j < dense.columns; ++j)
            dense.a[i][j] *= units->rows[i] * units->columns[j];
    }
    return dense;
}

static void assert_inside(double value, Range range, bool ray) {
    if (ray)
        range = (Range){isinf(range.lower) ? range.lower : 0, isinf(range.upper) ? range.upper : 0};
    assert_close(value, fmax(range.lower, fmin(range.upper, value)));
}

/* Takes a point or a ray back to the planted units, where it must be feasible. Returns its cost. */
static double planted_cost(const DenseLp *dense, const Units *units, const double *found,
                           bool ray) {
    double x[DENSE_MAX] = {0}, largest = 0, cost = 0;
    for (size_t j = 0; j < dense->columns; ++j) {
        x[j] = found[j] * units->columns[j] / units->sides;
        largest = fmax(largest, fabs(x[j]));
    }
    for (size_t j = 0; j < dense->columns; ++j) {
        x[j] /= ray ? largest : 1;
        assert_inside(x[j], dense->bounds[j], ray);
        cost += dense->cost[j] * x[j];
    }
    for (size_t i = 0; i < dense->rows; ++i)
        assert_inside(dense_activity(dense, i, x), dense->row_bounds[i], ray);
    return cost;
}

static void no_false_verdict_in_any_units(void **state) {
    (void)state;
    Random random = {6};
    int given_up = 0;
    for (int trial = 0; trial < SCALED_TRIALS; ++trial) {
        const sudolp_lp_status expected = (sudolp_lp_status)(trial % 3);
        Planted planted = plant(&random, trial % 2 == 1);
        if (expected == SUDOLP_LP_INFEASIBLE)
            make_infeasible(&planted);
        if (expected == SUDOLP_LP_UNBOUNDED)
            make_unbounded(&planted.dense);
        Units units = {0};
        const DenseLp scaled = in_random_units(&random, planted.dense, &units);
        sudolp_lp *lp = dense_load(&scaled);
        sudolp_lp_status status = SUDOLP_LP_LIMIT;
        assert_ok(sudolp_lp_solve(lp, &status));
        given_up += status == SUDOLP_LP_LIMIT;
        if (status != expected && status != SUDOLP_LP_LIMIT)
            fail_msg("trial %d: status %d, not %d", trial, (int)status, (int)expected);
        if (status == SUDOLP_LP_OPTIMAL) {
            assert_close(sudolp_lp_objective(lp) / (units.costs * units.sides), planted.objective);
            assert_close(planted_cost(&planted.dense, &units, sudolp_lp_point(lp), false),
                         planted.objective);
        }
        if (status == SUDOLP_LP_UNBOUNDED)
            assert_true(planted_cost(&planted.dense, &units, sudolp_lp_ray(lp), true) < -1e-9);
        sudolp_lp_free(lp);
    }
    assert_in_range(given_up, 0, SCALED_TRIALS / 100);
}

static void change_column(Random *random, Planted *planted, sudolp_lp *lp) {
    DenseLp *dense = &planted->dense;
    const size_t j = slp_random_below(random, dense->columns);
    if (draw(random, 0, 2) == 0) {
        dense->cost[j] += draw(random, -6, 6);
        assert_ok(sudolp_lp_set_cost(lp, j, dense->cost[j]));
    } else {
        plant_range(random, false, planted->point[j] + draw(random, -1, 1), &dense->bounds[j]);
        assert_ok(sudolp_lp_set_bounds(lp, j, dense->bounds[j].lower, dense->bounds[j].upper));
    }
}

static void warm_solves_agree_with_cold_ones(void **state) {
    (void)state;
    Random random = {4};
    int seen[SUDOLP_LP_LIMIT + 1] = {0};
    for (int trial = 0; trial < TRIALS / 4; ++trial) {
        Planted planted = plant(&random, trial % 2 == 1);
        sudolp_lp *lp = dense_load(&planted.dense);
        for (int step = 0; step < 10; ++step) {
            const sudolp_lp_status status = dense_solve(&planted.dense, lp);
            const double cold = expect_status(&planted.dense, status, trial);
            if (status == SUDOLP_LP_OPTIMAL)
                assert_close(sudolp_lp_objective(lp), cold);
            ++seen[status];
            for (int changes = draw(&random, 1, 3); changes > 0; --changes)
                change_column(&random, &planted, lp);
        }
        sudolp_lp_free(lp);
    }
    assert_true(seen[SUDOLP_LP_INFEASIBLE] > 0 && seen[SUDOLP_LP_UNBOUNDED] > 0);
    assert_int_equal(seen[SUDOLP_LP_LIMIT], 0);
}

static void a_solve_recovers_from_any_pivot_limit(void **state) {
    (void)state;
    Random random = {5};
    int stopped = 0;
    for (int trial = 0; trial < TRIALS / 4; ++trial) {
        const Planted planted = plant(&random, trial % 2 == 1);
        const uint64_t limit = slp_random_below(&random, 12);
        sudolp_lp *lp = dense_load(&planted.dense);
        sudolp_lp_set_pivot_limit(lp, limit);
        stopped += dense_solve(&planted.dense, lp) == SUDOLP_LP_LIMIT;
        assert_in_range(sudolp_lp_pivots(lp), 0, limit);
        sudolp_lp_set_pivot_limit(lp, UINT64_MAX);
        assert_int_equal(dense_solve(&planted.dense, lp), SUDOLP_LP_OPTIMAL);
        assert_close(sudolp_lp_objective(lp), planted.objective);
        sudolp_lp_free(lp);
    }
    assert_true(stopped > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(planted_optima),
        cmocka_unit_test(planted_infeasibility),
        cmocka_unit_test(planted_rays),
        cmocka_unit_test(no_false_verdict_in_any_units),
        cmocka_unit_test(warm_solves_agree_with_cold_ones),
        cmocka_unit_test(a_solve_recovers_from_any_pivot_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
