/* Marks that cover or enclose cells. One that overlaps another lies further inside the cells. */
#ifndef SUDOLP_DRAW_AREAS_H
#define SUDOLP_DRAW_AREAS_H

#include "draw/canvas.h"

Painter slp_paint_tint, slp_paint_shade, slp_paint_clone, slp_paint_cage, slp_paint_cage_sum;

#endif
