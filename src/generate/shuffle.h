/* A random full grid with no search, for sizes at which slp_fill takes minutes. */
#ifndef SUDOLP_GENERATE_SHUFFLE_H
#define SUDOLP_GENERATE_SHUFFLE_H

#include "puzzle/puzzle.h"

/* Makes every cell a clue, if the grid is larger than 16x16 and has boxes and no other rule. */
bool slp_fill_by_shuffling(sudolp_puzzle *puzzle, uint64_t key);

#endif
