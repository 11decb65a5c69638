/* Whole pictures: grids side by side, each under a caption. */
#ifndef SUDOLP_DRAW_PANELS_H
#define SUDOLP_DRAW_PANELS_H

#include "base/writer.h"

/* The puzzle and, unless it is just the clues, a grid beside it. */
void slp_draw_beside(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid);

/* The puzzle, the first LP's point (side^3 weights) and the solution. A NULL is left out. */
void slp_draw_point(Writer *writer, const sudolp_puzzle *puzzle, const double *weights,
                    const uint8_t *solution);

#endif
