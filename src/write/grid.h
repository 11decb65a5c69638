/* A grid as text: on one line, or between the walls of its blocks or cages. */
#ifndef SUDOLP_WRITE_GRID_H
#define SUDOLP_WRITE_GRID_H

#include "base/writer.h"

/* The style is any but SUDOLP_STYLE_SVG, and no digit of the grid is above the side. */
void slp_put_grid(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid,
                  sudolp_style style);

#endif
