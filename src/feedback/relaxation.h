/* The LP of a program under the guesses so far. Each re-solve starts from a copy of its parent's
 * tableau, so that a backtrack finds the parent's as it was. */
#ifndef SUDOLP_FEEDBACK_RELAXATION_H
#define SUDOLP_FEEDBACK_RELAXATION_H

#include "feedback/events.h"
#include "formulation/l1_model.h"
#include "lp/simplex.h"

/* A value this near to 0 or 1 counts as whole. */
#define WHOLE_TOLERANCE 1e-5

static inline bool slp_is_fractional(double value) {
    return value > WHOLE_TOLERANCE && value < 1 - WHOLE_TOLERANCE;
}

/* A tableau that a deeper level has copied. */
typedef struct {
    Tableau tableau;
    Mark base;
    size_t level;
} ParentTableau;

typedef struct {
    const Program *program;
    const Statement *statement; /* NULL where presolve has removed the L1 variables */
    Observer observer;
    Simplex simplex;     /* simplex.point begins with the program's variables */
    double *multipliers; /* [program rows] after an infeasible solve */
    bool has_costs;      /* the caller has put costs on the variables in simplex.costs */
    Precision precision; /* of the next tableau that is made from the rows; double at first */
    bool may_estimate; /* that tableau may aim at an estimate, and take smaller pivots to get there
                        */
    uint64_t solves, reported[PIVOT_KINDS];

    bool has_tableau;
    size_t level; /* the deepest level whose values the current tableau has taken in */
    VECTOR(ParentTableau) parents;
} Relaxation;

/* The arena becomes the relaxation's alone. False if memory runs out. */
bool slp_relaxation_init(Relaxation *relaxation, const Program *program, const Statement *statement,
                         Arena *arena);

/* Solves under `values`, one Value for each variable or NULL for all open. SUDOLP_LP_OPTIMAL means
 * a point that keeps every row of the program. SUDOLP_LP_INFEASIBLE is not yet confirmed. */
sudolp_lp_status slp_relax(Relaxation *relaxation, const uint8_t *values, size_t level);

/* The entries that the next solve would update for want of a tableau, as after a folded first LP.
 */
double slp_cold_work(const Relaxation *relaxation);

/* Makes later solves minimise simplex.costs over the program's own points. In a statement the t get
 * so high a cost that leaving the floor cannot pay. */
void slp_weigh_variables(Relaxation *relaxation);

/* The same with random costs. All points have one L1 norm, so these choose among the optima. */
void slp_weigh_at_random(Relaxation *relaxation, uint64_t seed);

/* Drops the tableaus that rest on levels deeper than this. */
void slp_relaxation_undo_to(Relaxation *relaxation, size_t level);

/* Drops the current tableau and its parents, so that the next solve starts from the rows. */
void slp_relaxation_discard(Relaxation *relaxation);

#endif
