/* The names of the rules that a picture does not tell by their marks. */
#ifndef SUDOLP_DRAW_LEGEND_H
#define SUDOLP_DRAW_LEGEND_H

#include "draw/svg.h"
#include "puzzle/rule.h"

/* 0 if there is nothing to name. */
int slp_legend_height(const sudolp_puzzle *puzzle);

/* No wider than the grid, which starts at x = 0. */
void slp_draw_legend(Writer *writer, const sudolp_puzzle *puzzle, int top);

/* The one number that all rules of a kind have, or -1. */
int slp_shared_number(const sudolp_puzzle *puzzle, const RuleKind *kind);

#endif
