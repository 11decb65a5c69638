/* Rating: whether the LP has one feasible point or many.
 *
 * Which vertex came up first says nothing of that. Instead the sum of the solution's own cell
 * variables is minimised. They are all 1 in no other point, so the minimum stays at their number
 * exactly when there is no other. */
#include "feedback/solver.h"

#include <stdio.h>

/* Leaves the relaxation at the minimum. */
static sudolp_level level_of_lp(sudolp_solver *solver) {
    Relaxation *relaxation = &solver->search.relaxation;
    const Program *program = &solver->program;
    Simplex *simplex = &relaxation->simplex;
    for (size_t j = 0; j < program->cell_variables; ++j) {
        const size_t cell = program->origin[j] / program->side;
        simplex->costs[j] = solver->solutions[0][cell] == program->origin[j] % program->side + 1;
    }
    slp_weigh_variables(relaxation);
    slp_relaxation_discard(relaxation); /* its tableaus rest on integer reasoning */
    if (slp_relax(relaxation, NULL, 0) != SUDOLP_LP_OPTIMAL)
        return SUDOLP_LEVEL_NONE;
    for (size_t j = 0; j < program->cell_variables; ++j)
        if (simplex->costs[j] == 1 && simplex->point[j] < 1 - WHOLE_TOLERANCE)
            return SUDOLP_LEVEL_GUESS;
    return SUDOLP_LEVEL_LP;
}

sudolp_error sudolp_rate(sudolp_solver *solver, const sudolp_puzzle *puzzle, sudolp_status *status,
                         sudolp_level *level) {
    const Options options = solver->options;
    solver->options.presolve = true;
    solver->options.model = SUDOLP_MODEL_L1;
    const sudolp_error error = sudolp_count(solver, puzzle, 2, NULL, NULL, status);
    solver->options = options;
    solver->search.guesses = solver->early_guesses;
    *level = *status == SUDOLP_MULTIPLE ? SUDOLP_LEVEL_GUESS : SUDOLP_LEVEL_NONE;
    if (*status != SUDOLP_UNIQUE)
        return error;
    *level = solver->searched ? level_of_lp(solver) : SUDOLP_LEVEL_PRESOLVE;
    if (*level == SUDOLP_LEVEL_NONE) {
        *status = SUDOLP_UNDECIDED;
        (void)snprintf(solver->message, MESSAGE_SIZE,
                       "a limit was reached before the type was settled");
    }
    return solver->budget.state == MEMORY_EXHAUSTED ? SUDOLP_ERROR_MEMORY : SUDOLP_OK;
}
