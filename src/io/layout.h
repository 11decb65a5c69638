/* Which block or cage each cell lies in, for all that draws their outlines. */
#ifndef SUDOLP_IO_LAYOUT_H
#define SUDOLP_IO_LAYOUT_H

#include "puzzle/puzzle.h"

typedef struct {
    int side;
    uint16_t part[MAX_CELLS]; /* from 1, or 0 for a cell in none */
    uint16_t sum[MAX_CELLS];  /* a cage's, at its first cell; else 0 */
} Layout;

/* The boxes, or a jigsaw's regions. */
void slp_lay_out_blocks(const sudolp_puzzle *puzzle, Layout *layout);

/* False if there are none. */
bool slp_lay_out_cages(const sudolp_puzzle *puzzle, Layout *layout);

/* The part at a place, or -1 off the grid. */
static inline int slp_part_at(const Layout *layout, int row, int column) {
    const bool inside = row >= 0 && row < layout->side && column >= 0 && column < layout->side;
    return inside ? layout->part[row * layout->side + column] : -1;
}

#endif
