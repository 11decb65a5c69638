/* One grid of a picture. Clues are black and the other digits blue. */
#ifndef SUDOLP_DRAW_GRID_H
#define SUDOLP_DRAW_GRID_H

#include "draw/svg.h"

/* One grid with its top left corner at x, y, in a picture that has been begun. It
 * shows `weights`, an LP point of side^3 values, or else `grid`. With both NULL it shows the clues
 * and pencil marks. slp_frame_of() tells the room that it needs. */
void slp_draw_grid(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid,
                   const double *weights, int x, int y);

/* The colour that stands for a weight. */
void slp_shade(Writer *writer, Rectangle area, double weight);

#endif
