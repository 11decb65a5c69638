/* What the feedback loop tells whoever watches it. */
#ifndef SUDOLP_FEEDBACK_EVENTS_H
#define SUDOLP_FEEDBACK_EVENTS_H

#include "inference/trail.h"
#include "lp/state.h"

typedef enum {
    EVENT_PROGRAM,  /* the program is built; this never comes if presolve gives the answer */
    EVENT_LP,       /* an LP was solved: `point`, or NULL if it is infeasible, and `pivots` */
    EVENT_GUESS,    /* `literal` is guessed, and opens `level` */
    EVENT_ROUND,    /* random or reweight feedback starts round `level`, with no guess standing */
    EVENT_COMBINED, /* the rows of `sum` add up to `clause` */
    EVENT_LEARNED,  /* the trail's conflict at `level` leads to `clause`, which may be empty */
    EVENT_RESTART,  /* the guesses deeper than `level` are taken back */
    EVENT_FLIPPED,  /* the bare loop gives up the guess of `level`, or at level 0 is done */
    EVENT_SOLUTION, /* a solution passed the exact check */
    EVENT_EXCLUDED  /* that solution is ruled out, in the search by adding `clause` */
} EventKind;

/* Variables and rows are the program's. Pointers last for the call only. */
typedef struct {
    EventKind kind;
    size_t level;
    Literal literal;

    const double *point;
    double objective; /* of the chosen model over all cells, unless the rows are infeasible (NaN) */
    uint64_t pivots[PIVOT_KINDS];

    Trail *trail;
    const Literal *clause; /* it gets the trail's next serial number */
    size_t clause_size;
    Combination sum;

    size_t back_to; /* EVENT_LEARNED: the level at which the clause's first literal is set */
} Event;

typedef struct {
    void (*notify)(void *context, const Event *event); /* NULL if nobody watches */
    void *context;
    bool shows_points; /* which must then be computed in double precision */
} Observer;

/* A macro, so that the event is not even built when nobody watches. */
#define NOTIFY(observer, ...)                                                                      \
    do {                                                                                           \
        if ((observer).notify != NULL)                                                             \
            (observer).notify((observer).context, &(Event){__VA_ARGS__});                          \
    } while (0)

#endif
