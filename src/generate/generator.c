#include "generate/generator.h"
#include "feedback/solver.h"

#include <stdio.h>

/* The solver polls the stop callback only in the simplex, which many of these solves never reach.
 */
bool slp_is_solvable(Generator *generator) {
    sudolp_solver *solver = generator->solver;
    sudolp_status status = SUDOLP_UNDECIDED;
    if (generator->halted)
        return false;
    if (solver->stop != NULL && solver->stop(solver->stop_context))
        (void)snprintf(solver->message, MESSAGE_SIZE, "the generator was stopped");
    else
        generator->error = sudolp_count(solver, generator->puzzle, 1, NULL, NULL, &status);
    generator->halted = status == SUDOLP_UNDECIDED;
    return !generator->halted && status != SUDOLP_UNSOLVABLE;
}
