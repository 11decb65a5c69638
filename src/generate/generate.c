/* Making a puzzle: fill a grid, then take clues away for as long as it stays the only solution.
 *
 * A seed must give the same puzzle in every release. So each step is defined by random numbers and
 * by whether a puzzle has a solution, never by which solution the solver finds or by how much
 * presolve can see. Those only save solves. A bound on the difficulty is the exception: it makes
 * the definitions of the difficulties part of what a seed means. */
#include "feedback/solver.h"
#include "generate/dig.h"
#include "generate/fill.h"
#include "generate/shuffle.h"

static void clear(sudolp_puzzle *puzzle) {
    memset(puzzle->clues.at, 0, puzzle->cells);
    puzzle->candidates.size = 0;
}

sudolp_error sudolp_generate(sudolp_solver *solver, sudolp_puzzle *puzzle, uint64_t seed,
                             uint64_t number, sudolp_symmetry symmetry, sudolp_status *status,
                             sudolp_level *level) {
    return sudolp_generate_up_to(solver, puzzle, seed, number, symmetry, SUDOLP_DIFFICULTY_EXPERT,
                                 status, level);
}

sudolp_error sudolp_generate_up_to(sudolp_solver *solver, sudolp_puzzle *puzzle, uint64_t seed,
                                   uint64_t number, sudolp_symmetry symmetry,
                                   sudolp_difficulty hardest, sudolp_status *status,
                                   sudolp_level *level) {
    *status = SUDOLP_UNDECIDED;
    *level = SUDOLP_LEVEL_NONE;
    if (puzzle == NULL || (unsigned)symmetry > SUDOLP_SYMMETRY_DIAGONAL ||
        hardest < SUDOLP_DIFFICULTY_EASY || hardest > SUDOLP_DIFFICULTY_EXPERT)
        return SUDOLP_ERROR_ARGUMENT;
    /* Mixed twice, so that neither nearby seeds nor nearby numbers share a stream. */
    Random random = {seed};
    random = (Random){slp_random(&random) + number};
    random = (Random){slp_random(&random)};

    Generator generator = {.solver = solver, .puzzle = puzzle};
    clear(puzzle);
    const uint64_t key = slp_random(&random);
    const bool filled =
        (hardest < SUDOLP_DIFFICULTY_EXPERT && slp_fill_by_shuffling(puzzle, key)) ||
        slp_fill(&generator, key);
    if (filled)
        slp_dig(&generator, symmetry, hardest, &random);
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
