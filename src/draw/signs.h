/* Small marks in cells and between them. */
#ifndef SUDOLP_DRAW_SIGNS_H
#define SUDOLP_DRAW_SIGNS_H

#include "draw/canvas.h"

Painter slp_paint_circle, slp_paint_square, slp_paint_chevrons, slp_paint_dot, slp_paint_letter,
    slp_paint_corner;

/* The number of a line, on its first step, unless the legend can give it. */
Painter slp_paint_line_number;

#endif
