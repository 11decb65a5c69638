/* The values of options, as they are typed. */
#ifndef SUDOLP_CLI_OPTIONS_VALUES_H
#define SUDOLP_CLI_OPTIONS_VALUES_H

#include "cli/options/settings.h"
#include "cli/options/table.h"

#include <stdbool.h>
#include <stdint.h>

/* NULL if the value was stored, or else what it should have been. */
const char *store_value(const Option *option, const char *value, Settings *settings);

/* Reads digits off the front of `*text`. */
bool take_number(const char **text, uint64_t *number);

/* These read the whole of a text. A choice is a position among the a|b|c of `choices`. */
bool parse_number(const char *text, uint64_t least, uint64_t *number);
bool parse_box(const char *text, Box *box);
bool parse_choice(const char *text, const char *choices, unsigned *choice);

#endif
