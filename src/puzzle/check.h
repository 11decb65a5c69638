/* The rules, checked in integers against the untouched puzzle. */
#ifndef SUDOLP_PUZZLE_CHECK_H
#define SUDOLP_PUZZLE_CHECK_H

#include "puzzle/puzzle.h"

/* Whether a grid is full and keeps every rule, clue and pencil mark. */
bool slp_is_solution(const sudolp_puzzle *puzzle, const uint8_t *grid);

/* Whether digits of a grid, full or not, break a rule outright. If so `message` names them. */
bool slp_find_clash(const sudolp_puzzle *puzzle, const uint8_t *grid, char message[MESSAGE_SIZE]);

#endif
