/* The solver handle, for the parts of the library that drive or watch a solve. */
#ifndef SUDOLP_FEEDBACK_SOLVER_H
#define SUDOLP_FEEDBACK_SOLVER_H

#include "feedback/search.h"

typedef struct {
    bool first, presolve;
    uint64_t max_guesses;
} Options;

struct sudolp_solver {
    Options options;
    sudolp_stop_fn *stop;
    void *stop_context;
    Observer observer;
    ReductionWatcher *watch_presolve; /* shares the observer's context; may be NULL */

    Budget budget;
    Arena arena, tableaus;
    Shape shape;
    Presolved presolved;
    Program program;
    Statement statement;
    Search search;

    /* The solve under way, and then its result. */
    const sudolp_puzzle *puzzle;
    uint64_t limit;
    sudolp_solution_fn *visit;
    void *visit_context;
    bool searched; /* `program` and `search` belong to this solve */
    uint64_t solution_count;
    uint8_t solutions[3][MAX_CELLS]; /* the first, the second, and any later one */
    char message[MESSAGE_SIZE];
};

/* Clears the last result and builds the puzzle's shape. False if memory runs out. */
bool slp_begin(sudolp_solver *solver, const sudolp_puzzle *puzzle);

#endif
