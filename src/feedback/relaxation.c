#include "feedback/relaxation.h"

#include "lp/bounds.h"
#include "lp/crash.h"
#include "lp/deferred.h"
#include "lp/estimate.h"
#include "lp/fold.h"
#include "lp/multipliers.h"
#include "lp/phases.h"
#include "lp/refactor.h"
#include "lp/simplex.h"
#include "lp/verdict.h"
#include "lp/waiting.h"

#include <math.h>

/* The tableaus of all levels together may take this share of the memory limit, and this many bytes.
 * Past that a level works on its parent's tableau, and a backtrack starts from an older one. */
enum {
    STACK_SHARE = 4,
    STACK_BYTES = 128 << 20,
    SMALL_TABLEAU_BYTES = 512 << 10
};

enum {
    WIDE_COLUMNS_PER_ROW = 3,
    SIFTED_COLUMNS_PER_ROW = 2
};

/* Below this many entries a tableau is solved in milliseconds, and a vertex guides better. */
#define LEAST_FOLDED_ENTRIES 2e6

enum {
    PIVOTS_PER_CHECK = 256
};

#define FLOOR_PENALTY 1e3

/* The inequalities of rules wait. The residual model has none: its rows only measure. */
static void choose_waiting_rows(Relaxation *relaxation) {
    const Program *program = relaxation->program;
    const Statement *statement = relaxation->statement;
    if (program->ends[MATRIX_PAIR] == program->ends[MATRIX_CELL])
        return;
    for (size_t i = 0; i < relaxation->simplex.m; ++i) {
        if (statement != NULL && statement->links.at[i].kind != LINK_PROGRAM)
            continue;
        const Row *row =
            &program->model.rows.at[statement != NULL ? statement->links.at[i].index : i];
        if (row->lower < row->upper && row->end > row->first)
            slp_let_wait(&relaxation->simplex, i);
    }
}

bool slp_relaxation_init(Relaxation *relaxation, const Program *program, const Statement *statement,
                         Arena *arena) {
    relaxation->program = program;
    relaxation->statement = statement;
    relaxation->solves = 0;
    relaxation->precision = PRECISION_DOUBLE;
    relaxation->has_tableau = relaxation->has_costs = relaxation->may_estimate = false;
    memset(relaxation->reported, 0, sizeof relaxation->reported);
    relaxation->parents.size = 0;
    relaxation->multipliers = TAKE_ZEROED(arena, double, program->model.rows.size);
    Simplex *simplex = &relaxation->simplex;
    if (!slp_simplex_init(simplex, statement != NULL ? &statement->model : &program->core, arena))
        return false;
    choose_waiting_rows(relaxation);
    if (simplex->n < program->model.columns.size)
        simplex->point = TAKE(arena, double, program->model.columns.size);
    return simplex->point != NULL;
}

void slp_weigh_variables(Relaxation *relaxation) {
    Simplex *simplex = &relaxation->simplex;
    relaxation->has_costs = true;
    relaxation->precision = PRECISION_DOUBLE;
    for (size_t j = relaxation->program->model.columns.size; j < simplex->n; ++j)
        simplex->costs[j] = FLOOR_PENALTY;
}

void slp_weigh_at_random(Relaxation *relaxation, uint64_t seed) {
    Random random = {seed};
    for (size_t j = 0; j < relaxation->program->cell_variables; ++j)
        relaxation->simplex.costs[j] = 1 + slp_random_unit(&random);
    slp_weigh_variables(relaxation);
}

static void drop_tableau(Relaxation *relaxation) {
    Simplex *simplex = &relaxation->simplex;
    slp_forget_deferred(simplex);
    slp_rewind(simplex->arena, simplex->base);
    relaxation->has_tableau = relaxation->parents.size > 0;
    if (relaxation->has_tableau) {
        const ParentTableau *parent = &relaxation->parents.at[--relaxation->parents.size];
        simplex->tableau = parent->tableau;
        simplex->base = parent->base;
        relaxation->level = parent->level;
    }
}

void slp_relaxation_undo_to(Relaxation *relaxation, size_t level) {
    while (relaxation->has_tableau && relaxation->level > level)
        drop_tableau(relaxation);
}

void slp_relaxation_discard(Relaxation *relaxation) {
    while (relaxation->has_tableau)
        drop_tableau(relaxation);
}

/* The cell rows imply x <= 1. Left out, it spares phase 1 many pivots to the far bound. */
static void load_bounds(Relaxation *relaxation, const uint8_t *values) {
    Simplex *simplex = &relaxation->simplex;
    static const double lowers[] = {0, 1, 0}, uppers[] = {HUGE_VAL, 1, 0}; /* by Value */
    const bool implied = relaxation->statement == NULL;
    const size_t count = slp_min_size(simplex->n, relaxation->program->model.columns.size);
    for (size_t j = 0; j < count; ++j) {
        const uint8_t value = values != NULL ? values[j] : VALUE_OPEN;
        if (implied) {
            simplex->lower[j] = lowers[value];
            simplex->upper[j] = uppers[value];
        } else {
            const Column *column = &simplex->model->columns.at[j];
            simplex->lower[j] = value == VALUE_OPEN ? column->lower : lowers[value];
            simplex->upper[j] = value == VALUE_OPEN ? column->upper : uppers[value];
        }
    }
}

/* A small tableau is always copied. A large one is copied once it is well below its parent in size,
 * so that all the copies together stay within a few times the first. */
static bool is_worth_copying(const Relaxation *relaxation) {
    const size_t count = relaxation->parents.size,
                 own = slp_tableau_bytes(&relaxation->simplex.tableau);
    if (own > SMALL_TABLEAU_BYTES && count > 0 &&
        own > slp_tableau_bytes(&relaxation->parents.at[count - 1].tableau) / 10 * 7)
        return false;
    size_t bytes = 2 * own;
    for (size_t k = 0; k < count; ++k)
        bytes += slp_tableau_bytes(&relaxation->parents.at[k].tableau);
    return bytes <= STACK_BYTES && bytes <= relaxation->simplex.arena->budget->limit / STACK_SHARE;
}

static bool copy_tableau(Relaxation *relaxation) {
    Simplex *simplex = &relaxation->simplex;
    const ParentTableau parent = {simplex->tableau, simplex->base, relaxation->level};
    PUSH(simplex->arena->budget, relaxation->parents, parent);
    simplex->base = simplex->arena->top;
    return slp_tableau_copy(&simplex->tableau, &parent.tableau, simplex->arena);
}

static bool prepare_tableau(Relaxation *relaxation, size_t level) {
    Simplex *simplex = &relaxation->simplex;
    if (relaxation->has_tableau) {
        slp_stop_deferring(simplex);
        if (level > relaxation->level && is_worth_copying(relaxation) && !copy_tableau(relaxation))
            return false;
        slp_apply_bounds(simplex);
        return slp_drop_constant_rows(simplex);
    }
    slp_set_precision(simplex, relaxation->precision);
    const bool aims = relaxation->may_estimate && !relaxation->has_costs;
    if ((aims && !slp_estimate_point(simplex)) || !slp_crash(simplex))
        return false;
    relaxation->has_tableau = true;
    return true;
}

/* More pivots than this in one solve means that it has stalled; in one history, that rounding
 * errors and the memory of the history have grown enough. */
static size_t pivot_allowance(const Simplex *simplex) {
    return 20 * simplex->m + 1000;
}

/* With the L1 variables gone the objective is constant. Every basis is then optimal and every ratio
 * test a tie, which goes to the largest pivot. That is the shortest way to a feasible point, but it
 * may cycle, so random costs take over if it has not arrived in good time. In single
 * precision a stall is left for double precision to cure. */
static sudolp_lp_status find_feasible_point(Simplex *simplex) {
    Tableau *tableau = &simplex->tableau;
    sudolp_lp_status status = slp_phase_1(simplex, tableau->age + pivot_allowance(simplex));
    if (status == SUDOLP_LP_LIMIT && simplex->precision == PRECISION_DOUBLE && !simplex->stopped &&
        !slp_failed(simplex->arena->budget)) {
        slp_make_dual_feasible(simplex, 1);
        status = slp_phase_1(simplex, tableau->age + pivot_allowance(simplex));
        memset(tableau->reduced_costs, 0, tableau->columns * sizeof *tableau->reduced_costs);
    }
    return status;
}

/* Makes whole what single precision cannot tell from whole. False if the point has drifted off the
 * rows, which is looked at only now and then: no verdict rests on it. */
static bool settle_point(Relaxation *relaxation, size_t former_age) {
    Simplex *simplex = &relaxation->simplex;
    if (simplex->tableau.age / PIVOTS_PER_CHECK != former_age / PIVOTS_PER_CHECK &&
        slp_has_drifted(simplex))
        return false;
    const double blur = 2 * simplex->tolerances.primal;
    double *point = simplex->point;
    for (size_t j = 0; j < relaxation->program->model.columns.size; ++j)
        point[j] = point[j] < blur ? 0 : point[j] > 1 - blur ? 1 : point[j];
    return true;
}

static sudolp_lp_status solve_plain(Relaxation *relaxation, double *excess) {
    Simplex *simplex = &relaxation->simplex;
    const size_t age = simplex->tableau.age;
    sudolp_lp_status status =
        relaxation->has_costs ? slp_optimise(simplex) : find_feasible_point(simplex);
    if (status == SUDOLP_LP_INFEASIBLE && simplex->tableau.forgetful && !relaxation->has_costs)
        status = slp_refactor(simplex) ? find_feasible_point(simplex) : SUDOLP_LP_LIMIT;
    *excess = status == SUDOLP_LP_OPTIMAL ? 0 : (double)NAN;
    if (status == SUDOLP_LP_OPTIMAL) {
        slp_read_point(simplex);
        slp_complete_point(relaxation->program, simplex->point);
        if (simplex->precision == PRECISION_SINGLE && !settle_point(relaxation, age))
            return SUDOLP_LP_LIMIT;
    }
    if (status == SUDOLP_LP_INFEASIBLE) {
        slp_read_ray(simplex);
        memcpy(relaxation->multipliers, simplex->multipliers, simplex->m * sizeof(double));
    }
    return status;
}

/* The statement keeps the program's rows only at its floor. */
static sudolp_lp_status solve_stated(Relaxation *relaxation, double *excess) {
    Simplex *simplex = &relaxation->simplex;
    const sudolp_lp_status status = slp_optimise(simplex);
    if (status != SUDOLP_LP_OPTIMAL && status != SUDOLP_LP_INFEASIBLE)
        return SUDOLP_LP_LIMIT;
    *excess = status == SUDOLP_LP_OPTIMAL ? -relaxation->statement->floor : (double)NAN;
    for (size_t j = 0; j < simplex->n && status == SUDOLP_LP_OPTIMAL; ++j)
        *excess += simplex->model->columns.at[j].cost * simplex->point[j];
    if (*excess <= WHOLE_TOLERANCE)
        return SUDOLP_LP_OPTIMAL;
    if (status == SUDOLP_LP_OPTIMAL && relaxation->has_costs) {
        /* Only the duals of the statement's own costs show that its floor is out of reach. */
        for (size_t j = 0; j < simplex->n; ++j)
            simplex->costs[j] = simplex->model->columns.at[j].cost;
        relaxation->has_costs = false;
        return solve_stated(relaxation, excess);
    }
    slp_unstate_multipliers(relaxation->statement, relaxation->program, simplex->multipliers,
                            status == SUDOLP_LP_OPTIMAL, relaxation->multipliers);
    return SUDOLP_LP_INFEASIBLE;
}

/* Tells of the pivots since the last solve, the first basis included. */
static void report(Relaxation *relaxation, sudolp_lp_status status, double excess) {
    const Statement *statement = relaxation->statement;
    const bool counts_x = statement == NULL || statement->kind != SUDOLP_MODEL_RESIDUAL;
    Event event = {.kind = EVENT_LP, .level = relaxation->level};
    event.point = status == SUDOLP_LP_OPTIMAL ? relaxation->simplex.point : NULL;
    event.objective = excess + (counts_x ? (double)relaxation->program->cells : 0);
    for (size_t kind = 0; kind < PIVOT_KINDS; ++kind) {
        event.pivots[kind] = relaxation->simplex.pivots[kind] - relaxation->reported[kind];
        relaxation->reported[kind] = relaxation->simplex.pivots[kind];
    }
    relaxation->observer.notify(relaxation->observer.context, &event);
}

/* Folding and sifting leave no tableau, and find just any point, so they serve the first LP only.
 */
static bool needs_any_point(const Relaxation *relaxation) {
    return relaxation->statement == NULL && relaxation->solves == 0 && !relaxation->has_costs;
}

/* A grid with few clues has many cells, and many digits, that nothing tells apart. */
static bool fold(Relaxation *relaxation) {
    Simplex *simplex = &relaxation->simplex;
    if (!needs_any_point(relaxation) ||
        (double)(simplex->m - simplex->waiting) * (double)simplex->n < LEAST_FOLDED_ENTRIES)
        return false;
    load_bounds(relaxation, NULL);
    const double sifted_entries = SIFTED_COLUMNS_PER_ROW * (double)simplex->m * (double)simplex->m;
    if (!slp_solve_folded(simplex, sifted_entries))
        return false;
    slp_complete_point(relaxation->program, simplex->point);
    return true;
}

/* Sifting. An LP with far more columns than rows, as a nearly empty grid has, most likely has a
 * point among a random few of them. Says whether it found one. The tableau is of no use afterwards.
 */
static bool sift(Relaxation *relaxation) {
    Simplex *simplex = &relaxation->simplex;
    if (!needs_any_point(relaxation) || simplex->n <= WIDE_COLUMNS_PER_ROW * simplex->m)
        return false;
    load_bounds(relaxation, NULL);
    for (size_t j = 0; j < simplex->n; ++j)
        if (slp_random_below(&simplex->random, simplex->n) >= SIFTED_COLUMNS_PER_ROW * simplex->m)
            simplex->upper[j] = 0;
    double excess = 0;
    const bool found =
        prepare_tableau(relaxation, 0) && solve_plain(relaxation, &excess) == SUDOLP_LP_OPTIMAL;
    slp_relaxation_discard(relaxation);
    return found;
}

static sudolp_lp_status solve(Relaxation *relaxation, const uint8_t *values, size_t level,
                              double *excess) {
    Simplex *simplex = &relaxation->simplex;
    if (relaxation->has_tableau && simplex->tableau.age > pivot_allowance(simplex))
        slp_relaxation_discard(relaxation);
    load_bounds(relaxation, values);
    if (!prepare_tableau(relaxation, level))
        return SUDOLP_LP_LIMIT;
    return relaxation->statement != NULL ? solve_stated(relaxation, excess)
                                         : solve_plain(relaxation, excess);
}

/* A solve from the rows takes about a pivot for each, and each pivot goes over the whole tableau.
 */
double slp_cold_work(const Relaxation *relaxation) {
    const Simplex *simplex = &relaxation->simplex;
    const double rows = (double)(simplex->m - simplex->waiting);
    return relaxation->has_tableau ? 0 : rows * rows * (double)simplex->n;
}

sudolp_lp_status slp_relax(Relaxation *relaxation, const uint8_t *values, size_t level) {
    double excess = 0;
    const sudolp_lp_status status = values == NULL && (fold(relaxation) || sift(relaxation))
                                        ? SUDOLP_LP_OPTIMAL
                                        : solve(relaxation, values, level, &excess);
    relaxation->simplex.guided = false;
    if (relaxation->has_tableau && relaxation->simplex.tableau.hollow)
        drop_tableau(relaxation);
    relaxation->level = level;
    ++relaxation->solves;
    if (relaxation->observer.notify != NULL && status != SUDOLP_LP_LIMIT)
        report(relaxation, status, excess);
    return status;
}
