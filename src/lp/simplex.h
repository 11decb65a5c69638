/* The two-phase simplex with bounded variables.
 *
 *   crash.c        the first basis            pricing.c   which variable improves most
 *   phases.c       phase 1 and phase 2        ratio.c     how far it can go
 *   simplex.c      the main loop              pivot.c     the exchange
 *   deferred.c     many pivots in one sweep
 *   multipliers.c  duals and Farkas rays      verdict.c   checks against the original rows
 *   bounds.c       bound changes              refactor.c  the same basis, computed afresh */
#ifndef SUDOLP_LP_SIMPLEX_H
#define SUDOLP_LP_SIMPLEX_H

#include "base/random.h"
#include "lp/tableau.h"
#include "sudolp/lp.h"

typedef enum {
    PIVOTS_BASIS,
    PIVOTS_PHASE_1,
    PIVOTS_PHASE_2,
    PIVOT_KINDS
} PivotKind;

enum {
    MAX_DEFERRED = 4 * SWEEP_DEPTH
};

/* Pivots that the entries do not show yet: the true tableau is T - the sum of eta * pivot row. */
typedef struct {
    bool allowed; /* between slp_start_deferring and slp_stop_deferring */
    size_t count;
    const double *etas[MAX_DEFERRED];
    double *rows; /* [MAX_DEFERRED][padded n] */
} Deferred;

typedef struct {
    const Model *model;
    Incidence incidence;
    const Kernels *kernels;
    Arena *arena; /* owns every array here, the tableau and its history */
    Mark base;    /* where the current tableau starts in the arena */
    size_t n, m;  /* the model's columns and rows */

    /* The caller may change these, then call slp_apply_bounds. A fixed variable must stay fixed
     * until the next slp_crash. */
    double *lower, *upper; /* [n + m] */
    double *costs;         /* [n] */

    Tableau tableau;
    Deferred deferred;
    Random random;
    size_t blocked_row; /* the row that showed the LP to be infeasible */

    double *point;       /* [n] written by slp_read_point */
    double *multipliers; /* [m] written by slp_read_duals and slp_read_ray */

    double *pivot_row;       /* [padded n] scratch from here on */
    Index *nonzeros;         /* [n] */
    double *by_row;          /* [padded m] */
    double *by_column;       /* [n] */
    unsigned char *standing; /* [n + m] */

    uint64_t pivots[PIVOT_KINDS];
    uint64_t pivot_limit;
    size_t history_limit; /* entries that one run of phase 1 may keep of its pivots */
    uint64_t work;        /* entries updated since `stop` was last polled */
    sudolp_stop_fn *stop;
    void *stop_context;
    bool stopped;
} Simplex;

/* Functions that return bool return false when memory has run out. */

/* simplex.c */
bool slp_simplex_init(Simplex *simplex, const Model *model, Arena *arena);
uint64_t slp_total_pivots(const Simplex *simplex);
bool slp_must_stop(Simplex *simplex);
/* Both phases from the current tableau. On a verdict, `point` and `multipliers` are checked. */
sudolp_lp_status slp_optimise(Simplex *simplex);

/* crash.c: a new tableau at the top of the arena, for the current bounds. */
bool slp_crash(Simplex *simplex);
bool slp_slack_basis(Simplex *simplex);

/* refactor.c */
bool slp_refactor(Simplex *simplex);

/* bounds.c */
void slp_rest_at_bound(Simplex *simplex, size_t column, double wanted_direction);
void slp_apply_bounds(Simplex *simplex);
bool slp_drop_constant_rows(Simplex *simplex);
bool slp_expel_fixed_basics(Simplex *simplex);

/* phases.c */
void slp_compute_reduced_costs(Simplex *simplex);
void slp_make_dual_feasible(Simplex *simplex, double perturbation);
/* Dual pivots until the basis is feasible, which is reported as SUDOLP_LP_OPTIMAL. */
sudolp_lp_status slp_phase_1(Simplex *simplex, size_t max_age);
/* Primal pivots from a feasible basis. Says whether bounds were perturbed on the way. */
sudolp_lp_status slp_phase_2(Simplex *simplex, size_t max_age, double perturbation,
                             bool *perturbed);

/* pricing.c: each gives NONE when there is nothing left to improve. */
size_t slp_choose_leaving(Simplex *simplex);
size_t slp_choose_entering(const Simplex *simplex);

/* ratio.c: each gives NONE when nothing limits the step. */
size_t slp_dual_ratio_test(Simplex *simplex, double sign);
size_t slp_primal_ratio_test(const Tableau *tableau, size_t column, double sign, double *step);

/* pivot.c: `pivot_row` must hold the row. The leaving variable comes to rest at its upper bound or
 * its lower. */
bool slp_pivot(Simplex *simplex, size_t row, size_t column, bool to_upper, PivotKind kind);

/* deferred.c */
void slp_start_deferring(Simplex *simplex);
void slp_stop_deferring(Simplex *simplex);
/* Reads a row into `pivot_row`, and brings a column up to date where it stands. */
void slp_read_pivot_row(Simplex *simplex, size_t row);
void slp_update_column(Simplex *simplex, size_t column);
/* Notes the pivot in `pivot_row` and `column`, which is about to be dropped or overwritten. */
void slp_defer(Simplex *simplex, const double *eta, size_t column, bool dropping);
void slp_sweep_if_due(Simplex *simplex);

/* multipliers.c */
void slp_read_point(Simplex *simplex);
void slp_read_duals(Simplex *simplex);
void slp_read_ray(Simplex *simplex);

/* verdict.c: each reads the result from the tableau and checks it against the model. */
bool slp_point_holds(Simplex *simplex);
bool slp_optimum_holds(Simplex *simplex);
bool slp_ray_holds(Simplex *simplex);

static inline bool slp_is_fixed(const Simplex *simplex, size_t variable) {
    return simplex->lower[variable] == simplex->upper[variable];
}

static inline double slp_cost(const Simplex *simplex, size_t variable) {
    return variable < simplex->n ? simplex->costs[variable] : 0;
}

#endif
