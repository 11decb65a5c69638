/* The constraint matrices of the reports, a function each.
 *
 * Variable cell * side + digit - 1 is 1 where the cell holds the digit. Each function appends its
 * rows to a model that already has those columns. */
#ifndef SUDOLP_FORMULATION_MATRICES_H
#define SUDOLP_FORMULATION_MATRICES_H

#include "lp/model.h"
#include "puzzle/puzzle.h"

static inline size_t slp_variable(const sudolp_puzzle *puzzle, size_t cell, size_t digit) {
    return cell * puzzle->side + digit - 1;
}

/* The columns of the cells, and then of the cases of choices: 0 <= x <= 1, at no cost. */
void slp_add_variables(Model *model, const sudolp_puzzle *puzzle);

/* A digit's variables over a group, for the row under construction. */
void slp_add_group_terms(Model *model, const sudolp_puzzle *puzzle, const Group *group,
                         size_t digit);

/* For each digit: its variables over the group sum to at most 1, and in a region to exactly 1. */
void slp_add_group_rows(Model *model, const sudolp_puzzle *puzzle, const Group *group);

/* side^2 rows each: every digit once in every row, column and block of the grid. */
void slp_add_row_matrix(Model *model, const sudolp_puzzle *puzzle);
void slp_add_column_matrix(Model *model, const sudolp_puzzle *puzzle);
void slp_add_block_matrix(Model *model, const sudolp_puzzle *puzzle);

/* side^2 rows: one digit in every cell. */
void slp_add_cell_matrix(Model *model, const sudolp_puzzle *puzzle);

/* The mechanisms of rules: `side` rows for each plain group, and one for each choice or sum. */
void slp_add_group_matrix(Model *model, const sudolp_puzzle *puzzle);
void slp_add_choice_matrix(Model *model, const sudolp_puzzle *puzzle);
void slp_add_weighted_matrix(Model *model, const sudolp_puzzle *puzzle);

/* A row x = 1 for each clue. */
void slp_add_clue_matrix(Model *model, const sudolp_puzzle *puzzle);

/* A row for each cell whose pencil marks or rules rule digits out: their variables sum to 0. */
void slp_add_marks_matrix(Model *model, const sudolp_puzzle *puzzle);

/* For each of the first `count` columns x, a new column t of cost 1 with x - t <= 0 and
 * -x - t <= 0. At an optimum t = |x|. */
void slp_add_l1_matrix(Model *model, size_t count);

#endif
