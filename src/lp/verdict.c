/* Checks a result against the original rows, where the tableau's rounding errors cannot reach.
 *
 * The error of a sum is judged against the sizes of its own terms, never against 1. So no check
 * depends on the units of a row or column, and a result that passes is exact for a model whose
 * numbers differ from these by about the tolerance. */
#include "lp/verdict.h"

#include "lp/refine.h"
#include "lp/tolerances.h"

#include <math.h>

typedef struct {
    double value, size; /* a sum, and the sum of its terms' magnitudes */
} Sum;

typedef struct {
    Simplex *simplex;
    double *values; /* [n + m] the point or the direction, refined */
    double *duals;  /* [m] the multipliers, refined */
    Sum *rates;     /* [n] */
} Evidence;

/* A sum whose terms are all the rounding errors of zeros has a relative error of 1. So the evidence
 * is tried with its entries below each of these shares of the largest taken for 0. Whichever passes
 * is a proof. */
static const double noise_shares[] = {1e-13, 1e-16, 1e-10, 1e-20, 1e-26, 0};

static void add_term(Sum *sum, double term) {
    sum->value += term;
    sum->size += fabs(term);
}

static bool is_negligible(double error, Sum sum, double tolerance) {
    return error <= tolerance * sum.size && sum.size < HUGE_VAL; /* false for NaN too */
}

static void copy_without_noise(double *copy, const double *items, size_t count, double share) {
    double largest = 1;
    for (size_t k = 0; k < count; ++k)
        largest = slp_max(largest, fabs(items[k]));
    for (size_t k = 0; k < count; ++k)
        copy[k] = fabs(items[k]) <= share * largest ? 0 : items[k];
}

static Sum row_sum(const Model *model, size_t row, const double *point) {
    Sum sum = {0, 0};
    for (size_t k = model->rows.at[row].first; k < model->rows.at[row].end; ++k)
        add_term(&sum, model->terms.at[k].value * point[model->terms.at[k].column]);
    return sum;
}

/* A direction has to keep to the same bounds as a point, with each finite one moved to 0. */
static double bound_for(double bound, bool direction) {
    return direction && isfinite(bound) ? 0 : bound;
}

/* Puts the values within their columns' bounds, and says whether the rows then hold. */
static bool rows_hold(const Evidence *evidence, double share, bool direction, double *x) {
    const Simplex *simplex = evidence->simplex;
    const double *lower = simplex->lower, *upper = simplex->upper;
    const size_t n = simplex->n;
    copy_without_noise(x, evidence->values, n, share);
    for (size_t j = 0; j < n; ++j) {
        const double value = evidence->values[j];
        x[j] = value == lower[j] || value == upper[j] ? value : x[j];
        x[j] =
            slp_min(bound_for(upper[j], direction), slp_max(bound_for(lower[j], direction), x[j]));
    }
    for (size_t i = 0; i < simplex->m; ++i) {
        const Sum sum = row_sum(simplex->model, i, x);
        const double excess = slp_max(bound_for(lower[n + i], direction) - sum.value,
                                      sum.value - bound_for(upper[n + i], direction));
        if (!is_negligible(excess, sum, direction ? RAY_TOLERANCE : CHECK_TOLERANCE))
            return false;
    }
    return true;
}

/* The bound at which rate * variable is least. */
static double leaned_on(const Simplex *simplex, size_t variable, double rate) {
    return rate > 0 ? simplex->lower[variable] : simplex->upper[variable];
}

/* rates = cost_weight * c - A'y */
static void price_columns(const Evidence *evidence, double cost_weight) {
    const Simplex *simplex = evidence->simplex;
    const Model *model = simplex->model;
    for (size_t j = 0; j < simplex->n; ++j)
        evidence->rates[j] =
            (Sum){cost_weight * simplex->costs[j], cost_weight * fabs(simplex->costs[j])};
    for (size_t i = 0; i < simplex->m; ++i)
        for (size_t k = model->rows.at[i].first; k < model->rows.at[i].end; ++k)
            add_term(&evidence->rates[model->terms.at[k].column],
                     -simplex->multipliers[i] * model->terms.at[k].value);
}

/* Complementary slackness: a row has a dual, and a column a reduced cost, only where the point is
 * at the bound that it leans on. */
static bool duals_hold(const Evidence *evidence, double share) {
    const Simplex *simplex = evidence->simplex;
    double *y = simplex->multipliers;
    copy_without_noise(y, evidence->duals, simplex->m, share);
    for (size_t i = 0; i < simplex->m; ++i) {
        const Sum sum = row_sum(simplex->model, i, simplex->point);
        const double slack = fabs(sum.value - leaned_on(simplex, simplex->n + i, y[i]));
        y[i] = is_negligible(slack, sum, CHECK_TOLERANCE) ? y[i] : 0;
    }
    price_columns(evidence, 1);
    for (size_t j = 0; j < simplex->n; ++j) {
        const Sum rate = evidence->rates[j];
        if (!is_negligible(fabs(rate.value), rate, CHECK_TOLERANCE) &&
            !(isfinite(rate.size) && simplex->point[j] == leaned_on(simplex, j, rate.value)))
            return false;
    }
    return true;
}

/* Farkas's lemma. With s = Ax, y's - (A'y)'x is 0. If the least that it can be within the bounds is
 * above 0, there is no feasible point. */
static Flaw farkas_flaw(const Evidence *evidence, double share) {
    const Simplex *simplex = evidence->simplex;
    double *y = simplex->multipliers;
    copy_without_noise(y, evidence->duals, simplex->m, share);
    Sum least = {0, 0};
    for (size_t i = 0; i < simplex->m; ++i) {
        const double bound = leaned_on(simplex, simplex->n + i, y[i]);
        if (isinf(bound))
            y[i] = 0;
        else
            add_term(&least, y[i] * bound);
    }
    price_columns(evidence, 0);
    for (size_t j = 0; j < simplex->n; ++j) {
        const Sum rate = evidence->rates[j];
        if (is_negligible(fabs(rate.value), rate, RAY_TOLERANCE))
            continue;
        const double bound = leaned_on(simplex, j, rate.value);
        least.value += rate.value * bound;
        least.size += rate.size * fabs(bound);
    }
    if (least.value > RAY_TOLERANCE * least.size)
        return FLAW_NONE;
    return is_negligible(-least.value, least, RAY_TOLERANCE) ? FLAW_PRIMAL_TIGHT : FLAW_PIVOT_LOOSE;
}

static Flaw direction_flaw(const Evidence *evidence, double share) {
    const Simplex *simplex = evidence->simplex;
    if (!rows_hold(evidence, share, true, simplex->by_column))
        return FLAW_PIVOT_LOOSE;
    Sum gain = {0, 0};
    for (size_t j = 0; j < simplex->n; ++j)
        add_term(&gain, -simplex->costs[j] * simplex->by_column[j]);
    return gain.value > RAY_TOLERANCE * gain.size ? FLAW_NONE : FLAW_DUAL_TIGHT;
}

static Flaw point_flaw(const Evidence *evidence, double share) {
    return rows_hold(evidence, share, false, evidence->simplex->point) ? FLAW_NONE
                                                                       : FLAW_PRIMAL_LOOSE;
}

static Flaw duals_flaw(const Evidence *evidence, double share) {
    return duals_hold(evidence, share) ? FLAW_NONE : FLAW_DUAL_LOOSE;
}

/* No flaw if the test passes at any level of noise, else the flaw at the likeliest level. */
static Flaw try_levels(const Evidence *evidence, Flaw (*test)(const Evidence *, double)) {
    const Flaw flaw = test(evidence, noise_shares[0]);
    for (size_t k = 1; k < LENGTH(noise_shares) && flaw != FLAW_NONE; ++k)
        if (test(evidence, noise_shares[k]) == FLAW_NONE)
            return FLAW_NONE;
    return flaw;
}

/* A point may still be feasible without a small entry that its duals depend on. */
static Flaw optimum_flaw(const Evidence *evidence, double share) {
    return point_flaw(evidence, share) == FLAW_NONE ? try_levels(evidence, duals_flaw)
                                                    : FLAW_DUAL_LOOSE;
}

static Flaw check(const Evidence *evidence, sudolp_lp_status status) {
    Simplex *simplex = evidence->simplex;
    if (status == SUDOLP_LP_INFEASIBLE) {
        slp_refined_multipliers(simplex, simplex->blocked_row, evidence->duals);
        return try_levels(evidence, farkas_flaw);
    }
    if (!slp_refined_point(simplex, evidence->values))
        return FLAW_UNCHECKED;
    if (try_levels(evidence, point_flaw) != FLAW_NONE)
        return FLAW_PRIMAL_LOOSE;
    if (status == SUDOLP_LP_UNBOUNDED)
        return slp_refined_direction(simplex, evidence->values)
                   ? try_levels(evidence, direction_flaw)
                   : FLAW_UNCHECKED;
    slp_refined_multipliers(simplex, NONE, evidence->duals);
    return try_levels(evidence, optimum_flaw);
}

Flaw slp_check_verdict(Simplex *simplex, sudolp_lp_status status) {
    Arena *arena = simplex->arena;
    const Mark scratch = arena->top;
    Evidence evidence = {.simplex = simplex};
    evidence.values = TAKE(arena, double, simplex->n + simplex->m);
    evidence.duals = TAKE(arena, double, simplex->m);
    evidence.rates = TAKE(arena, Sum, simplex->n);
    const bool possible = !slp_failed(arena->budget) && !simplex->tableau.forgetful;
    const Flaw flaw = possible ? check(&evidence, status) : FLAW_UNCHECKED;
    slp_rewind(arena, scratch);
    return flaw;
}

bool slp_has_drifted(const Simplex *simplex) {
    const double allowed = DRIFT_ALLOWED * simplex->tolerances.primal;
    for (size_t i = 0; i < simplex->m; ++i) {
        const Sum sum = row_sum(simplex->model, i, simplex->point);
        const double excess = slp_max(simplex->lower[simplex->n + i] - sum.value,
                                      sum.value - simplex->upper[simplex->n + i]);
        if (!(excess <= allowed * (1 + sum.size)))
            return true;
    }
    return false;
}
