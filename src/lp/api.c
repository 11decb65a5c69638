/* lp.h: checks the caller's arguments, scales the model, and unscales the results. */
#include "lp/crash.h"
#include "lp/scale.h"
#include "lp/simplex.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

enum {
    MAX_ITEMS = INT32_MAX
}; /* rows, columns or terms: a row plus a column must fit an Index */

struct sudolp_lp {
    Budget budget;
    Arena arena;
    Model model, scaled;
    VECTOR(bool) in_row; /* [columns] all false between calls */
    Scaling scaling;
    Simplex simplex;
    bool warm;               /* `simplex` holds a basis for the model */
    sudolp_lp_status status; /* SUDOLP_LP_LIMIT where there is no result */
    double objective;
    uint64_t pivots, pivot_limit;
    sudolp_stop_fn *stop;
    void *stop_context;
    const MoveObserver *observer;
};

sudolp_error sudolp_lp_new(sudolp_lp **lp) {
    sudolp_lp *made = *lp = malloc(sizeof *made);
    if (made == NULL)
        return SUDOLP_ERROR_MEMORY;
    *made = (sudolp_lp){.status = SUDOLP_LP_LIMIT, .pivot_limit = UINT64_MAX};
    made->arena.budget = made->model.budget = made->scaled.budget = &made->budget;
    return SUDOLP_OK;
}

void sudolp_lp_free(sudolp_lp *lp) {
    if (lp == NULL)
        return;
    slp_arena_free(&lp->arena);
    slp_model_free(&lp->model);
    slp_model_free(&lp->scaled);
    RELEASE(&lp->budget, lp->in_row);
    free(lp);
}

/* The handle stays usable: the model is as it was before the call. */
static sudolp_error out_of_memory(sudolp_lp *lp) {
    lp->budget.state = MEMORY_OK;
    lp->warm = false;
    return SUDOLP_ERROR_MEMORY;
}

static sudolp_error changed(sudolp_lp *lp, bool keeps_basis) {
    lp->warm = lp->warm && keeps_basis;
    lp->status = SUDOLP_LP_LIMIT;
    return SUDOLP_OK;
}

static bool are_bounds(double lower, double upper) {
    return lower <= upper && lower < HUGE_VAL && upper > -HUGE_VAL; /* false for NaN too */
}

sudolp_error sudolp_lp_add_column(sudolp_lp *lp, double cost, double lower, double upper) {
    const size_t count = lp->model.columns.size;
    if (!isfinite(cost) || !are_bounds(lower, upper) || count >= MAX_ITEMS)
        return SUDOLP_ERROR_ARGUMENT;
    if (!RESERVE(&lp->budget, lp->in_row, count + 1) ||
        !RESERVE(&lp->budget, lp->model.columns, count + 1))
        return out_of_memory(lp);
    lp->in_row.at[count] = false;
    slp_model_add_column(&lp->model, cost, lower, upper);
    return changed(lp, false);
}

static bool are_terms(sudolp_lp *lp, size_t count, const size_t *columns, const double *values) {
    size_t good = 0;
    while (good < count && columns[good] < lp->model.columns.size &&
           !lp->in_row.at[columns[good]] && isfinite(values[good]))
        lp->in_row.at[columns[good++]] = true;
    for (size_t k = 0; k < good; ++k)
        lp->in_row.at[columns[k]] = false;
    return good == count;
}

sudolp_error sudolp_lp_add_row(sudolp_lp *lp, size_t count, const size_t *columns,
                               const double *values, double lower, double upper) {
    Model *model = &lp->model;
    if ((count > 0 && (columns == NULL || values == NULL)) || !are_bounds(lower, upper) ||
        model->rows.size >= MAX_ITEMS || count > MAX_ITEMS - model->terms.size ||
        !are_terms(lp, count, columns, values))
        return SUDOLP_ERROR_ARGUMENT;
    if (!RESERVE(&lp->budget, model->terms, model->terms.size + count) ||
        !RESERVE(&lp->budget, model->rows, model->rows.size + 1))
        return out_of_memory(lp);
    for (size_t k = 0; k < count; ++k)
        if (values[k] != 0)
            slp_model_add_term(model, columns[k], values[k]);
    slp_model_end_row(model, lower, upper);
    return changed(lp, false);
}

sudolp_error sudolp_lp_set_bounds(sudolp_lp *lp, size_t column, double lower, double upper) {
    if (column >= lp->model.columns.size || !are_bounds(lower, upper))
        return SUDOLP_ERROR_ARGUMENT;
    Column *target = &lp->model.columns.at[column];
    const bool was_fixed = target->lower == target->upper; /* the tableau may have dropped it */
    const bool moves = lower != target->lower || upper != target->upper;
    target->lower = lower;
    target->upper = upper;
    return changed(lp, !(was_fixed && moves));
}

sudolp_error sudolp_lp_set_cost(sudolp_lp *lp, size_t column, double cost) {
    if (column >= lp->model.columns.size || !isfinite(cost))
        return SUDOLP_ERROR_ARGUMENT;
    lp->model.columns.at[column].cost = cost;
    return changed(lp, true);
}

void sudolp_lp_set_pivot_limit(sudolp_lp *lp, uint64_t pivots) {
    lp->pivot_limit = pivots;
}

void sudolp_lp_set_memory_limit(sudolp_lp *lp, size_t bytes) {
    lp->budget.limit = bytes;
    if (bytes != 0 && lp->budget.used > bytes) {
        slp_arena_free(&lp->arena);
        (void)changed(lp, false);
    }
}

void sudolp_lp_set_stop(sudolp_lp *lp, sudolp_stop_fn *stop, void *context) {
    lp->stop = stop;
    lp->stop_context = context;
}

void slp_lp_observe(sudolp_lp *lp, MoveObserver *observer) {
    lp->observer = observer;
    if (observer != NULL) {
        observer->stated = &lp->model;
        observer->scaling = &lp->scaling;
    }
}

/* Hands the simplex the scaled costs. Returns the factor on them, which brings their geometric mean
 * near 1. */
static double load_costs(sudolp_lp *lp) {
    Simplex *simplex = &lp->simplex;
    double log_sum = 0, count = 0;
    for (size_t j = 0; j < simplex->n; ++j) {
        simplex->costs[j] = lp->model.columns.at[j].cost * lp->scaling.columns[j];
        if (simplex->costs[j] != 0) {
            log_sum += log(fabs(simplex->costs[j]));
            ++count;
        }
    }
    const double factor = count > 0 ? slp_inverse_power_of_two(exp(log_sum / count)) : 1;
    for (size_t j = 0; j < simplex->n; ++j)
        simplex->costs[j] *= factor;
    return factor;
}

/* Hands the simplex the scaled bounds, but for those beyond the horizon. Says if there are any. */
static bool load_bounds(sudolp_lp *lp, double horizon) {
    Simplex *simplex = &lp->simplex;
    const size_t n = simplex->n;
    bool relaxed = false;
    for (size_t k = 0; k < n + simplex->m; ++k) {
        const double lower = k < n ? lp->model.columns.at[k].lower / lp->scaling.columns[k]
                                   : lp->scaled.rows.at[k - n].lower;
        const double upper = k < n ? lp->model.columns.at[k].upper / lp->scaling.columns[k]
                                   : lp->scaled.rows.at[k - n].upper;
        simplex->lower[k] = lower < -horizon && upper > -horizon ? -HUGE_VAL : lower;
        simplex->upper[k] = upper > horizon && lower < horizon ? HUGE_VAL : upper;
        relaxed |= simplex->lower[k] != lower || simplex->upper[k] != upper;
    }
    return relaxed;
}

static bool is_within_horizon(const Simplex *simplex, double horizon) {
    double largest = 0;
    for (size_t j = 0; j < simplex->n; ++j)
        largest = slp_max(largest, fabs(simplex->point[j]));
    for (size_t i = 0; i < simplex->m; ++i)
        largest = slp_max(largest, fabs(slp_row_activity(simplex->model, i, simplex->point)));
    return largest <= horizon;
}

/* Without its far bounds the LP is a relaxation. If that is infeasible, or its optimum stops short
 * of them, the verdict stands. Otherwise the horizon moves out. */
static sudolp_lp_status optimise(sudolp_lp *lp) {
    Simplex *simplex = &lp->simplex;
    double horizon = FAR_BOUND;
    bool relaxed = load_bounds(lp, horizon);
    if (!lp->warm && !slp_triangular_basis(simplex))
        return SUDOLP_LP_LIMIT;
    for (;;) {
        const sudolp_lp_status status = slp_optimise(simplex);
        if (!relaxed || simplex->stopped || slp_failed(&lp->budget) ||
            status == SUDOLP_LP_INFEASIBLE ||
            (status == SUDOLP_LP_OPTIMAL && is_within_horizon(simplex, horizon)))
            return status;
        horizon *= FAR_BOUND;
        relaxed = load_bounds(lp, horizon);
    }
}

static bool survives(double stated, double scaled) {
    return isnormal(scaled) || stated == 0;
}

/* The largest double is a common way to write a missing bound, so it may become one. */
static bool bounds_survive(double lower, double upper, double factor) {
    return (lower <= -DBL_MAX || survives(lower, lower * factor)) &&
           (upper >= DBL_MAX || survives(upper, upper * factor));
}

/* Verdicts are checked on the scaled model, which is the stated one in other units unless a number
 * has left the range of a double. */
static bool is_scaled_exactly(const sudolp_lp *lp) {
    const Model *model = &lp->model, *scaled = &lp->scaled;
    bool exact = true;
    for (size_t k = 0; k < model->terms.size; ++k)
        exact &= survives(model->terms.at[k].value, scaled->terms.at[k].value);
    for (size_t i = 0; i < model->rows.size; ++i)
        exact &=
            bounds_survive(model->rows.at[i].lower, model->rows.at[i].upper, lp->scaling.rows[i]);
    for (size_t j = 0; j < model->columns.size; ++j) {
        const Column *column = &model->columns.at[j];
        exact &= survives(column->cost, lp->simplex.costs[j]) &&
                 bounds_survive(column->lower, column->upper, 1 / lp->scaling.columns[j]);
    }
    return exact;
}

static void unscale_ray(sudolp_lp *lp) {
    double *ray = lp->simplex.by_column, largest = 0;
    for (size_t j = 0; j < lp->simplex.n; ++j) {
        ray[j] *= lp->scaling.columns[j];
        largest = slp_max(largest, fabs(ray[j]));
    }
    for (size_t j = 0; j < lp->simplex.n; ++j)
        ray[j] /= largest;
}

/* The ray and the reduced costs are left in `by_column`. */
static void unscale_results(sudolp_lp *lp, double cost_factor) {
    Simplex *simplex = &lp->simplex;
    if (lp->status == SUDOLP_LP_OPTIMAL) {
        lp->objective = 0;
        for (size_t j = 0; j < simplex->n; ++j) {
            simplex->point[j] *= lp->scaling.columns[j];
            lp->objective += lp->model.columns.at[j].cost * simplex->point[j];
        }
    }
    if (sudolp_lp_multipliers(lp) != NULL)
        for (size_t i = 0; i < simplex->m; ++i)
            simplex->multipliers[i] *= lp->scaling.rows[i] / cost_factor;
    if (lp->status == SUDOLP_LP_OPTIMAL) {
        slp_combine_rows(&lp->model, simplex->multipliers, simplex->by_column);
        for (size_t j = 0; j < simplex->n; ++j)
            simplex->by_column[j] = lp->model.columns.at[j].cost - simplex->by_column[j];
    }
    if (lp->status == SUDOLP_LP_UNBOUNDED)
        unscale_ray(lp);
}

sudolp_error sudolp_lp_solve(sudolp_lp *lp, sudolp_lp_status *status) {
    Simplex *simplex = &lp->simplex;
    *status = lp->status = SUDOLP_LP_LIMIT;
    if (!lp->warm) {
        slp_arena_reset(&lp->arena);
        if (!slp_scale(&lp->model, &lp->arena, &lp->scaled, &lp->scaling) ||
            !slp_simplex_init(simplex, &lp->scaled, &lp->arena))
            return out_of_memory(lp);
    }
    const double cost_factor = load_costs(lp);
    for (size_t kind = 0; kind < PIVOT_KINDS; ++kind)
        simplex->pivots[kind] = 0;
    simplex->pivot_limit = lp->pivot_limit;
    simplex->observer = lp->observer;
    simplex->stop = lp->stop;
    simplex->stop_context = lp->stop_context;
    simplex->stopped = lp->stop != NULL && lp->stop(lp->stop_context);
    const bool exact = is_scaled_exactly(lp);
    if (exact)
        *status = lp->status = optimise(lp);
    if (slp_failed(&lp->budget))
        return out_of_memory(lp);
    lp->warm = exact;
    lp->pivots = slp_total_pivots(simplex);
    unscale_results(lp, cost_factor);
    return SUDOLP_OK;
}

double sudolp_lp_objective(const sudolp_lp *lp) {
    return lp->status == SUDOLP_LP_OPTIMAL ? lp->objective : (double)NAN;
}

const double *sudolp_lp_point(const sudolp_lp *lp) {
    return lp->status == SUDOLP_LP_OPTIMAL ? lp->simplex.point : NULL;
}

const double *sudolp_lp_multipliers(const sudolp_lp *lp) {
    const bool known = lp->status == SUDOLP_LP_OPTIMAL || lp->status == SUDOLP_LP_INFEASIBLE;
    return known ? lp->simplex.multipliers : NULL;
}

const double *sudolp_lp_reduced_costs(const sudolp_lp *lp) {
    return lp->status == SUDOLP_LP_OPTIMAL ? lp->simplex.by_column : NULL;
}

const double *sudolp_lp_ray(const sudolp_lp *lp) {
    return lp->status == SUDOLP_LP_UNBOUNDED ? lp->simplex.by_column : NULL;
}

uint64_t sudolp_lp_pivots(const sudolp_lp *lp) {
    return lp->pivots;
}
