/* Puzzles as text, through the public API. */
#include "support/capture.h"

#include <stdlib.h>

static void expect_round_trip(const sudolp_puzzle *puzzle, sudolp_style style) {
    const size_t side = sudolp_puzzle_side(puzzle);
    const uint8_t *clues = sudolp_puzzle_clues(puzzle);
    Capture output = {0};
    sudolp_puzzle *copy = NULL;
    char message[256] = "";
    assert_ok(sudolp_write_grid(puzzle, clues, style, capture, &output));
    if (sudolp_puzzle_parse(output.text, &copy, message, sizeof message) != SUDOLP_OK)
        fail_msg("side %u, style %d: %s", (unsigned)side, (int)style, message);
    assert_int_equal(sudolp_puzzle_side(copy), side);
    assert_memory_equal(sudolp_puzzle_clues(copy), clues, side * side);
    sudolp_puzzle_free(copy);
    free(output.text);
}

static void grids_of_every_side_read_back(void **state) {
    (void)state;
    Random random = {1};
    for (size_t rows = 2; rows <= 8; ++rows)
        for (size_t side = rows * rows; side <= SUDOLP_MAX_SIDE; side += rows) {
            sudolp_puzzle *puzzle = NULL;
            assert_ok(sudolp_puzzle_new(rows, side / rows, &puzzle));
            const size_t density = 3 + slp_random_below(&random, 8); /* in tenths */
            for (size_t cell = 0; cell < side * side; ++cell)
                if (slp_random_below(&random, 10) < density)
                    assert_ok(
                        sudolp_puzzle_set_clue(puzzle, cell, (cell + cell / side) % side + 1));
            expect_round_trip(puzzle, SUDOLP_STYLE_LINE);
            expect_round_trip(puzzle, SUDOLP_STYLE_BOXED);
            sudolp_puzzle_free(puzzle);
        }
}

static void a_variant_is_stated_before_its_clues(void **state) {
    (void)state;
    sudolp_puzzle *puzzle = make_puzzle(2, 2, "..4.1......3.1..");
    const size_t cage[] = {0, 1};
    assert_ok(sudolp_puzzle_add_rules(puzzle, SUDOLP_RULE_DIAGONAL));
    assert_ok(sudolp_puzzle_add_cage(puzzle, 2, cage, 5));
    Capture output = {0};
    assert_ok(sudolp_write_puzzle(puzzle, capture, &output));
    assert_string_equal(output.text, "rules: diagonal\n"
                                     "cage: 5 r1c1 r1c2\n"
                                     "clues:\n"
                                     "+-----+-----+\n"
                                     "| . . | 4 . |\n"
                                     "| 1 . | . . |\n"
                                     "+-----+-----+\n"
                                     "| . . | . 3 |\n"
                                     "| . 1 | . . |\n"
                                     "+-----+-----+\n");
    assert_int_equal(sudolp_write_puzzle(puzzle, full_sink, NULL), SUDOLP_ERROR_WRITE);
    free(output.text);
    sudolp_puzzle_free(puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(grids_of_every_side_read_back),
        cmocka_unit_test(a_variant_is_stated_before_its_clues),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
