/* Reads the command line by the table of options, and refuses what does not go together. */
#ifndef SUDOLP_CLI_OPTIONS_ARGUMENTS_H
#define SUDOLP_CLI_OPTIONS_ARGUMENTS_H

#include "cli/options/command.h"
#include "cli/options/settings.h"

#include <stdbool.h>

/* Moves the inputs to the front of argv. False after a message on wrong usage. */
bool parse_arguments(int argc, char **argv, const Command *const *commands, Settings *settings);

#endif
