/* A backtracking counter to check the solver against. It reads only a puzzle's data, and shares
 * no logic with the library. */
#ifndef SUDOLP_TESTS_SUPPORT_BRUTE_FORCE_H
#define SUDOLP_TESTS_SUPPORT_BRUTE_FORCE_H

#include "support/test.h"

/* The number of solutions, or `limit` if there are more. */
uint64_t brute_force_count(const sudolp_puzzle *puzzle, uint64_t limit);

/* Writes a random solution into `grid`. The puzzle must have one. */
void brute_force_fill(const sudolp_puzzle *puzzle, Random *random, uint8_t *grid);

/* Fails unless the grid is full and keeps every rule, clue and pencil mark. */
void assert_solution(const sudolp_puzzle *puzzle, const uint8_t *grid);

#endif
