/* Tells a puzzle on the command line from a path or an option. */
#ifndef SUDOLP_CLI_OPTIONS_PUZZLE_ARGUMENT_H
#define SUDOLP_CLI_OPTIONS_PUZZLE_ARGUMENT_H

#include <stdbool.h>

/* Whether an argument is meant as a puzzle, sound or not, rather than as an option or a path. */
bool looks_like_puzzle(const char *argument);

#endif
