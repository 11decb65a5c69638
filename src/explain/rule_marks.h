/* The candidates that a rule takes at a glance: those that it never allows in a cell, as an odd
 * cell's 2, and the clues of its groups, as a 5 a knight's move away. */
#ifndef SUDOLP_EXPLAIN_RULE_MARKS_H
#define SUDOLP_EXPLAIN_RULE_MARKS_H

#include "puzzle/puzzle.h"

/* Sets a mask for each cell. `scratch` is a copy of the puzzle, and good for nothing else after.
 * False if memory runs out. */
bool slp_taken_by_rule(const sudolp_puzzle *puzzle, size_t index, sudolp_puzzle *scratch,
                       uint64_t *taken);

/* Adds the clues of a group to the masks of its cells. */
void slp_take_clues(const sudolp_puzzle *puzzle, const Group *group, uint64_t *taken);

#endif
