/* The generator, against the brute-force counter. */
#include "support/capture.h"
#include "support/solver.h"

#include <stdlib.h>
#include <string.h>

enum {
    SYMMETRIES = SUDOLP_SYMMETRY_DIAGONAL + 1,
    MOST_CELLS = 81
};

static size_t image(sudolp_symmetry symmetry, size_t side, size_t cell) {
    const size_t row = cell / side, column = cell % side;
    const size_t up = side - 1 - row, left = side - 1 - column;
    const size_t images[SYMMETRIES] = {cell,
                                       up * side + left,
                                       left * side + row,
                                       row * side + left,
                                       up * side + column,
                                       column * side + row};
    return images[symmetry];
}

static sudolp_puzzle *make_blank(size_t box_rows, size_t box_columns, unsigned rules) {
    sudolp_puzzle *puzzle = make_puzzle(box_rows, box_columns, "");
    assert_ok(sudolp_puzzle_add_rules(puzzle, rules));
    return puzzle;
}

static sudolp_status generate(sudolp_solver *solver, sudolp_puzzle *puzzle, uint64_t seed,
                              uint64_t number, sudolp_symmetry symmetry) {
    sudolp_status status = SUDOLP_SOLVED;
    sudolp_level level = SUDOLP_LEVEL_NONE;
    assert_ok(sudolp_generate(solver, puzzle, seed, number, symmetry, &status, &level));
    assert_int_equal(level != SUDOLP_LEVEL_NONE, status == SUDOLP_UNIQUE);
    assert_null(sudolp_puzzle_candidates(puzzle));
    return status;
}

static void assert_symmetric_and_minimal(const sudolp_puzzle *puzzle, sudolp_symmetry symmetry) {
    const size_t side = sudolp_puzzle_side(puzzle);
    const uint8_t *clues = sudolp_puzzle_clues(puzzle);
    sudolp_puzzle *fewer = NULL;
    for (size_t cell = 0; cell < side * side; ++cell) {
        assert_int_equal(clues[cell] != 0, clues[image(symmetry, side, cell)] != 0);
        if (clues[cell] == 0)
            continue;
        assert_ok(sudolp_puzzle_copy(puzzle, &fewer));
        for (size_t turn = 0, at = cell; turn < 4; ++turn, at = image(symmetry, side, at))
            assert_ok(sudolp_puzzle_set_clue(fewer, at, 0));
        assert_int_equal(brute_force_count(fewer, 2), 2);
    }
    sudolp_puzzle_free(fewer);
}

/* Takes the symmetries in turn, and frees the puzzle. */
static void check_puzzles(sudolp_solver *solver, sudolp_puzzle *puzzle, uint64_t count) {
    for (uint64_t number = 1; number <= count; ++number) {
        const sudolp_symmetry symmetry = (sudolp_symmetry)(number % SYMMETRIES);
        assert_int_equal(generate(solver, puzzle, 7, number, symmetry), SUDOLP_UNIQUE);
        assert_solutions(solver, puzzle, SUDOLP_UNIQUE);
        assert_int_equal(brute_force_count(puzzle, 2), 1);
        assert_symmetric_and_minimal(puzzle, symmetry);
    }
    sudolp_puzzle_free(puzzle);
}

static void classic_puzzles_are_unique_symmetric_and_minimal(void **state) {
    check_puzzles(*state, make_blank(2, 2, 0), 60);
    check_puzzles(*state, make_blank(1, 5, 0), 30);
    check_puzzles(*state, make_blank(3, 2, 0), 30);
    check_puzzles(*state, make_blank(3, 3, 0), 6);
}

static void so_are_those_with_rules(void **state) {
    check_puzzles(*state, make_blank(2, 3, SUDOLP_RULE_DIAGONAL), 30);
    check_puzzles(*state, make_blank(2, 3, SUDOLP_RULE_ANTI_KNIGHT), 30);
    check_puzzles(*state, make_blank(2, 3, SUDOLP_RULE_ANTI_KING), 30);
    check_puzzles(*state, make_blank(2, 2, SUDOLP_RULE_WINDOKU), 30);
}

/* The first pass of the fill cannot see a sum, so this nearly always takes the confirmed one. */
static void a_cage_is_kept(void **state) {
    sudolp_puzzle *puzzle = make_blank(2, 3, 0);
    assert_ok(sudolp_puzzle_add_cage(puzzle, 3, (const size_t[]){7, 8, 14}, 6));
    for (uint64_t number = 1; number <= 20; ++number) {
        assert_int_equal(generate(*state, puzzle, 3, number, SUDOLP_SYMMETRY_NONE), SUDOLP_UNIQUE);
        const uint8_t *grid = sudolp_solver_solution(*state, 0);
        assert_int_equal(grid[7] + grid[8] + grid[14], 6);
    }
    sudolp_puzzle_free(puzzle);
}

/* Another model leads the solver to other solutions. */
static void the_puzzle_does_not_depend_on_the_solvers_path(void **state) {
    sudolp_puzzle *puzzle = make_blank(2, 3, SUDOLP_RULE_ANTI_KNIGHT);
    for (uint64_t number = 1; number <= 6; ++number) {
        uint8_t clues[2][36];
        for (size_t k = 0; k < 2; ++k) {
            assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MODEL,
                                        k == 0 ? SUDOLP_MODEL_L1 : SUDOLP_MODEL_FREE));
            assert_int_equal(generate(*state, puzzle, 5, number, SUDOLP_SYMMETRY_NONE),
                             SUDOLP_UNIQUE);
            memcpy(clues[k], sudolp_puzzle_clues(puzzle), sizeof *clues);
        }
        assert_memory_equal(clues[0], clues[1], sizeof *clues);
    }
    sudolp_puzzle_free(puzzle);
}

static void a_failure_leaves_the_puzzle_blank(void **state) {
    static const uint8_t blank[MOST_CELLS] = {0};
    sudolp_puzzle *puzzle = make_blank(2, 2, SUDOLP_RULE_ANTI_KING);
    assert_int_equal(brute_force_count(puzzle, 1), 0);
    assert_int_equal(generate(*state, puzzle, 1, 1, SUDOLP_SYMMETRY_NONE), SUDOLP_UNSOLVABLE);
    assert_memory_equal(sudolp_puzzle_clues(puzzle), blank, 16);
    sudolp_puzzle_free(puzzle);

    puzzle = make_blank(3, 3, 0);
    for (int allowed = 0; allowed < 80; allowed += 13) {
        int polls = allowed;
        sudolp_solver_set_stop(*state, stop_after, &polls);
        assert_int_equal(generate(*state, puzzle, 1, 1, SUDOLP_SYMMETRY_NONE), SUDOLP_UNDECIDED);
        assert_mentions(sudolp_solver_message(*state), "stopped");
        assert_null(sudolp_solver_solution(*state, 0));
        assert_memory_equal(sudolp_puzzle_clues(puzzle), blank, MOST_CELLS);
    }
    sudolp_status status = SUDOLP_UNDECIDED;
    sudolp_level level = SUDOLP_LEVEL_NONE;
    assert_refused(
        sudolp_generate(*state, puzzle, 1, 1, (sudolp_symmetry)SYMMETRIES, &status, &level));
    sudolp_puzzle_free(puzzle);
}

static sudolp_difficulty rate(sudolp_solver *solver, const sudolp_puzzle *puzzle) {
    sudolp_status status = SUDOLP_UNDECIDED;
    sudolp_level level = SUDOLP_LEVEL_NONE;
    assert_ok(sudolp_rate(solver, puzzle, &status, &level));
    return sudolp_solver_difficulty(solver);
}

/* Digging rates without a search, so sudolp_rate is a second opinion. So is another path. */
static void check_bound(sudolp_solver *solver, unsigned rules, uint64_t number,
                        sudolp_difficulty hardest) {
    sudolp_puzzle *puzzle = make_blank(3, 3, rules), *again = make_blank(3, 3, rules);
    sudolp_solver *other = NULL;
    sudolp_status status = SUDOLP_UNDECIDED;
    sudolp_level level = SUDOLP_LEVEL_NONE;
    assert_ok(sudolp_solver_new(&other));
    assert_ok(sudolp_solver_set(other, SUDOLP_OPTION_MODEL, SUDOLP_MODEL_BOX));
    assert_ok(sudolp_solver_set(other, SUDOLP_OPTION_SEED, number));
    assert_ok(sudolp_generate_up_to(other, again, 5, number, SUDOLP_SYMMETRY_NONE, hardest, &status,
                                    &level));
    assert_ok(sudolp_generate_up_to(solver, puzzle, 5, number, SUDOLP_SYMMETRY_NONE, hardest,
                                    &status, &level));
    assert_memory_equal(sudolp_puzzle_clues(puzzle), sudolp_puzzle_clues(again), MOST_CELLS);
    assert_in_range(sudolp_solver_difficulty(solver), SUDOLP_DIFFICULTY_EASY, hardest);
    assert_int_equal(brute_force_count(puzzle, 2), 1);
    for (size_t cell = 0; cell < MOST_CELLS; ++cell) {
        const uint8_t clue = sudolp_puzzle_clues(puzzle)[cell];
        if (clue == 0)
            continue;
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, 0));
        assert_not_in_range(rate(solver, puzzle), SUDOLP_DIFFICULTY_EASY, hardest);
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, clue));
    }
    assert_refused(sudolp_generate_up_to(solver, puzzle, 5, number, SUDOLP_SYMMETRY_NONE,
                                         SUDOLP_DIFFICULTY_NONE, &status, &level));
    sudolp_solver_free(other);
    sudolp_puzzle_free(again);
    sudolp_puzzle_free(puzzle);
}

static void digging_goes_as_far_as_the_difficulty_allows(void **state) {
    for (unsigned hardest = SUDOLP_DIFFICULTY_EASY; hardest <= SUDOLP_DIFFICULTY_HARD; ++hardest)
        for (uint64_t number = 0; number < 8; ++number)
            check_bound(*state, number == 0 ? SUDOLP_RULE_DIAGONAL : 0, number,
                        (sudolp_difficulty)hardest);
}

static void a_sheet_has_six_puzzles_to_a_page(void **state) {
    (void)state;
    sudolp_puzzle *puzzle = make_puzzle(2, 2, "3");
    assert_ok(sudolp_puzzle_add_rules(puzzle, SUDOLP_RULE_ANTI_KNIGHT));
    const sudolp_puzzle *seven[] = {puzzle, puzzle, puzzle, puzzle, puzzle, puzzle, puzzle};
    Capture sheet = {0};
    assert_ok(sudolp_write_sheet(7, seven, capture, &sheet));
    assert_mentions(sheet.text, "viewBox=\"0 0 2100 5940\"");
    assert_mentions(sheet.text, ">7<");
    assert_int_equal(occurrences(sheet.text, ">anti-knight<"), 7);
    assert_int_equal(occurrences(sheet.text, "bold\">3<"), 7);
    assert_refused(sudolp_write_sheet(0, seven, capture, &sheet));
    assert_int_equal(sudolp_write_sheet(1, seven, full_sink, NULL), SUDOLP_ERROR_WRITE);
    free(sheet.text);
    sudolp_puzzle_free(puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        solver_test(classic_puzzles_are_unique_symmetric_and_minimal),
        solver_test(so_are_those_with_rules),
        solver_test(a_cage_is_kept),
        solver_test(the_puzzle_does_not_depend_on_the_solvers_path),
        solver_test(digging_goes_as_far_as_the_difficulty_allows),
        solver_test(a_failure_leaves_the_puzzle_blank),
        cmocka_unit_test(a_sheet_has_six_puzzles_to_a_page),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
