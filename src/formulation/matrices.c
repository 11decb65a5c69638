#include "formulation/matrices.h"

#include <math.h>

void slp_add_cell_variables(Model *model, const sudolp_puzzle *puzzle) {
    for (size_t j = 0; j < puzzle->cells * puzzle->side; ++j)
        slp_model_add_column(model, 0, 0, 1);
}

/* For each group of a kind and each digit: the digit's variables over the group sum to 1. */
static void add_group_rows(Model *model, const sudolp_puzzle *puzzle, GroupKind kind) {
    for (size_t g = 0; g < puzzle->groups.size; ++g) {
        const Group *group = &puzzle->groups.at[g];
        const Cell *cells = slp_members(puzzle, group);
        for (size_t digit = 1; group->kind == kind && digit <= puzzle->side; ++digit) {
            for (size_t k = 0; k < group->size; ++k)
                slp_model_add_term(model, slp_variable(puzzle, cells[k], digit), 1);
            slp_model_end_row(model, 1, 1);
        }
    }
}

void slp_add_row_matrix(Model *model, const sudolp_puzzle *puzzle) {
    add_group_rows(model, puzzle, GROUP_ROW);
}

void slp_add_column_matrix(Model *model, const sudolp_puzzle *puzzle) {
    add_group_rows(model, puzzle, GROUP_COLUMN);
}

void slp_add_block_matrix(Model *model, const sudolp_puzzle *puzzle) {
    add_group_rows(model, puzzle, GROUP_BLOCK);
}

static void add_digits_row(Model *model, const sudolp_puzzle *puzzle, size_t cell, uint64_t digits,
                           double sum) {
    for (; digits != 0; digits &= digits - 1)
        slp_model_add_term(model, slp_variable(puzzle, cell, slp_lowest_bit(digits) + 1), 1);
    slp_model_end_row(model, sum, sum);
}

void slp_add_cell_matrix(Model *model, const sudolp_puzzle *puzzle) {
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        add_digits_row(model, puzzle, cell, slp_low_bits(puzzle->side), 1);
}

void slp_add_clue_matrix(Model *model, const sudolp_puzzle *puzzle) {
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        if (puzzle->clues.at[cell] != 0)
            add_digits_row(model, puzzle, cell, slp_bit(puzzle->clues.at[cell] - 1U), 1);
}

void slp_add_marks_matrix(Model *model, const sudolp_puzzle *puzzle) {
    for (size_t cell = 0; cell < puzzle->candidates.size; ++cell) {
        const uint64_t ruled_out = slp_low_bits(puzzle->side) & ~puzzle->candidates.at[cell];
        if (ruled_out != 0)
            add_digits_row(model, puzzle, cell, ruled_out, 0);
    }
}

void slp_add_l1_matrix(Model *model, size_t count) {
    const size_t first_t = model->columns.size;
    for (size_t j = 0; j < count; ++j)
        slp_model_add_column(model, 1, -HUGE_VAL, HUGE_VAL);
    for (int sign = 1; sign >= -1; sign -= 2)
        for (size_t j = 0; j < count; ++j) {
            slp_model_add_term(model, j, sign);
            slp_model_add_term(model, first_t + j, -1);
            slp_model_end_row(model, -HUGE_VAL, 0);
        }
}
