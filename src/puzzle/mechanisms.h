/* The five mechanisms that every rule lowers to. Each function adds to a puzzle, on behalf of the
 * rule being lowered, and records a failure in its budget. */
#ifndef SUDOLP_PUZZLE_MECHANISMS_H
#define SUDOLP_PUZZLE_MECHANISMS_H

#include "puzzle/puzzle.h"

enum {
    MOST_CASES = 64 /* of one choice, so that a mask holds them */
};

/* ---- Allowed digits ---- */

void slp_allow(sudolp_puzzle *puzzle, size_t cell, uint64_t digits);

/* The digits from `least` to `most` that the puzzle has. */
uint64_t slp_digits_between(const sudolp_puzzle *puzzle, int least, int most);

/* ---- Groups that differ ---- */

/* At most `side` different cells, in any order. The result lasts until the next group, and is NULL
 * after a failure. */
Group *slp_add_group(sudolp_puzzle *puzzle, GroupKind kind, const Cell *cells, size_t count);

/* One more set of digits that the latest group, a GROUP_LISTED, may hold. */
void slp_list_set(sudolp_puzzle *puzzle, uint64_t digits);

/* ---- A relation between two cells or choices ---- */

/* `masks` has, for each value of `a`, the values that `b` may then take. */
void slp_relate(sudolp_puzzle *puzzle, Slot a, Slot b, const uint64_t *masks);

/* ---- A weighted sum: its terms, and then its bounds ---- */

void slp_add_weight(sudolp_puzzle *puzzle, Slot slot, size_t value, int weight);

/* `factor` times the digit of a cell. */
void slp_add_digit(sudolp_puzzle *puzzle, size_t cell, int factor);

void slp_end_sum(sudolp_puzzle *puzzle, int32_t lower, int32_t upper);

/* Adds up the weights of each variable and drops the zeros. Gives the count left, or NONE if a sum
 * is above SUDOLP_MAX_WEIGHT. */
size_t slp_merge_weights(Weight *weights, size_t count);

/* ---- A choice among cases ---- */

/* Relations and sums must leave a full grid exactly one case, or solutions would count twice. */
Slot slp_add_choice(sudolp_puzzle *puzzle, size_t cases);

/* In one case of a choice, the digit of `high` exceeds that of `low`. */
void slp_exceed_if(sudolp_puzzle *puzzle, size_t high, size_t low, Slot choice, size_t which);

#endif
