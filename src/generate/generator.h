/* Making a puzzle: fill a grid, then take clues away for as long as it stays the only solution.
 *
 * A seed must give the same puzzle in every release. So each step is defined by random numbers and
 * by whether a puzzle has a solution, never by which solution the solver finds or by how much
 * presolve can see. Those only save solves. */
#ifndef SUDOLP_GENERATE_GENERATOR_H
#define SUDOLP_GENERATE_GENERATOR_H

#include "base/random.h"
#include "puzzle/puzzle.h"

typedef struct {
    sudolp_solver *solver;
    sudolp_puzzle *puzzle;
    sudolp_error error;
    bool halted; /* by an error or a limit; no answer since then means anything */
} Generator;

/* Whether the puzzle as it stands has a solution, which the solver then holds. */
bool slp_is_solvable(Generator *generator);

/* fill.c: makes every cell of an empty puzzle a clue. False if it has no solution, or on a halt. */
bool slp_fill(Generator *generator, uint64_t key);

/* dig.c: takes clues off a full grid until it is minimal. It leaves pencil marks that allow all. */
void slp_dig(Generator *generator, sudolp_symmetry symmetry, Random *random);

#endif
