/* What filling and digging share: the puzzle in the making, and their questions to the solver. */
#ifndef SUDOLP_GENERATE_GENERATOR_H
#define SUDOLP_GENERATE_GENERATOR_H

#include "formulation/presolve.h"
#include "puzzle/puzzle.h"

typedef struct {
    sudolp_solver *solver;
    sudolp_puzzle *puzzle;
    sudolp_error error;
    bool halted; /* by an error or a limit; no answer since then means anything */
} Generator;

/* Whether the puzzle as it stands has a solution, which the solver then holds. */
bool slp_is_solvable(Generator *generator);

/* Whether `solution` is the only one, and takes no more than `hardest`, which is below expert. */
bool slp_is_within(Generator *generator, const uint8_t *solution, sudolp_difficulty hardest);

/* What presolve alone makes of the puzzle, in the solver's workspace. False on a halt. */
bool slp_ask_presolve(Generator *generator, Presolved *presolved);

#endif
