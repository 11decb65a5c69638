/* Checks a result against the original rows, where the tableau's rounding errors cannot reach. */
#include "lp/verdict.h"

#include "lp/multipliers.h"
#include "lp/tolerances.h"

#include <math.h>

static bool is_within(const Simplex *simplex, size_t variable, double value, double size) {
    const double slack = CHECK_TOLERANCE * (1 + size);
    return value >= simplex->lower[variable] - slack && value <= simplex->upper[variable] + slack;
}

bool slp_point_holds(Simplex *simplex) {
    const Model *model = simplex->model;
    slp_read_point(simplex);
    for (size_t j = 0; j < simplex->n; ++j)
        if (!is_within(simplex, j, simplex->point[j], fabs(simplex->point[j])))
            return false;
    for (size_t i = 0; i < simplex->m; ++i) {
        const double activity = slp_row_activity(model, i, simplex->point);
        if (!is_within(simplex, simplex->n + i, activity, fabs(activity)))
            return false;
    }
    return true;
}

/* The least that rate * variable can be. A rate within `noise` of 0 cannot use a missing bound. */
static double least(const Simplex *simplex, size_t variable, double rate, double noise) {
    const double bound = rate > 0 ? simplex->lower[variable] : simplex->upper[variable];
    return isinf(bound) && fabs(rate) <= noise ? 0 : rate * bound;
}

/* Weak duality: for any y, and with s = Ax, c'x = (c - A'y)'x + y's. The least that the right side
 * can be within the bounds is a lower bound on c'x. With `cost_weight` 0 it bounds 0 itself. */
static double dual_bound(Simplex *simplex, double cost_weight, double tolerance) {
    double largest = 1;
    for (size_t i = 0; i < simplex->m; ++i)
        largest = slp_max(largest, fabs(simplex->multipliers[i]));
    const double noise = tolerance + ZERO_TOLERANCE * largest;
    double bound = 0;
    for (size_t i = 0; i < simplex->m; ++i) {
        const double term = least(simplex, simplex->n + i, simplex->multipliers[i], noise);
        if (term == 0 && fabs(simplex->multipliers[i]) <= ZERO_TOLERANCE * largest)
            simplex->multipliers[i] = 0;
        bound += term;
    }
    slp_combine_rows(simplex->model, simplex->multipliers, simplex->by_column);
    for (size_t j = 0; j < simplex->n; ++j)
        bound += least(simplex, j, cost_weight * simplex->costs[j] - simplex->by_column[j], noise);
    return bound;
}

bool slp_optimum_holds(Simplex *simplex) {
    if (!slp_point_holds(simplex))
        return false;
    double objective = 0, size = 1;
    for (size_t j = 0; j < simplex->n; ++j) {
        objective += simplex->costs[j] * simplex->point[j];
        size += fabs(simplex->costs[j] * simplex->point[j]);
    }
    slp_read_duals(simplex);
    return objective - dual_bound(simplex, 1, CHECK_TOLERANCE) <= CHECK_TOLERANCE * size;
}

bool slp_ray_holds(Simplex *simplex) {
    slp_read_ray(simplex);
    return dual_bound(simplex, 0, PIVOT_TOLERANCE) > PRIMAL_TOLERANCE / 2;
}
