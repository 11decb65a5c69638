/* The digits that each cell has in some solution.
 *
 * Each cell in turn is asked for a solution with a digit not yet seen there, until it has none. A
 * solution settles a digit in every cell, so the guesses go for unseen ones. One refusal settles
 * all that the cell has left, and narrows the cell for the solves that follow. */
#include "feedback/solver.h"

#include <stdio.h>

typedef struct {
    sudolp_solver *solver;
    sudolp_puzzle *trial;
    uint64_t *seen; /* [cells] */
    uint64_t spent[STATISTICS];
    uint64_t max_guesses; /* for all the solves together */
    sudolp_error error;
} Survey;

static bool see_solution(void *context, const uint8_t *grid) {
    Survey *survey = context;
    for (size_t cell = 0; cell < survey->trial->cells; ++cell)
        survey->seen[cell] |= slp_bit(grid[cell] - 1U);
    return true;
}

static sudolp_status find_solutions(Survey *survey, uint64_t limit) {
    sudolp_solver *solver = survey->solver;
    sudolp_status status = SUDOLP_UNDECIDED;
    solver->options.max_guesses = survey->max_guesses - survey->spent[SUDOLP_STAT_GUESSES];
    survey->error = sudolp_count(solver, survey->trial, limit, see_solution, survey, &status);
    solver->options.max_guesses = survey->max_guesses;
    for (size_t k = 0; k < STATISTICS; ++k)
        survey->spent[k] += sudolp_solver_statistic(solver, (sudolp_statistic)k);
    return status;
}

/* False at a limit, which the solver's message names. A short solve never polls for a stop. */
static bool settle_cell(Survey *survey, size_t cell) {
    sudolp_solver *solver = survey->solver;
    const uint64_t allowed = slp_allowed(survey->trial, cell);
    sudolp_status status = SUDOLP_SOLVED;
    while (status != SUDOLP_UNSOLVABLE && (allowed & ~survey->seen[cell]) != 0) {
        if (solver->budget.stop != NULL && solver->budget.stop(solver->budget.stop_context)) {
            (void)snprintf(solver->message, MESSAGE_SIZE, "the solve was stopped");
            return false;
        }
        survey->error =
            sudolp_puzzle_set_candidates(survey->trial, cell, allowed & ~survey->seen[cell]);
        if (survey->error != SUDOLP_OK || (status = find_solutions(survey, 1)) == SUDOLP_UNDECIDED)
            return false;
        survey->trial->candidates.at[cell] = survey->seen[cell];
    }
    return true;
}

/* The solver holds two solutions, and is left with them. */
static bool settle_cells(Survey *survey) {
    sudolp_solver *solver = survey->solver;
    uint8_t solutions[2][MAX_CELLS];
    char message[sizeof solver->message];
    memcpy(solutions, solver->solutions, sizeof solutions);
    memcpy(message, solver->message, sizeof message);
    bool settled = true;
    solver->search.seen = survey->seen;
    for (size_t cell = 0; cell < survey->trial->cells && settled; ++cell)
        settled = settle_cell(survey, cell);
    solver->search.seen = NULL;
    memcpy(solver->solutions, solutions, sizeof solutions);
    if (settled)
        memcpy(solver->message, message, sizeof message);
    solver->solution_count = 2;
    solver->searched = false;
    memcpy(solver->earlier, survey->spent, sizeof solver->earlier);
    return settled;
}

sudolp_error sudolp_candidates(sudolp_solver *solver, const sudolp_puzzle *puzzle, uint64_t *masks,
                               sudolp_status *status) {
    *status = SUDOLP_UNDECIDED;
    if (puzzle == NULL || masks == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    memset(masks, 0, puzzle->cells * sizeof *masks);
    Survey survey = {.solver = solver, .seen = masks, .max_guesses = solver->options.max_guesses};
    survey.error = sudolp_puzzle_copy(puzzle, &survey.trial);
    if (survey.error == SUDOLP_OK)
        *status = find_solutions(&survey, 2);
    if (*status == SUDOLP_MULTIPLE && !settle_cells(&survey))
        *status = SUDOLP_UNDECIDED;
    solver->puzzle = puzzle;
    sudolp_puzzle_free(survey.trial);
    return survey.error;
}
