/* The 4x4 matrices against the block forms that Sprenger and Chapel print. */
#include "formulation/l1_model.h"

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>

#include <cmocka.h>

typedef struct {
    Budget budget;
    Arena arena;
    Model model;
    Shape shape;
    Program program;
    Statement statement;
    sudolp_puzzle *puzzle;
} Fixture;

/* The puzzle of Sprenger's figure 6. */
static int set_up(void **state) {
    Fixture *f = *state = calloc(1, sizeof *f);
    if (f == NULL || sudolp_puzzle_new(2, 2, &f->puzzle) != SUDOLP_OK)
        return -1;
    f->arena.budget = f->model.budget = f->shape.budget = &f->budget;
    f->program.model.budget = f->statement.model.budget = &f->budget;
    const size_t clues[][2] = {{2, 4}, {4, 1}, {11, 3}, {13, 1}};
    for (size_t k = 0; k < LENGTH(clues); ++k)
        (void)sudolp_puzzle_set_clue(f->puzzle, clues[k][0], clues[k][1]);
    slp_add_variables(&f->model, f->puzzle);
    return 0;
}

static int tear_down(void **state) {
    Fixture *f = *state;
    slp_statement_free(&f->statement);
    slp_model_free(&f->program.model);
    slp_model_free(&f->model);
    slp_shape_free(&f->shape);
    slp_arena_free(&f->arena);
    sudolp_puzzle_free(f->puzzle);
    free(f);
    return 0;
}

static int entry(const Model *model, size_t row, size_t column) {
    double sum = 0;
    for (size_t k = model->rows.at[row].first; k < model->rows.at[row].end; ++k)
        sum += model->terms.at[k].column == column ? model->terms.at[k].value : 0;
    return (int)sum;
}

/* In `blocks`, I is the 4x4 identity and . is a 4x4 block of zeros. */
static void assert_blocks(const Model *model, const char *const blocks[4]) {
    assert_int_equal(model->rows.size, 16);
    for (size_t i = 0; i < 16; ++i) {
        assert_true(model->rows.at[i].lower == 1 && model->rows.at[i].upper == 1);
        for (size_t j = 0; j < 64; ++j)
            assert_int_equal(entry(model, i, j), blocks[i / 4][j / 4] == 'I' && i % 4 == j % 4);
    }
}

static void row_matrix_is_equation_7(void **state) {
    Fixture *f = *state;
    slp_add_row_matrix(&f->model, f->puzzle);
    assert_blocks(&f->model, (const char *const[]){"IIII............", "....IIII........",
                                                   "........IIII....", "............IIII"});
}

static void column_matrix_is_equation_11(void **state) {
    Fixture *f = *state;
    slp_add_column_matrix(&f->model, f->puzzle);
    assert_blocks(&f->model, (const char *const[]){"I...I...I...I...", ".I...I...I...I..",
                                                   "..I...I...I...I.", "...I...I...I...I"});
}

static void block_matrix_is_equation_14(void **state) {
    Fixture *f = *state;
    slp_add_block_matrix(&f->model, f->puzzle);
    assert_blocks(&f->model, (const char *const[]){"II..II..........", "..II..II........",
                                                   "........II..II..", "..........II..II"});
}

static void cell_matrix_is_equation_20(void **state) {
    Fixture *f = *state;
    slp_add_cell_matrix(&f->model, f->puzzle);
    assert_int_equal(f->model.rows.size, 16);
    for (size_t i = 0; i < 16; ++i)
        for (size_t j = 0; j < 64; ++j)
            assert_int_equal(entry(&f->model, i, j), j / 4 == i);
}

/* Chapel lists 12, 17, 48 and 53, counting from 1. His own formula gives 47 for the third. */
static void clue_matrix_is_equation_24(void **state) {
    Fixture *f = *state;
    const size_t places[] = {12, 17, 47, 53};
    slp_add_clue_matrix(&f->model, f->puzzle);
    assert_int_equal(f->model.rows.size, 4);
    for (size_t i = 0; i < 4; ++i)
        for (size_t j = 0; j < 64; ++j)
            assert_int_equal(entry(&f->model, i, j), j + 1 == places[i]);
}

static void l1_matrix_is_equation_23(void **state) {
    Fixture *f = *state;
    slp_add_l1_matrix(&f->model, 64);
    assert_int_equal(f->model.rows.size, 128);
    for (size_t i = 0; i < 128; ++i) {
        assert_true(f->model.rows.at[i].upper == 0 && f->model.columns.at[i].cost == (i >= 64));
        for (size_t j = 0; j < 128; ++j)
            assert_int_equal(entry(&f->model, i, j), j % 64 != i % 64   ? 0
                                                     : i < 64 && j < 64 ? 1
                                                                        : -1);
    }
}

static void the_stack_is_equation_25(void **state) {
    Fixture *f = *state;
    /* Each block's height, the sign of its first row's x, that row's last x, and its limit. */
    const int stack[][4] = {{64, 1, 0, 0},  {64, -1, 0, 0},   {16, 1, 12, 1}, {16, -1, 12, -1},
                            {16, 1, 48, 1}, {16, -1, 48, -1}, {16, 1, 20, 1}, {16, -1, 20, -1},
                            {64, 1, 0, 1},  {64, -1, 0, 0},   {16, 1, 3, 1},  {16, -1, 3, -1},
                            {4, 1, 11, 1},  {4, -1, 11, -1}};
    assert_true(slp_shape_prepare(&f->shape, f->puzzle));
    assert_true(slp_whole_program(&f->program, &f->shape, f->puzzle, &f->arena));
    assert_true(slp_state(&f->statement, &f->program, SUDOLP_MODEL_L1));
    const Model *model = &f->statement.model;
    size_t row = 0;
    for (size_t k = 0; k < LENGTH(stack); row += (size_t)stack[k++][0]) {
        assert_int_equal(entry(model, row, (size_t)stack[k][2]), stack[k][1]);
        assert_true(model->rows.at[row].lower == -HUGE_VAL);
        assert_true(model->rows.at[row].upper == stack[k][3]);
    }
    assert_int_equal(model->rows.size, row);
    assert_true(f->statement.floor == 16);
}

/* In every shape, each variable is once in each of the four rule matrices. */
static void every_shape_has_four_rows_a_variable(void **state) {
    Fixture *f = *state;
    const size_t boxes[][2] = {{1, 5}, {2, 3}, {3, 2}, {3, 4}, {5, 5}, {8, 8}};
    for (size_t k = 0; k < LENGTH(boxes); ++k) {
        assert_int_equal(slp_puzzle_reset(f->puzzle, boxes[k][0], boxes[k][1]), SUDOLP_OK);
        assert_true(slp_shape_prepare(&f->shape, f->puzzle));
        const size_t cells = f->puzzle->cells;
        Incidence incidence;
        assert_true(slp_model_transpose(&f->shape.rules, &f->arena, &incidence));
        assert_int_equal(f->shape.rules.rows.size, 4 * cells);
        for (size_t j = 0; j < cells * f->puzzle->side; ++j) {
            assert_int_equal(incidence.start[j + 1], 4 * j + 4);
            for (size_t matrix = 0; matrix < 4; ++matrix)
                assert_int_equal(incidence.row[4 * j + matrix] / cells, matrix);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(row_matrix_is_equation_7, set_up, tear_down),
        cmocka_unit_test_setup_teardown(column_matrix_is_equation_11, set_up, tear_down),
        cmocka_unit_test_setup_teardown(block_matrix_is_equation_14, set_up, tear_down),
        cmocka_unit_test_setup_teardown(cell_matrix_is_equation_20, set_up, tear_down),
        cmocka_unit_test_setup_teardown(clue_matrix_is_equation_24, set_up, tear_down),
        cmocka_unit_test_setup_teardown(l1_matrix_is_equation_23, set_up, tear_down),
        cmocka_unit_test_setup_teardown(the_stack_is_equation_25, set_up, tear_down),
        cmocka_unit_test_setup_teardown(every_shape_has_four_rows_a_variable, set_up, tear_down),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
