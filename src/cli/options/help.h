/* --help, printed from the tables of commands and options. */
#ifndef SUDOLP_CLI_OPTIONS_HELP_H
#define SUDOLP_CLI_OPTIONS_HELP_H

#include "cli/options/command.h"

#include <stdio.h>

void print_usage(FILE *file);
void print_help(const Command *const *commands);
void print_command_help(const Command *command);

#endif
