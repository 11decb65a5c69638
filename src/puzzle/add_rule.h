/* Adding a rule to a puzzle: its arguments are checked, kept, and lowered. */
#ifndef SUDOLP_PUZZLE_ADD_RULE_H
#define SUDOLP_PUZZLE_ADD_RULE_H

#include "puzzle/rule.h"

enum {
    MOST_RULE_CELLS = MAX_CELLS,
    LARGEST_RULE_NUMBER = 1000000
};

/* `rule->puzzle` is not used. A malformed rule is SUDOLP_ERROR_ARGUMENT, and `cause` then goes on
 * from the rule's name: "has r1c1 twice". After any error the puzzle is as it was. */
sudolp_error slp_add_rule(sudolp_puzzle *puzzle, const Rule *rule, char cause[MESSAGE_SIZE]);

#endif
