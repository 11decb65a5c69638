/* The model that the in-process peers share. Variable cell * side + digit - 1 says that the cell
 * holds the digit. A rule is `side` variables, of which exactly one is true. */
#ifndef SUDOLP_BENCH_PEER_H
#define SUDOLP_BENCH_PEER_H

#include <stdbool.h>

enum {
    MAX_SIDE = 64,
    MAX_CELLS = MAX_SIDE * MAX_SIDE,
    KILLER_SIDE = 9,
    MAX_COMBINATIONS = 126 /* 4 digits of 9 */
};

/* A killer's. Bit d of a combination stands for digit d + 1. */
typedef struct {
    int size, cells[KILLER_SIDE];
    int code, sum; /* as the input has it; a sum of 0 stands for any */
    int combination_count, combinations[MAX_COMBINATIONS];
} Cage;

typedef struct {
    int box, side;
    int cells[MAX_CELLS];              /* row by row, with 0 for a blank */
    bool struck[MAX_CELLS * MAX_SIDE]; /* the variables that pencil marks rule out */
    int cage_count;
    Cage cages[KILLER_SIDE * KILLER_SIDE];
} Puzzle;

int variable_count(const Puzzle *puzzle);
int rule_count(const Puzzle *puzzle);
/* The k-th variable of a rule. */
int rule_variable(const Puzzle *puzzle, int rule, int k);
bool is_clue(const Puzzle *puzzle, int variable);
void set_true(Puzzle *puzzle, int variable);

/* Each peer defines this. It fills the blanks, or leaves them if it finds no solution, and returns
 * the processor seconds spent in solving, without those spent in stating the model. */
double solve(Puzzle *puzzle);

#endif
