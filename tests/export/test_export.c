/* What the files say. That other solvers read them is checked in tests/peers. */
#include "draw/svg.h"
#include "feedback/solver.h"
#include "formulation/lp_names.h"
#include "support/capture.h"
#include "support/solver.h"

#include <math.h>
#include <stdlib.h>

/* The 4x4 of the reports, with 1 and 4 ruled out of r1c1. */
static sudolp_puzzle *small_puzzle(void) {
    sudolp_puzzle *puzzle = make_puzzle(2, 2, "..4.1......3.1..");
    assert_ok(sudolp_puzzle_set_candidates(puzzle, 0, 0x6));
    return puzzle;
}

/* Frees the puzzle. */
static char *exported(sudolp_solver *solver, sudolp_puzzle *puzzle, sudolp_model model,
                      sudolp_model_format format, bool integer) {
    Capture output = {0};
    assert_ok(sudolp_solver_set(solver, SUDOLP_OPTION_MODEL, model));
    assert_ok(sudolp_export(solver, puzzle, format, integer, capture, &output));
    sudolp_puzzle_free(puzzle);
    return output.text;
}

static void names_match_their_rows(void **state) {
    char *text = exported(*state, small_puzzle(), SUDOLP_MODEL_BOX, SUDOLP_EXPORT_LP, false);
    assert_mentions(text, " row2_3: x_r2c1_3 + x_r2c2_3 + x_r2c3_3 + x_r2c4_3 = 1\n");
    assert_mentions(text, " col4_1: x_r1c4_1 + x_r2c4_1 + x_r3c4_1 + x_r4c4_1 = 1\n");
    assert_mentions(text, " box3_2: x_r3c1_2 + x_r3c2_2 + x_r4c1_2 + x_r4c2_2 = 1\n");
    assert_mentions(text, " cell_r4c3: x_r4c3_1 + x_r4c3_2 + x_r4c3_3 + x_r4c3_4 = 1\n");
    assert_mentions(text, " clue_r1c3: x_r1c3_4 = 1\n");
    assert_mentions(text, " marks_r1c1: x_r1c1_1 + x_r1c1_4 = 0\n");
    assert_mentions(text, " abs_r1c2_3_ge: - x_r1c2_3 - t_r1c2_3 <= 0\n");
    assert_int_equal(occurrences(text, " 0 <= x_"), 64);
    assert_int_equal(occurrences(text, " free\n"), 64);
    free(text);
    text = exported(*state, small_puzzle(), SUDOLP_MODEL_RESIDUAL, SUDOLP_EXPORT_LP, true);
    assert_mentions(text, " clue_r1c3_le: x_r1c3_4 - t_clue_r1c3 <= 1\n");
    assert_mentions(text, "Binaries\n x_r1c1_1\n");
    free(text);
}

static void mps_states_every_bound(void **state) {
    char *text = exported(*state, small_puzzle(), SUDOLP_MODEL_L1, SUDOLP_EXPORT_MPS, false);
    assert_mentions(text, " x_r1c3_4 clue_r1c3_ge -1\n");
    assert_mentions(text, " RHS bound_r4c4_4_le 1\n");
    assert_int_equal(occurrences(text, " FR BOUND "), 128);
    assert_int_equal(occurrences(text, "MARKER"), 0);
    free(text);
    text = exported(*state, small_puzzle(), SUDOLP_MODEL_L1, SUDOLP_EXPORT_MPS, true);
    assert_mentions(text, "'INTORG'\n x_r1c1_1 ");
    assert_mentions(text, "'INTEND'\n t_r1c1_1 ");
    assert_int_equal(occurrences(text, " UP BOUND x_"), 64);
    assert_int_equal(occurrences(text, " FR BOUND t_"), 64);
    free(text);
}

static int compare_names(const void *a, const void *b) {
    return strcmp(((const Name *)a)->text, ((const Name *)b)->text);
}

/* At side 12, a name with no separators would confuse row 1, digit 11 with row 11, digit 1. */
static void every_model_is_one_that_the_writers_can_state(void **state) {
    sudolp_solver *solver = *state;
    static Name names[16000];
    for (sudolp_model kind = SUDOLP_MODEL_L1; kind <= SUDOLP_MODEL_FREE; ++kind) {
        free(exported(solver, make_puzzle(3, 4, "1.2"), kind, SUDOLP_EXPORT_MTX, false));
        const Model *model = &solver->statement.model;
        size_t count = 0;
        assert_in_range(model->rows.size + model->columns.size, 1, LENGTH(names));
        for (size_t i = 0; i < model->rows.size; ++i) {
            const Row *row = &model->rows.at[i];
            assert_true(row->lower == row->upper || isinf(row->lower) != isinf(row->upper));
            names[count++] = slp_stated_row_name(&solver->statement, &solver->program, i);
        }
        for (size_t j = 0; j < model->columns.size; ++j)
            names[count++] = slp_stated_column_name(&solver->statement, &solver->program, j);
        qsort(names, count, sizeof *names, compare_names);
        for (size_t k = 1; k < count; ++k)
            assert_string_not_equal(names[k - 1].text, names[k].text);
    }
}

static void mtx_holds_the_matrix(void **state) {
    const Model *model = &((sudolp_solver *)*state)->statement.model;
    char *text = exported(*state, small_puzzle(), SUDOLP_MODEL_FREE, SUDOLP_EXPORT_MTX, false);
    assert_mentions(text, "%%MatrixMarket matrix coordinate integer general\n");
    assert_mentions(text, "% rows 129 to 144: row1_1 to row4_4\n");
    char *at = strchr(strrchr(text, '%'), '\n');
    assert_int_equal(strtol(at, &at, 10), 128 + 64 + 4 + 1);
    assert_int_equal(strtol(at, &at, 10), 128);
    assert_int_equal(strtol(at, &at, 10), 256 + 256 + 4 + 2);
    for (size_t i = 0; i < model->rows.size; ++i)
        for (size_t k = model->rows.at[i].first; k < model->rows.at[i].end; ++k) {
            assert_int_equal(strtol(at, &at, 10), i + 1);
            assert_int_equal(strtol(at, &at, 10), model->terms.at[k].column + 1);
            assert_true((double)strtol(at, &at, 10) == model->terms.at[k].value);
        }
    assert_string_equal(at, "\n");
    free(text);
}

static void the_picture_shows_each_block(void **state) {
    char *text = exported(*state, small_puzzle(), SUDOLP_MODEL_BOX, SUDOLP_EXPORT_SVG, false);
    assert_mentions(text, "197 rows, 128 columns, 518 nonzeros");
    assert_int_equal(occurrences(text, ">16 rows, =<"), 4);
    assert_mentions(text, ">Digits that a cell cannot have<");
    assert_int_equal(occurrences(text, SVG_ORANGE "\" d=\"M"), 1);
    /* A rectangle for each entry, less those that touch: 3 in each cell and 0 elsewhere. */
    assert_int_equal(occurrences(text, "zM") + occurrences(text, "z\""), 518 - 3 * 16);
    free(text);
    text = exported(*state, make_puzzle(6, 6, ""), SUDOLP_MODEL_L1, SUDOLP_EXPORT_SVG, false);
    assert_in_range(strlen(text), 1, 500000);
    free(text);
}

static void failures_are_reported(void **state) {
    sudolp_puzzle *puzzle = small_puzzle();
    assert_refused(sudolp_export(*state, puzzle, SUDOLP_EXPORT_SVG + 1, false, full_sink, NULL));
    /* Each limit runs out at a later allocation, until one lets the writing start. */
    sudolp_error error = SUDOLP_ERROR_MEMORY;
    size_t limit = 1;
    for (; error == SUDOLP_ERROR_MEMORY; limit += 1024) {
        assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MAX_MEMORY, limit));
        error = sudolp_export(*state, puzzle, SUDOLP_EXPORT_MPS, false, full_sink, NULL);
    }
    assert_int_equal(error, SUDOLP_ERROR_WRITE);
    assert_true(limit > 4096);
    sudolp_puzzle_free(puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {solver_test(names_match_their_rows),
                                       solver_test(mps_states_every_bound),
                                       solver_test(every_model_is_one_that_the_writers_can_state),
                                       solver_test(mtx_holds_the_matrix),
                                       solver_test(the_picture_shows_each_block),
                                       solver_test(failures_are_reported)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
