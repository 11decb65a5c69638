/* Seeded puzzles with any kinds of rule, and their solutions by brute force. */
#ifndef SUDOLP_TESTS_SUPPORT_SKETCHES_H
#define SUDOLP_TESTS_SUPPORT_SKETCHES_H

#include "support/definitions.h"

/* The definition for an entry of the library's table, or NULL past the last. */
const Definition *kind_at(size_t index);
const Definition *draw_kind(Random *random);

/* A sketch with no claims, perhaps a jigsaw, and a grid for it. If it can, the grid keeps `kind`.
 */
void start_sketch(Sketch *sketch, int box_rows, int box_columns, const Definition *kind,
                  Random *random, uint8_t *grid);

/* Adds a claim, unless the sketch cannot take that kind. With a grid, it tries to find one that the
 * grid keeps, which may need marks on some sides. */
void add_claim(Sketch *sketch, const Definition *kind, Random *random, const uint8_t *grid);

sudolp_error state_claim(sudolp_puzzle *puzzle, const Claim *claim);

/* The claims and the regions are added in a random order. `clues` may be NULL. */
sudolp_puzzle *puzzle_of(const Sketch *sketch, const uint8_t *clues, Random *random);

typedef struct {
    int grids;     /* that keep the clues, rows, columns and regions */
    int solutions; /* those of them that keep the claims */
} Tally;

/* It stops at `limit` grids. */
Tally count_sketch(const Sketch *sketch, const uint8_t *clues, int limit);

/* Takes clues from a grid until fewer than `limit` grids keep them. */
Tally draw_clues(const Sketch *sketch, const uint8_t *grid, int limit, Random *random,
                 uint8_t *clues);

#endif
