/* The names of the columns of CSV. */
#ifndef SUDOLP_CLI_OPTIONS_COLUMNS_H
#define SUDOLP_CLI_OPTIONS_COLUMNS_H

#include "cli/options/command.h"
#include "cli/options/settings.h"
#include "cli/output/text.h"

#include <stdbool.h>

/* Those that a command writes unless --columns picks others, with commas between them. */
void add_usual_columns(Text *text, const Command *command);

/* Whether the command has all that --columns names. False after a message. */
bool columns_exist(const Settings *settings);

#endif
