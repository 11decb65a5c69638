/* One sitting of `play`: sets the game up, then reads and answers the player's lines. */
#ifndef SUDOLP_CLI_PLAY_SESSION_H
#define SUDOLP_CLI_PLAY_SESSION_H

#include "cli/options/settings.h"
#include "cli/output/exit_code.h"

/* Plays the one input, or a new puzzle if there is none. */
ExitCode session_run(const Settings *stated);

#endif
