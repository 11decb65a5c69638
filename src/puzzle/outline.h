/* Which block or cage each cell lies in, for all that draws their walls. */
#ifndef SUDOLP_PUZZLE_OUTLINE_H
#define SUDOLP_PUZZLE_OUTLINE_H

#include "puzzle/puzzle.h"

typedef struct {
    int side;
    uint16_t part[MAX_CELLS]; /* from 1, or 0 for a cell in none */
    uint16_t sum[MAX_CELLS];  /* a cage's, at its first cell; else 0 */
} Outline;

/* The boxes, or a jigsaw's regions. */
void slp_outline_blocks(const sudolp_puzzle *puzzle, Outline *outline);

/* False if there are none. */
bool slp_outline_cages(const sudolp_puzzle *puzzle, Outline *outline);

/* The part at a place, or -1 off the grid. */
static inline int slp_part_at(const Outline *outline, int row, int column) {
    const bool inside = row >= 0 && row < outline->side && column >= 0 && column < outline->side;
    return inside ? outline->part[row * outline->side + column] : -1;
}

#endif
