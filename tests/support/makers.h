/* Seeded clues and variants for a puzzle, drawn from a full grid that keeps its rules. */
#ifndef SUDOLP_TESTS_SUPPORT_MAKERS_H
#define SUDOLP_TESTS_SUPPORT_MAKERS_H

#include "support/test.h"

/* `count` draws of a cell, which may repeat. */
void give_clues(sudolp_puzzle *puzzle, const uint8_t *grid, Random *random, int count);

/* Runs of cells along the rows, wrapping round, with the sums of the grid. A few sums are wrong. */
void add_cages(sudolp_puzzle *puzzle, const uint8_t *grid, Random *random);

void add_custom_rows(sudolp_puzzle *puzzle, const uint8_t *grid, Random *random);

/* The boxes, with pairs of cells that hold the same digit swapped between them. */
void make_jigsaw(sudolp_puzzle *puzzle, const uint8_t *grid, Random *random);

#endif
