/* The board of `play`: the library's boxed grid, with numbers to name the cells by. */
#ifndef SUDOLP_CLI_PLAY_BOARD_H
#define SUDOLP_CLI_PLAY_BOARD_H

#include "cli/output/text.h"
#include "cli/play/game.h"

#include <stdbool.h>

/* Any cages, the grid with its rows and columns numbered, the rules and the marks. */
void draw_board(Text *text, const Game *game, bool colored);

#endif
