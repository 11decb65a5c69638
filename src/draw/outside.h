/* Clues outside the grid. */
#ifndef SUDOLP_DRAW_OUTSIDE_H
#define SUDOLP_DRAW_OUTSIDE_H

#include "draw/canvas.h"

Painter slp_paint_outside;

/* How far they reach from the grid on any side, and under it. Both are 0 if there are none. */
typedef struct {
    int around, under;
} Margins;

Margins slp_outside_margins(const sudolp_puzzle *puzzle);

#endif
