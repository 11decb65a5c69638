#include "generate/generator.h"
#include "feedback/rate.h"
#include "feedback/solver.h"

#include <stdio.h>

/* A short solve never polls the stop function, and a puzzle takes thousands of them. */
static bool may_go_on(Generator *generator) {
    sudolp_solver *solver = generator->solver;
    const Budget *budget = &solver->budget;
    if (!generator->halted && budget->stop != NULL && budget->stop(budget->stop_context)) {
        (void)snprintf(solver->message, MESSAGE_SIZE, "the generator was stopped");
        generator->halted = true;
    }
    return !generator->halted;
}

bool slp_is_solvable(Generator *generator) {
    sudolp_status status = SUDOLP_UNDECIDED;
    if (may_go_on(generator))
        generator->error =
            sudolp_count(generator->solver, generator->puzzle, 1, NULL, NULL, &status);
    generator->halted = status == SUDOLP_UNDECIDED;
    return !generator->halted && status != SUDOLP_UNSOLVABLE;
}

bool slp_is_within(Generator *generator, const uint8_t *solution, sudolp_difficulty hardest) {
    sudolp_difficulty difficulty = SUDOLP_DIFFICULTY_NONE;
    if (may_go_on(generator))
        generator->error =
            slp_rate_solved(generator->solver, generator->puzzle, solution, hardest, &difficulty);
    generator->halted = difficulty == SUDOLP_DIFFICULTY_NONE;
    return !generator->halted && difficulty <= hardest;
}

bool slp_ask_presolve(Generator *generator, Presolved *presolved) {
    sudolp_solver *solver = generator->solver;
    if (!may_go_on(generator))
        return false;
    if (slp_begin(solver, generator->puzzle) &&
        slp_presolve(&solver->shape, generator->puzzle, &solver->arena, NULL, NULL, presolved))
        return true;
    generator->error = slp_give_up(solver);
    generator->halted = true;
    return false;
}
