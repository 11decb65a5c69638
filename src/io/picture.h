/* Grids as SVG. Clues are black and the other digits blue. */
#ifndef SUDOLP_IO_PICTURE_H
#define SUDOLP_IO_PICTURE_H

#include "io/svg.h"

/* The width of a cell, in the units of a picture. */
enum {
    PICTURE_CELL = 120
};

/* draw_grid.c: one grid with its top left corner at x, y, in a picture that has been begun. It
 * shows `weights`, an LP point of side^3 values, or else `grid`. With both NULL it shows the clues
 * and pencil marks. */
void slp_draw_grid(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid,
                   const double *weights, int x, int y);

/* The colour that stands for a weight. */
void slp_shade(Writer *writer, Rectangle area, double weight);

/* draw_variant.c: parts of a grid whose corner is at 0, 0. */

/* Windows and diagonals. The rules that have no shape are named in a strip under the grid, whose
 * height is a twentieth of the grid's. */
void slp_draw_rules(Writer *writer, const sudolp_puzzle *puzzle);
void slp_draw_cages(Writer *writer, const sudolp_puzzle *puzzle);

/* picture.c: whole pictures. */

/* The puzzle and, unless it is just the clues, a grid beside it. */
void slp_draw_beside(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid);

/* The puzzle, the first LP's point (side^3 weights) and the solution. A NULL is left out. */
void slp_draw_point(Writer *writer, const sudolp_puzzle *puzzle, const double *weights,
                    const uint8_t *solution);

#endif
