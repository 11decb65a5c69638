/* The names of the rules. */
#ifndef SUDOLP_PUZZLE_RULE_NAMES_H
#define SUDOLP_PUZZLE_RULE_NAMES_H

#include "base/span.h"
#include "base/writer.h"

/* The sudolp_rule of a name in either case, or 0. */
unsigned slp_rule_named(Span name);

/* The names of some rules, with a comma and a space between them. */
void slp_put_rules(Writer *writer, unsigned rules);

#endif
