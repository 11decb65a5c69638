/* What a variant adds to the picture of a grid whose corner is at 0, 0. */
#ifndef SUDOLP_DRAW_VARIANT_H
#define SUDOLP_DRAW_VARIANT_H

#include "base/writer.h"

/* The room that a grid takes with its outside clues and its legend. The grid's corner is `margin`
 * from the left and from the top. */
typedef struct {
    int margin, width, height;
} Frame;

Frame slp_frame_of(const sudolp_puzzle *puzzle);

/* What lies under the digits and the grid's lines, and what lies over them. */
void slp_draw_under(Writer *writer, const sudolp_puzzle *puzzle);
void slp_draw_over(Writer *writer, const sudolp_puzzle *puzzle);

#endif
