/* Lets a caller watch the simplex, one step at a time. */
#ifndef SUDOLP_LP_OBSERVER_H
#define SUDOLP_LP_OBSERVER_H

#include "lp/scale.h"
#include "sudolp/lp.h"

typedef enum {
    PIVOTS_BASIS,
    PIVOTS_PHASE_1,
    PIVOTS_PHASE_2,
    PIVOT_KINDS
} PivotKind;

typedef enum {
    MOVE_BEGIN, /* a phase begins */
    MOVE_PIVOT, /* the variable of `column` enters, and that of `row` leaves */
    MOVE_FLIP,  /* the variable of `column` goes to its other bound */
    MOVE_JOIN,  /* the rows from `row` on were waiting and broken, and have just been appended */
    MOVE_END    /* a phase ends: infeasible by `row`, unbounded by `column`, or as `status` says */
} MoveKind;

/* What the simplex is about to do. The tableau is up to date, and does not show the move yet. */
typedef struct {
    MoveKind kind;
    PivotKind phase;
    size_t row, column; /* of the tableau */
    bool to_upper;      /* the bound at which the variable that leaves or flips comes to rest */
    sudolp_lp_status status;
} Move;

struct Simplex;

typedef struct {
    void (*see)(void *context, const struct Simplex *simplex, const Move *move);
    void *context;

    /* Where the simplex works on a scaled copy: the model as it was stated, and the factors. */
    const Model *stated;
    const Scaling *scaling;
} MoveObserver;

/* Watches later solves, or none if `observer` is NULL. Sets its `stated` and `scaling`. */
void slp_lp_observe(sudolp_lp *lp, MoveObserver *observer);

#endif
