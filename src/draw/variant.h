/* What a variant adds to the picture of a grid whose corner is at 0, 0. */
#ifndef SUDOLP_DRAW_VARIANT_H
#define SUDOLP_DRAW_VARIANT_H

#include "base/writer.h"

/* Windows and diagonals. The rules that have no shape are named in a strip under the grid, whose
 * height is a twentieth of the grid's. */
enum {
    MOVE_RULES = SUDOLP_RULE_ANTI_KNIGHT | SUDOLP_RULE_ANTI_KING /* these have no shape to draw */
};

void slp_draw_rules(Writer *writer, const sudolp_puzzle *puzzle);
void slp_draw_cages(Writer *writer, const sudolp_puzzle *puzzle);

#endif
