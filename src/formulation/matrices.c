#include "formulation/matrices.h"

#include <math.h>

void slp_add_variables(Model *model, const sudolp_puzzle *puzzle) {
    for (size_t j = 0; j < slp_variable_count(puzzle); ++j)
        slp_model_add_column(model, 0, 0, 1);
}

void slp_add_group_terms(Model *model, const sudolp_puzzle *puzzle, const Group *group,
                         size_t digit) {
    for (size_t k = 0; k < group->size; ++k)
        slp_model_add_term(model, slp_variable(puzzle, slp_members(puzzle, group)[k], digit), 1);
}

void slp_add_group_rows(Model *model, const sudolp_puzzle *puzzle, const Group *group) {
    if (!slp_count_work(model->budget, puzzle->side * group->size * sizeof(Term)))
        return;
    for (size_t digit = 1; digit <= puzzle->side; ++digit) {
        slp_add_group_terms(model, puzzle, group, digit);
        slp_model_end_row(model, group->size == puzzle->side ? 1 : -HUGE_VAL, 1);
    }
}

static void add_rows_of_kind(Model *model, const sudolp_puzzle *puzzle, GroupKind kind) {
    for (size_t g = 0; g < puzzle->groups.size; ++g)
        if (puzzle->groups.at[g].kind == kind)
            slp_add_group_rows(model, puzzle, &puzzle->groups.at[g]);
}

void slp_add_row_matrix(Model *model, const sudolp_puzzle *puzzle) {
    add_rows_of_kind(model, puzzle, GROUP_ROW);
}

void slp_add_column_matrix(Model *model, const sudolp_puzzle *puzzle) {
    add_rows_of_kind(model, puzzle, GROUP_COLUMN);
}

void slp_add_block_matrix(Model *model, const sudolp_puzzle *puzzle) {
    add_rows_of_kind(model, puzzle, slp_is_jigsaw(puzzle) ? GROUP_REGION : GROUP_BLOCK);
}

void slp_add_group_matrix(Model *model, const sudolp_puzzle *puzzle) {
    add_rows_of_kind(model, puzzle, GROUP_PLAIN);
}

void slp_add_choice_matrix(Model *model, const sudolp_puzzle *puzzle) {
    for (size_t i = 0; i < puzzle->choices.size; ++i) {
        for (size_t k = 0; k < puzzle->choices.at[i].count; ++k)
            slp_model_add_term(model, puzzle->choices.at[i].first + k, 1);
        slp_model_end_row(model, 1, 1);
    }
}

void slp_add_weighted_matrix(Model *model, const sudolp_puzzle *puzzle) {
    for (size_t i = 0; i < puzzle->sums.size; ++i) {
        const WeightedSum *row = &puzzle->sums.at[i];
        for (size_t k = row->first; k < row->end; ++k)
            slp_model_add_term(model, puzzle->weights.at[k].variable, puzzle->weights.at[k].value);
        slp_model_end_row(model, row->lower == INT32_MIN ? -HUGE_VAL : row->lower,
                          row->upper == INT32_MAX ? HUGE_VAL : row->upper);
    }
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
    for (size_t cell = 0; cell < slp_max_size(puzzle->candidates.size, puzzle->allowed.size);
         ++cell) {
        const uint64_t ruled_out = slp_low_bits(puzzle->side) & ~slp_unclued(puzzle, cell);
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
