/* What the player can type. A command is read whole before it changes anything. */
#ifndef SUDOLP_CLI_PLAY_PLAYER_COMMANDS_H
#define SUDOLP_CLI_PLAY_PLAYER_COMMANDS_H

#include "cli/batch/worker.h"
#include "cli/output/text.h"
#include "cli/play/game.h"

#include <stdbool.h>

/* What the commands act on: one sitting of `play`. */
typedef struct {
    Game game;
    Worker worker;
    Text out, err; /* the answer to the current line */
    Text path;     /* where a bare `save` goes, or empty */
    bool colored, interactive;
    bool unsaved, save_failed;
    bool warned; /* the line before was a `quit` that was held back */
    bool over;
} Session;

void run_player_command(Session *session, char *line);

/* Whether leaving now would lose something that the player may want. */
bool has_work_to_lose(const Session *session);

#endif
