/* The layout of rules that `generate` is given to find clues for. */
#ifndef SUDOLP_CLI_BATCH_LAYOUT_H
#define SUDOLP_CLI_BATCH_LAYOUT_H

#include "cli/options/settings.h"
#include "sudolp/sudolp.h"

/* The one puzzle of the first input: a file, "-", or the text itself. NULL after a message. */
sudolp_puzzle *read_layout(const Settings *settings);

#endif
