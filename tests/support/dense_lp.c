#include "support/dense_lp.h"

#include <math.h>

#define TOLERANCE 1e-6

static double slack(double value) {
    return TOLERANCE * (1 + fabs(value));
}

void assert_close(double actual, double expected) {
    if (!(fabs(actual - expected) <= slack(expected)))
        fail_msg("%.12g is not %.12g", actual, expected);
}

static void assert_within(double value, Range range) {
    if (!(value >= range.lower - slack(value) && value <= range.upper + slack(value)))
        fail_msg("%.12g is outside [%g, %g]", value, range.lower, range.upper);
}

double dense_activity(const DenseLp *dense, size_t row, const double *point) {
    double sum = 0;
    for (size_t j = 0; j < dense->columns; ++j)
        sum += dense->a[row][j] * point[j];
    return sum;
}

void dense_add_row(const DenseLp *dense, size_t row, sudolp_lp *lp) {
    size_t columns[DENSE_MAX] = {0}, count = 0;
    double values[DENSE_MAX] = {0};
    for (size_t j = 0; j < dense->columns; ++j)
        if (dense->a[row][j] != 0) {
            columns[count] = j;
            values[count++] = dense->a[row][j];
        }
    const Range range = dense->row_bounds[row];
    assert_ok(sudolp_lp_add_row(lp, count, columns, values, range.lower, range.upper));
}

sudolp_lp *dense_load(const DenseLp *dense) {
    sudolp_lp *lp = NULL;
    assert_ok(sudolp_lp_new(&lp));
    for (size_t j = 0; j < dense->columns; ++j) {
        const Range range = dense->bounds[j];
        assert_ok(sudolp_lp_add_column(lp, dense->cost[j], range.lower, range.upper));
    }
    for (size_t i = 0; i < dense->rows; ++i)
        dense_add_row(dense, i, lp);
    return lp;
}

/* The least that factor * v takes for v in the range. A factor that is only rounding error does
 * not count against a missing bound. */
static double least(double factor, Range range) {
    const double bound = factor > 0 ? range.lower : range.upper;
    return isinf(bound) && fabs(factor) <= TOLERANCE ? 0 : factor * bound;
}

/* weight * c'x = y'(Ax) + (weight * c - A'y)'x, and no feasible x takes less than the sum of each
 * term's least. With weight 0, a positive result shows that there is no feasible x. */
static double dual_bound(const DenseLp *dense, const double *y, double weight) {
    double bound = 0;
    for (size_t i = 0; i < dense->rows; ++i)
        bound += least(y[i], dense->row_bounds[i]);
    for (size_t j = 0; j < dense->columns; ++j) {
        double reduced_cost = weight * dense->cost[j];
        for (size_t i = 0; i < dense->rows; ++i)
            reduced_cost -= y[i] * dense->a[i][j];
        bound += least(reduced_cost, dense->bounds[j]);
    }
    return bound;
}

static void check_optimum(const DenseLp *dense, const sudolp_lp *lp) {
    const double *x = sudolp_lp_point(lp);
    assert_non_null(x);
    double objective = 0;
    for (size_t j = 0; j < dense->columns; ++j) {
        assert_within(x[j], dense->bounds[j]);
        objective += dense->cost[j] * x[j];
    }
    for (size_t i = 0; i < dense->rows; ++i)
        assert_within(dense_activity(dense, i, x), dense->row_bounds[i]);
    assert_close(sudolp_lp_objective(lp), objective);
    assert_close(dual_bound(dense, sudolp_lp_multipliers(lp), 1), objective);
}

sudolp_lp_status dense_solve(const DenseLp *dense, sudolp_lp *lp) {
    sudolp_lp_status status = SUDOLP_LP_LIMIT;
    assert_ok(sudolp_lp_solve(lp, &status));
    const double *y = sudolp_lp_multipliers(lp);
    assert_int_equal(y != NULL, status == SUDOLP_LP_OPTIMAL || status == SUDOLP_LP_INFEASIBLE);
    if (status == SUDOLP_LP_OPTIMAL) {
        check_optimum(dense, lp);
        return status;
    }
    assert_null(sudolp_lp_point(lp));
    assert_true(isnan(sudolp_lp_objective(lp)));
    if (status == SUDOLP_LP_INFEASIBLE)
        assert_true(dual_bound(dense, y, 0) > 0);
    return status;
}
