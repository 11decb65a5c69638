/* Marks that run through the centres of cells. */
#ifndef SUDOLP_DRAW_LINES_H
#define SUDOLP_DRAW_LINES_H

#include "draw/canvas.h"

Painter slp_paint_diagonal, slp_paint_line, slp_paint_bulb, slp_paint_arrow, slp_paint_rings,
    slp_paint_diamonds;

#endif
