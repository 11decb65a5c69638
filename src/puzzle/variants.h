/* The variants, as groups of cells: regions replace the boxes, and all others are added. */
#ifndef SUDOLP_PUZZLE_VARIANTS_H
#define SUDOLP_PUZZLE_VARIANTS_H

#include "puzzle/puzzle.h"

/* Whether `count` different digits of the puzzle can add up to `sum`. */
bool slp_is_possible_sum(const sudolp_puzzle *puzzle, size_t count, size_t sum);

#endif
