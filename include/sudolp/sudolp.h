/* Sudoku by linear programming.
 *
 * The library has no global state and never prints. One thread at a time may use a handle; separate
 * handles share nothing. Every `_free` accepts NULL. Enums gain values only at their ends.
 *
 * Cells are numbered from 0, row by row. A grid is side * side bytes: a digit from 1 to side for
 * each cell, or 0 for a blank. */
#ifndef SUDOLP_SUDOLP_H
#define SUDOLP_SUDOLP_H

#include "common.h"

#ifdef __cplusplus
extern "C" {
#endif

#define SUDOLP_MIN_SIDE 4
#define SUDOLP_MAX_SIDE 64

/* Takes the next piece of output. Returning false ends the call with SUDOLP_ERROR_WRITE. */
typedef bool sudolp_write_fn(void *context, const char *bytes, size_t count);

/* ---- Puzzles ---- */

typedef struct sudolp_puzzle sudolp_puzzle;

/* An empty puzzle whose side is box_rows * box_columns. */
SUDOLP_API sudolp_error sudolp_puzzle_new(size_t box_rows, size_t box_columns,
                                          sudolp_puzzle **puzzle);
SUDOLP_API void sudolp_puzzle_free(sudolp_puzzle *puzzle);

/* Makes `*copy` equal to `puzzle`. A NULL `*copy` is allocated; any other has its memory reused. */
SUDOLP_API sudolp_error sudolp_puzzle_copy(const sudolp_puzzle *puzzle, sudolp_puzzle **copy);

SUDOLP_API size_t sudolp_puzzle_side(const sudolp_puzzle *puzzle);

/* The clues, as a grid that belongs to the puzzle. Setting digit 0 removes a clue. */
SUDOLP_API const uint8_t *sudolp_puzzle_clues(const sudolp_puzzle *puzzle);
SUDOLP_API sudolp_error sudolp_puzzle_set_clue(sudolp_puzzle *puzzle, size_t cell, size_t digit);

/* Pencil marks, a mask for each cell: bit d - 1 allows digit d. NULL if none were ever set. */
SUDOLP_API const uint64_t *sudolp_puzzle_candidates(const sudolp_puzzle *puzzle);
SUDOLP_API sudolp_error sudolp_puzzle_set_candidates(sudolp_puzzle *puzzle, size_t cell,
                                                     uint64_t mask);

/* ---- Solving ---- */

/* Holds the options, the last result, and a workspace that is reused from puzzle to puzzle. */
typedef struct sudolp_solver sudolp_solver;

typedef enum sudolp_status {
    SUDOLP_UNIQUE,     /* one solution, and proven to be the only one */
    SUDOLP_SOLVED,     /* a solution; nothing is claimed about others */
    SUDOLP_MULTIPLE,   /* at least two solutions */
    SUDOLP_UNSOLVABLE, /* proven to have none */
    SUDOLP_UNDECIDED   /* a limit was reached; a solution may have been found all the same */
} sudolp_status;

typedef enum sudolp_option {
    SUDOLP_OPTION_FIRST,       /* 1 stops at the first solution. Default 0 */
    SUDOLP_OPTION_PRESOLVE,    /* 0 hands the simplex the model as formulated. Default 1 */
    SUDOLP_OPTION_MAX_GUESSES, /* for one puzzle. Default UINT64_MAX */
    SUDOLP_OPTION_MAX_MEMORY   /* bytes of workspace, at least 1. Default 1 GiB */
} sudolp_option;

typedef enum sudolp_statistic {
    SUDOLP_STAT_SOLUTIONS, /* found; a solve looks for two at most */
    SUDOLP_STAT_LP_SOLVES, /* 0 where presolve alone gave the answer */
    SUDOLP_STAT_PIVOTS,
    SUDOLP_STAT_GUESSES
} sudolp_statistic;

/* Is shown each solution that sudolp_count finds. Returning false ends the count. */
typedef bool sudolp_solution_fn(void *context, const uint8_t *grid);

SUDOLP_API sudolp_error sudolp_solver_new(sudolp_solver **solver);
SUDOLP_API void sudolp_solver_free(sudolp_solver *solver);
SUDOLP_API sudolp_error sudolp_solver_set(sudolp_solver *solver, sudolp_option option,
                                          uint64_t value);

/* For time limits and cancelling. A solve that is stopped is SUDOLP_UNDECIDED. */
SUDOLP_API void sudolp_solver_set_stop(sudolp_solver *solver, sudolp_stop_fn *stop, void *context);

/* Solves, and settles whether the solution is unique. */
SUDOLP_API sudolp_error sudolp_solve(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                     sudolp_status *status);

/* Counts solutions up to `limit`, at least 1, into SUDOLP_STAT_SOLUTIONS. The count is exact if it
 * is below the limit, `visit` let it run and the status is not SUDOLP_UNDECIDED. `visit` may be
 * NULL. */
SUDOLP_API sudolp_error sudolp_count(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                     uint64_t limit, sudolp_solution_fn *visit, void *context,
                                     sudolp_status *status);

/* The results below belong to the solver and last until its next solve. */

/* The first (`which` 0) or second (1) solution found, as a grid, or NULL. */
SUDOLP_API const uint8_t *sudolp_solver_solution(const sudolp_solver *solver, size_t which);

/* One line on the result, or "": the clues that clash, a cell where two solutions differ, or the
 * limit that was reached. */
SUDOLP_API const char *sudolp_solver_message(const sudolp_solver *solver);

SUDOLP_API uint64_t sudolp_solver_statistic(const sudolp_solver *solver,
                                            sudolp_statistic statistic);

/* "unique", "solved", "multiple", "unsolvable" or "undecided". */
SUDOLP_API const char *sudolp_status_name(sudolp_status status);

#ifdef __cplusplus
}
#endif
#endif
