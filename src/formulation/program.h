/* A puzzle as a 0/1 program: its solutions are the integer points of these rows. Coefficients and
 * bounds are whole numbers, so arithmetic on them can be exact. */
#ifndef SUDOLP_FORMULATION_PROGRAM_H
#define SUDOLP_FORMULATION_PROGRAM_H

#include "formulation/presolve.h"

/* The arrays belong to the arena that was given. */
typedef struct {
    Model model; /* every column is bounded by 0 and 1 */
    Model core; /* all that an LP needs of it: the corner without MATRIX_PRESENCE, after presolve */
    const sudolp_puzzle *puzzle;
    const Shape *shape;
    size_t side, cells;
    size_t cell_variables;     /* the first columns, which stand for a digit in a cell */
    Index *origin;             /* [columns] each one's column in the whole program */
    Index *source;             /* [rows] each one's row in the whole program */
    size_t ends[MATRIX_COUNT]; /* the row of the whole program after each matrix */
    const uint8_t *filled;     /* [cells] the digits that presolve fixed */
} Program;

/* The rule rows, then the clues and pencil marks as rows. False if memory runs out. */
bool slp_whole_program(Program *program, const Shape *shape, const sudolp_puzzle *puzzle,
                       Arena *arena);

/* The variables that presolve left free, and the rule rows that still bind them. */
bool slp_reduced_program(Program *program, const Shape *shape, const sudolp_puzzle *puzzle,
                         const Presolved *presolved, Arena *arena);

Matrix slp_matrix_of(const Program *program, size_t row);

/* The first row of this matrix or a later one. */
size_t slp_first_row_of(const Program *program, size_t matrix);

/* For a row from MATRIX_GROUP to MATRIX_PAIR, the index of its group, choice, sum or pair. */
static inline size_t slp_owner_of(const Program *program, size_t row) {
    return program->shape->owners.at[program->source[row] - program->ends[MATRIX_CELL]];
}

/* The rule that such a row comes from, and its kind; NONE and NULL for any other row. */
size_t slp_rule_of_row(const Program *program, size_t row);
const RuleKind *slp_kind_of_row(const Program *program, size_t row);

/* For each variable of a cell or a choice, the row that says that it takes one value. */
Index *slp_find_homes(const Program *program, Arena *arena);

/* The variables of a cell are consecutive. Gives the one after those of `first`'s cell. */
size_t slp_end_of_cell(const Program *program, size_t first);

size_t slp_open_cells(const Program *program);

/* Whether a row is one of the core's that the rows outside the core say again, in smaller steps. */
bool slp_is_restated(const Program *program, size_t row);

/* Extends a point of the core to all columns. */
void slp_complete_point(const Program *program, double *point);

/* A point of the program as side^3 weights, with the cells that presolve filled. */
void slp_expand_point(const Program *program, const double *point, double *weights);

/* The grid that a 0/1 point stands for. A cell with no digit, or several, is left blank. */
void slp_decode(const Program *program, const bool *ones, uint8_t *grid);

#endif
