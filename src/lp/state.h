/* What every step of the simplex works on: the model, the tableau, scratch space and limits. */
#ifndef SUDOLP_LP_STATE_H
#define SUDOLP_LP_STATE_H

#include "base/random.h"
#include "lp/observer.h"
#include "lp/tableau.h"
#include "lp/tolerances.h"
#include "sudolp/lp.h"

/* Pivots that the entries do not show yet: the true tableau is T - the sum of eta * pivot row. */
typedef struct {
    bool allowed; /* between slp_start_deferring and slp_stop_deferring */
    size_t count;
    const Entries *etas[MAX_DEFERRED];
    const Entries *rows[MAX_DEFERRED]; /* each in its place in `room` */
    Entries *room;                     /* [MAX_DEFERRED][padded n] */
} Deferred;

typedef struct Simplex {
    const Model *model;
    Incidence incidence;
    Precision precision;
    const Kernels *kernels;
    Arena *arena; /* owns every array here, the tableau and its history */
    Mark base;    /* where the current tableau starts in the arena */
    size_t n, m;  /* the model's columns and rows */

    /* The caller may change these, then call slp_apply_bounds. A fixed variable must stay fixed
     * until the next slp_crash. */
    double *lower, *upper; /* [n + m] */
    double *costs;         /* [n] */

    bool *waits;    /* [m] the row joins a tableau only once it is broken: see waiting.h */
    size_t waiting; /* how many such rows there are */

    float *estimate; /* [n + m] written by slp_estimate_point; for a row, its slack */
    bool guided;     /* the crash and the pivots heed the estimate, until the caller clears this */

    Tableau tableau;
    Deferred deferred;
    Tolerances tolerances;
    Random random;
    size_t blocked_row; /* the row that showed the LP to be infeasible */
    size_t open_column; /* the column that showed it to be unbounded */

    double *point;       /* [n] written by slp_read_point */
    double *multipliers; /* [m] written by slp_trace_back */

    double *pivot_row;       /* [padded n] scratch from here on */
    Index *nonzeros;         /* [n] */
    Index *eta_nonzeros;     /* [m] */
    Entries *products;       /* [padded m] */
    double *by_row;          /* [padded m] */
    double *by_column;       /* [n] */
    Index *places;           /* [n + m] */
    unsigned char *standing; /* [n + m] */

    uint64_t pivots[PIVOT_KINDS];
    uint64_t pivot_limit;
    size_t history_limit; /* entries that one run of phase 1 may keep of its pivots */
    uint64_t work;        /* entries updated so far */
    uint64_t next_poll;   /* the work at which `stop` is next asked */
    sudolp_stop_fn *stop;
    void *stop_context;
    bool stopped;
    const MoveObserver *observer; /* or NULL */
} Simplex;

/* Here and in the other steps, a function that takes memory returns false when that runs out. */
bool slp_simplex_init(Simplex *simplex, const Model *model, Arena *arena);

/* Sets the precision of the next tableau, which starts as double. The current one is of no use
 * after a change. */
void slp_set_precision(Simplex *simplex, Precision precision);

uint64_t slp_total_pivots(const Simplex *simplex);

/* Whether the pivot limit or the caller's callback ends the run. */
bool slp_must_stop(Simplex *simplex);

static inline void slp_announce(const Simplex *simplex, Move move) {
    if (simplex->observer != NULL)
        simplex->observer->see(simplex->observer->context, simplex, &move);
}

static inline bool slp_is_fixed(const Simplex *simplex, size_t variable) {
    return simplex->lower[variable] == simplex->upper[variable];
}

static inline double slp_cost(const Simplex *simplex, size_t variable) {
    return variable < simplex->n ? simplex->costs[variable] : 0;
}

#endif
