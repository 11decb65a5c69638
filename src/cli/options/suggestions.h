/* Advice on a word of the command line that may be a slip. Each function adds
 * "; did you mean ...?" if it has a guess. */
#ifndef SUDOLP_CLI_OPTIONS_SUGGESTIONS_H
#define SUDOLP_CLI_OPTIONS_SUGGESTIONS_H

#include "cli/options/command.h"
#include "cli/output/text.h"

void advise_on_option(Text *text, const char *word);
void advise_on_missing_file(Text *text, const Command *const *commands, const char *word);

#endif
