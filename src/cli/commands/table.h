/* The table of commands. A new command is a file in this folder that defines a Command, an entry
 * in table.c, and a FOR_ bit in options/command.h. */
#ifndef SUDOLP_CLI_COMMANDS_TABLE_H
#define SUDOLP_CLI_COMMANDS_TABLE_H

#include "cli/options/command.h"

/* Ends with NULL. The first is the default. */
extern const Command *const COMMANDS[];

#endif
