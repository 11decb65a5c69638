/* The public functions refuse the NULL that a broken record or a failed solve hands on. */
#include "support/proofs.h"
#include "support/solver.h"

static void null_changes_no_puzzle(void **state) {
    (void)state;
    const uint8_t regions[] = {0, 0, 1, 1, 0, 0, 1, 1, 2, 2, 3, 3, 2, 2, 3, 3};
    const size_t cell = 0;
    const sudolp_term term = {0, 1, 1};
    sudolp_puzzle *puzzle = make_puzzle(2, 2, ""), *copy = NULL;
    assert_refused(sudolp_puzzle_copy(NULL, &copy));
    assert_null(copy);
    assert_refused(sudolp_puzzle_set_clue(NULL, 0, 1));
    assert_refused(sudolp_puzzle_set_candidates(NULL, 0, 1));
    assert_refused(sudolp_puzzle_add_rules(NULL, SUDOLP_RULE_DIAGONAL));
    assert_refused(sudolp_puzzle_set_regions(NULL, regions));
    assert_refused(sudolp_puzzle_set_regions(puzzle, NULL));
    assert_refused(sudolp_puzzle_add_cage(NULL, 1, &cell, 1));
    assert_refused(sudolp_puzzle_add_cage(puzzle, 1, NULL, 1));
    assert_refused(sudolp_puzzle_add_row(NULL, 1, &term, 0, 1));
    assert_refused(sudolp_puzzle_add_row(puzzle, 1, NULL, 0, 1));
    sudolp_puzzle_free(puzzle);
}

static bool read_nothing(void *context, char *bytes, size_t capacity, size_t *count) {
    (void)context;
    (void)capacity;
    bytes[0] = '\0';
    *count = 0;
    return true;
}

static void null_is_not_read(void **state) {
    (void)state;
    sudolp_reader *reader = NULL;
    sudolp_puzzle *puzzle = NULL;
    unsigned rules = 0;
    char message[32];
    assert_refused(sudolp_rules_parse(NULL, &rules));
    assert_refused(sudolp_puzzle_parse(NULL, &puzzle, message, sizeof message));
    assert_string_equal(message, "invalid argument");
    assert_refused(sudolp_reader_new(NULL, NULL, &reader));
    assert_null(reader);
    assert_ok(sudolp_reader_new(read_nothing, NULL, &reader));
    assert_refused(sudolp_reader_set_alphabet(reader, NULL));
    sudolp_reader_free(reader);
}

static void null_is_not_written(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(2, 2, "11");
    const sudolp_puzzle *const sheet[] = {puzzle, NULL};
    const uint8_t *clues = sudolp_puzzle_clues(puzzle);
    const double point[64] = {0};
    sudolp_status status;
    assert_ok(sudolp_solve(*state, puzzle, &status));
    assert_refused(sudolp_write_grid(puzzle, sudolp_solver_solution(*state, 0), SUDOLP_STYLE_LINE,
                                     full_sink, NULL));
    assert_refused(sudolp_write_grid(NULL, clues, SUDOLP_STYLE_LINE, full_sink, NULL));
    assert_refused(sudolp_write_grid(puzzle, clues, SUDOLP_STYLE_LINE, NULL, NULL));
    assert_refused(sudolp_write_point(puzzle, sudolp_solver_point(*state), full_sink, NULL));
    assert_refused(sudolp_write_point(NULL, point, full_sink, NULL));
    assert_refused(sudolp_write_point(puzzle, point, NULL, NULL));
    assert_refused(sudolp_write_puzzle(NULL, full_sink, NULL));
    assert_refused(sudolp_write_puzzle(puzzle, NULL, NULL));
    assert_refused(sudolp_write_variant(NULL, full_sink, NULL));
    assert_refused(sudolp_write_variant(puzzle, NULL, NULL));
    assert_refused(sudolp_write_link(NULL, NULL, NULL, full_sink, NULL, NULL, 0));
    assert_refused(sudolp_write_link(puzzle, NULL, NULL, NULL, NULL, NULL, 0));
    assert_refused(sudolp_write_sheet(1, NULL, full_sink, NULL));
    assert_refused(sudolp_write_sheet(2, sheet, full_sink, NULL));
    assert_refused(sudolp_write_sheet(1, sheet, NULL, NULL));
    sudolp_booklet *booklet = NULL;
    const uint8_t too_large[16] = {5};
    assert_refused(sudolp_booklet_new(NULL));
    assert_ok(sudolp_booklet_new(&booklet));
    assert_refused(sudolp_booklet_add(NULL, puzzle, NULL, NULL, NULL));
    assert_refused(sudolp_booklet_add(booklet, NULL, clues, NULL, NULL));
    assert_refused(sudolp_booklet_add(booklet, puzzle, too_large, NULL, NULL));
    assert_ok(sudolp_booklet_add(booklet, NULL, NULL, NULL, NULL));
    assert_refused(sudolp_write_booklet(NULL, SUDOLP_PAPER_A4, full_sink, NULL));
    assert_refused(sudolp_write_booklet(booklet, SUDOLP_PAPER_A4, NULL, NULL));
    sudolp_booklet_free(booklet);
    sudolp_puzzle_free(puzzle);
}

static void null_is_not_solved(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(2, 2, "");
    sudolp_status status;
    sudolp_level level;
    size_t cell, digit;
    assert_refused(sudolp_rate(*state, NULL, &status, &level));
    assert_refused(sudolp_hint(*state, NULL, &status, &cell, &digit));
    assert_refused(sudolp_explain(*state, NULL, SUDOLP_EXPLAIN_BRIEF, full_sink, NULL, &status));
    assert_refused(sudolp_explain(*state, puzzle, SUDOLP_EXPLAIN_BRIEF, NULL, NULL, &status));
    assert_refused(sudolp_export(*state, NULL, SUDOLP_EXPORT_LP, false, full_sink, NULL));
    assert_refused(sudolp_export(*state, puzzle, SUDOLP_EXPORT_LP, false, NULL, NULL));
    assert_refused(sudolp_prove(*state, NULL, full_sink, NULL, &status));
    assert_refused(
        sudolp_verify(NULL, read_text, &(const char *){""}, &(sudolp_verdict){0}, NULL, NULL, 0));
    assert_refused(sudolp_generate(*state, NULL, 1, 0, SUDOLP_SYMMETRY_NONE, &status, &level));
    sudolp_puzzle_free(puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(null_changes_no_puzzle), cmocka_unit_test(null_is_not_read),
        solver_test(null_is_not_written), solver_test(null_is_not_solved)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
