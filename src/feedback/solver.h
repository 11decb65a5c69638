/* The solver handle, for the parts of the library that drive or watch a solve. */
#ifndef SUDOLP_FEEDBACK_SOLVER_H
#define SUDOLP_FEEDBACK_SOLVER_H

#include "feedback/search_state.h"
#include "formulation/row_presolve.h"

typedef struct {
    bool first, presolve, seeded, trace;
    uint64_t max_guesses, max_rounds, seed;
    sudolp_model model;
    sudolp_feedback feedback;
} Options;

enum {
    STATISTICS = SUDOLP_STAT_LP_CLOSED + 1
};

struct sudolp_solver {
    Options options;
    Observer observer;
    ReductionWatcher *watch_presolve; /* shares the observer's context; may be NULL */
    /* If this is set, presolve works on the rows of `whole`, the puzzle's whole program, alone. */
    FixingWatcher *watch_rows;
    const Model *whole;

    Budget budget;
    Arena arena, tableaus;
    Shape shape;
    Presolved presolved;
    Program program;
    Statement statement;
    Search search;

    /* The solve under way, and then its result. */
    const sudolp_puzzle *puzzle;
    sudolp_feedback feedback;
    uint64_t limit;
    sudolp_solution_fn *visit;
    void *visit_context;
    bool searched; /* `program` and `search` belong to this solve */
    sudolp_difficulty difficulty;
    uint64_t solution_count;
    uint64_t earlier[STATISTICS];                /* the effort of a result that took many solves */
    uint64_t early_guesses;                      /* those before the first solution */
    double *point;                               /* see sudolp_solver_point */
    uint8_t solutions[3][MAX_CELLS];             /* the first, the second, and any later one */
    char message[2 * MESSAGE_SIZE + NOTES_SIZE]; /* the result, the box shape, the notes */
};

/* Whether a loop can see every solution. */
static inline bool slp_is_complete(sudolp_feedback feedback) {
    return feedback == SUDOLP_FEEDBACK_SEARCH || feedback == SUDOLP_FEEDBACK_GUESS;
}

/* Clears the last result and prepares the shape. False if the budget fails. */
bool slp_begin(sudolp_solver *solver, const sudolp_puzzle *puzzle);

/* After slp_begin: all the presolve that a solve does, into `presolved`. False likewise. */
bool slp_run_presolve(sudolp_solver *solver, const sudolp_puzzle *puzzle);

/* Once the budget has failed: names the limit in the message. An error unless it was a limit. */
sudolp_error slp_give_up(sudolp_solver *solver);

/* Clears the last result, and builds the whole `program` and its `statement` in the chosen model.
 */
sudolp_error slp_formulate(sudolp_solver *solver, const sudolp_puzzle *puzzle);

/* The same after presolve, with a `statement` only if the simplex would get one. `status` is
 * SUDOLP_UNDECIDED unless presolve gives the verdict, and then there is no program. */
sudolp_error slp_formulate_presolved(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                     const Statement **statement, sudolp_status *status);

#endif
