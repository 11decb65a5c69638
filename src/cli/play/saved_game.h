/* Opens and saves games. Both functions leave the cause of a failure in `message`. */
#ifndef SUDOLP_CLI_PLAY_SAVED_GAME_H
#define SUDOLP_CLI_PLAY_SAVED_GAME_H

#include "cli/options/settings.h"
#include "cli/output/text.h"
#include "cli/play/game.h"

#include <stdbool.h>

/* Opens a saved game, a file of one puzzle, or a puzzle given as an argument. The board is not set
 * until the solution is, and the moves are replayed. `message` also gets the reader's notes. */
bool game_open(Game *game, const char *input, const Settings *settings, bool *resumed,
               Text *message);
bool game_save(const Game *game, const char *path, Text *message);

#endif
