/* A puzzle's rules as a player would point to them. A rule is its index among those stated. */
#ifndef SUDOLP_EXPLAIN_RULE_NAMES_H
#define SUDOLP_EXPLAIN_RULE_NAMES_H

#include "formulation/shape.h"

/* "the thermo at r1c1", or "the anti-knight rule". */
Name slp_rule_name(const sudolp_puzzle *puzzle, size_t index);

/* The rule whose case or set of digits a column of the whole program stands for. */
size_t slp_rule_of_column(const Shape *shape, const sudolp_puzzle *puzzle, size_t column);

#endif
