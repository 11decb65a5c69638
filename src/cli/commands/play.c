/* sudolp play */
#include "cli/batch/new_puzzle.h"
#include "cli/options/command.h"
#include "cli/options/settings.h"
#include "cli/output/errors.h"
#include "cli/output/exit_code.h"
#include "cli/output/format.h"
#include "cli/play/session.h"

#include <string.h>

static bool is_sound_input(const Settings *settings) {
    if (settings->input_count > 1 || strcmp(settings->inputs[0], "-") == 0)
        return print_error("play takes one puzzle or saved game, as in 'sudolp play puzzle.txt'; "
                           "standard input is for the moves",
                           "", "");
    if (settings->seeded || settings->level != SUDOLP_LEVEL_NONE ||
        settings->difficulty != SUDOLP_DIFFICULTY_NONE ||
        settings->symmetry != SUDOLP_SYMMETRY_NONE)
        return print_error("--seed, --difficulty, --level and --symmetry are for a new puzzle, "
                           "which play deals when it is given none",
                           "", "");
    return true;
}

static ExitCode run(const Settings *settings) {
    if (settings->input_count > 0 ? !is_sound_input(settings) : !is_sound_wish(settings))
        return CODE_INVALID;
    return session_run(settings);
}

const Command PLAY = {.name = "play",
                      .help = "play a new puzzle, a given one, or a saved game",
                      .operands = " [FILE | PUZZLE]",
                      .bit = FOR_PLAY,
                      .formats = AS_GRID,
                      .run = run};
