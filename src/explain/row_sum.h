/* A weighted sum of a puzzle's rows, and what it rules out. Whatever the weights, every solution
 * meets the sum, so this exact arithmetic is all that a reason rests on. */
#ifndef SUDOLP_EXPLAIN_ROW_SUM_H
#define SUDOLP_EXPLAIN_ROW_SUM_H

#include "formulation/program.h"

enum {
    MAX_SUM_ROWS = 24,
    MAX_WEIGHT = 64
};

/* A positive weight takes the row's lower bound, and a negative one its upper. */
typedef struct {
    Index row;
    int32_t weight;
} WeightedRow;

typedef struct {
    size_t count;
    WeightedRow rows[MAX_SUM_ROWS];
} RowSum;

/* The rules, and what is known of each variable. It points into itself, so it cannot be copied. */
typedef struct {
    const sudolp_puzzle *puzzle;
    Budget budget;
    Arena arena;
    Program program;    /* the whole program, and after it the total of each group that has one */
    size_t first_total; /* the row at which those start */
    size_t *total_of;   /* [groups] that row, or NONE */
    Incidence incidence;
    uint8_t *values; /* [columns] of Value */

    bool *usable; /* [first_total] the rows that a refutation may take */

    /* The latest sum. */
    int64_t *combined; /* [columns] its coefficients on the open variables */
    bool *is_touched;  /* [columns] */
    Index *touched, *ruled_out;
    size_t touched_count, ruled_out_count;
    int64_t *most; /* [2 * slots] scratch */
} Position;

/* Starts from the clues, with all else open. False if memory runs out; free it either way. */
bool slp_position_init(Position *position, const Shape *shape, const sudolp_puzzle *puzzle);
void slp_position_free(Position *position);

/* Whether a row is a rule, and not a clue, a total, or a rule said again for the search. */
bool slp_is_rule_row(const Position *position, size_t row);

/* Whether a row only counts variables, as opposed to weighing them. */
bool slp_is_count(const Position *position, size_t row);

/* Lists in `ruled_out` the open variables that the sum cannot be met with. False if it cannot be
 * met at all. */
bool slp_add_up(Position *position, const RowSum *sum);

/* Sets those variables to 0. */
void slp_cross_off(Position *position);

#endif
