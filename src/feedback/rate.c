/* Rating: how far presolve gets, and then whether the LP has one feasible point or many.
 *
 * Which vertex came up first says nothing of that. Instead the sum of the solution's own cell
 * variables is minimised. They are all 1 in no other point, so the minimum stays at their number
 * exactly when there is no other. */
#include "feedback/rate.h"
#include "feedback/solver.h"

#include <stdio.h>

/* Leaves the relaxation at the minimum. */
static sudolp_difficulty difficulty_of_lp(sudolp_solver *solver, const uint8_t *solution) {
    Relaxation *relaxation = &solver->search.relaxation;
    const Program *program = &solver->program;
    Simplex *simplex = &relaxation->simplex;
    for (size_t j = 0; j < program->cell_variables; ++j) {
        const size_t cell = program->origin[j] / program->side;
        simplex->costs[j] = solution[cell] == program->origin[j] % program->side + 1;
    }
    slp_weigh_variables(relaxation);
    slp_relaxation_discard(relaxation); /* its tableaus rest on integer reasoning */
    if (slp_relax(relaxation, NULL, 0) != SUDOLP_LP_OPTIMAL)
        return SUDOLP_DIFFICULTY_NONE;
    for (size_t j = 0; j < program->cell_variables; ++j)
        if (simplex->costs[j] == 1 && simplex->point[j] < 1 - WHOLE_TOLERANCE)
            return SUDOLP_DIFFICULTY_EXPERT;
    return SUDOLP_DIFFICULTY_HARD;
}

static sudolp_difficulty difficulty_of_presolve(const sudolp_solver *solver) {
    return solver->presolved.by_singles ? SUDOLP_DIFFICULTY_EASY : SUDOLP_DIFFICULTY_MEDIUM;
}

static sudolp_error report_limit(sudolp_solver *solver) {
    (void)snprintf(solver->message, MESSAGE_SIZE,
                   "a limit was reached before the type was settled");
    return solver->budget.state == MEMORY_EXHAUSTED ? SUDOLP_ERROR_MEMORY : SUDOLP_OK;
}

sudolp_error sudolp_rate(sudolp_solver *solver, const sudolp_puzzle *puzzle, sudolp_status *status,
                         sudolp_level *level) {
    static const sudolp_level levels[] = {[SUDOLP_DIFFICULTY_NONE] = SUDOLP_LEVEL_NONE,
                                          [SUDOLP_DIFFICULTY_EASY] = SUDOLP_LEVEL_PRESOLVE,
                                          [SUDOLP_DIFFICULTY_MEDIUM] = SUDOLP_LEVEL_PRESOLVE,
                                          [SUDOLP_DIFFICULTY_HARD] = SUDOLP_LEVEL_LP,
                                          [SUDOLP_DIFFICULTY_EXPERT] = SUDOLP_LEVEL_GUESS};
    const Options options = solver->options;
    solver->options.presolve = true;
    solver->options.model = SUDOLP_MODEL_L1;
    const sudolp_error error = sudolp_count(solver, puzzle, 2, NULL, NULL, status);
    solver->options = options;
    solver->search.guesses = solver->early_guesses;
    *level = *status == SUDOLP_MULTIPLE ? SUDOLP_LEVEL_GUESS : SUDOLP_LEVEL_NONE;
    if (*status != SUDOLP_UNIQUE)
        return error;
    solver->difficulty = solver->searched ? difficulty_of_lp(solver, solver->solutions[0])
                                          : difficulty_of_presolve(solver);
    *level = levels[solver->difficulty];
    if (*level != SUDOLP_LEVEL_NONE)
        return solver->budget.state == MEMORY_EXHAUSTED ? SUDOLP_ERROR_MEMORY : SUDOLP_OK;
    *status = SUDOLP_UNDECIDED;
    return report_limit(solver);
}

sudolp_difficulty sudolp_solver_difficulty(const sudolp_solver *solver) {
    return solver->difficulty;
}

sudolp_error slp_rate_solved(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                             const uint8_t *solution, sudolp_difficulty hardest,
                             sudolp_difficulty *difficulty) {
    Relaxation *relaxation = &solver->search.relaxation;
    *difficulty = SUDOLP_DIFFICULTY_NONE;
    if (!slp_begin(solver, puzzle) || !slp_run_presolve(solver, puzzle))
        return slp_give_up(solver);
    const bool filled = solver->presolved.open_cells == 0;
    if (filled || hardest < SUDOLP_DIFFICULTY_HARD) {
        *difficulty = filled ? difficulty_of_presolve(solver) : SUDOLP_DIFFICULTY_EXPERT;
        return SUDOLP_OK;
    }
    if (!slp_reduced_program(&solver->program, &solver->shape, puzzle, &solver->presolved,
                             &solver->arena) ||
        !slp_relaxation_init(relaxation, &solver->program, NULL, &solver->tableaus))
        return slp_give_up(solver);
    relaxation->observer = solver->observer;
    relaxation->simplex.stop = solver->budget.stop;
    relaxation->simplex.stop_context = solver->budget.stop_context;
    *difficulty = difficulty_of_lp(solver, solution);
    return *difficulty == SUDOLP_DIFFICULTY_NONE ? report_limit(solver) : SUDOLP_OK;
}
