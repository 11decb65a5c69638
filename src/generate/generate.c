/* sudolp_generate, and the one question that its steps put to the solver. */
#include "feedback/solver.h"
#include "generate/generator.h"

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

static void clear(sudolp_puzzle *puzzle) {
    memset(puzzle->clues.at, 0, puzzle->cells);
    puzzle->candidates.size = 0;
}

sudolp_error sudolp_generate(sudolp_solver *solver, sudolp_puzzle *puzzle, uint64_t seed,
                             uint64_t number, sudolp_symmetry symmetry, sudolp_status *status,
                             sudolp_level *level) {
    *status = SUDOLP_UNDECIDED;
    *level = SUDOLP_LEVEL_NONE;
    if (puzzle == NULL || (unsigned)symmetry > SUDOLP_SYMMETRY_DIAGONAL)
        return SUDOLP_ERROR_ARGUMENT;
    /* Mixed twice, so that neither nearby seeds nor nearby numbers share a stream. */
    Random random = {seed};
    random = (Random){slp_random(&random) + number};
    random = (Random){slp_random(&random)};

    Generator generator = {.solver = solver, .puzzle = puzzle};
    clear(puzzle);
    const bool filled = slp_fill(&generator, slp_random(&random));
    if (filled)
        slp_dig(&generator, symmetry, &random);
    puzzle->candidates.size = 0;
    if (!generator.halted && filled)
        generator.error = sudolp_rate(solver, puzzle, status, level);
    else if (!generator.halted)
        *status = SUDOLP_UNSOLVABLE;
    if (*status != SUDOLP_UNIQUE) {
        clear(puzzle);
        solver->solution_count = 0;
    }
    return generator.error;
}
