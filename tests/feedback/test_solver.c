/* The solver through sudolp.h: statuses, limits, messages and reuse. */
#include "support/solver.h"

/* From puzzles/. Presolve finishes the first, and the LP of the second is fractional. */
static const char easy[] =
    "3..8.1..22.1.3.6.4...2.4...8.9...1.6.6.....5.7.2...4.9...5.9...9.4.8.7.56..1.7..3";
static const char hard[] =
    "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";
static const char hard_solution[] =
    "812753649943682175675491283154237896369845721287169534521974368438526917796318452";

/* The 1s and 2s of r1c1, r1c2, r3c1 and r3c2 can change places. */
static const char two_solutions[] = "..343412..434321";

static uint64_t statistic(const sudolp_solver *solver, sudolp_statistic which) {
    return sudolp_solver_statistic(solver, which);
}

/* Solves, checks whatever solutions came back, and frees the puzzle. */
static sudolp_status solve(sudolp_solver *solver, sudolp_puzzle *puzzle) {
    sudolp_status status = SUDOLP_UNDECIDED;
    assert_ok(sudolp_solve(solver, puzzle, &status));
    assert_solutions(solver, puzzle, status);
    sudolp_puzzle_free(puzzle);
    return status;
}

static sudolp_status solve_classic(sudolp_solver *solver, const char *text) {
    return solve(solver, make_puzzle(3, 3, text));
}

static void expect_hard_solved(sudolp_solver *solver, sudolp_status status) {
    assert_int_equal(solve_classic(solver, hard), status);
    for (size_t cell = 0; cell < 81; ++cell)
        assert_int_equal(sudolp_solver_solution(solver, 0)[cell], hard_solution[cell] - '0');
    assert_string_equal(sudolp_solver_message(solver), "");
}

static void unique_puzzles(void **state) {
    expect_hard_solved(*state, SUDOLP_UNIQUE);
    assert_true(statistic(*state, SUDOLP_STAT_GUESSES) > 0);
    assert_true(statistic(*state, SUDOLP_STAT_LP_SOLVES) > 1);
    assert_true(statistic(*state, SUDOLP_STAT_PIVOTS) > 0);
    assert_int_equal(solve_classic(*state, easy), SUDOLP_UNIQUE);
    assert_int_equal(statistic(*state, SUDOLP_STAT_GUESSES), 0);
    assert_int_equal(statistic(*state, SUDOLP_STAT_LP_SOLVES), 0);
    assert_int_equal(solve_classic(*state, hard_solution), SUDOLP_UNIQUE);
}

static void first_claims_nothing_about_others(void **state) {
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_FIRST, 1));
    expect_hard_solved(*state, SUDOLP_SOLVED);
    assert_int_equal(solve_classic(*state, easy), SUDOLP_SOLVED);
    assert_int_equal(solve_classic(*state, ""), SUDOLP_SOLVED);
}

static void multiple_names_a_cell_that_differs(void **state) {
    assert_int_equal(solve(*state, make_puzzle(2, 2, two_solutions)), SUDOLP_MULTIPLE);
    assert_mentions(sudolp_solver_message(*state), "r1c1");
    assert_int_equal(solve_classic(*state, ""), SUDOLP_MULTIPLE);
}

static void clashing_clues_are_named(void **state) {
    const struct {
        size_t cell;
        const char *name, *group;
    } clashes[] = {{8, "r1c9", "row 1"}, {72, "r9c1", "column 1"}, {20, "r3c3", "box 1"}};
    for (size_t k = 0; k < sizeof clashes / sizeof *clashes; ++k) {
        sudolp_puzzle *puzzle = make_puzzle(3, 3, "7");
        assert_ok(sudolp_puzzle_set_clue(puzzle, clashes[k].cell, 7));
        assert_int_equal(solve(*state, puzzle), SUDOLP_UNSOLVABLE);
        assert_mentions(sudolp_solver_message(*state), "r1c1");
        assert_mentions(sudolp_solver_message(*state), clashes[k].name);
        assert_mentions(sudolp_solver_message(*state), clashes[k].group);
    }
}

static void a_wrong_clue_that_clashes_with_none(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(3, 3, hard);
    assert_ok(sudolp_puzzle_set_clue(puzzle, 1, 2));
    assert_int_equal(solve(*state, puzzle), SUDOLP_UNSOLVABLE);
}

static void pencil_marks_bind(void **state) {
    const struct {
        size_t cell;
        uint64_t mask;
        sudolp_status status;
    } cases[] = {{0, 0x3, SUDOLP_MULTIPLE},
                 {0, 0xE, SUDOLP_UNIQUE},
                 {0, 0xC, SUDOLP_UNSOLVABLE},
                 {0, 0x0, SUDOLP_UNSOLVABLE},
                 {2, 0xB, SUDOLP_UNSOLVABLE}};
    for (size_t k = 0; k < sizeof cases / sizeof *cases; ++k) {
        sudolp_puzzle *puzzle = make_puzzle(2, 2, two_solutions);
        assert_ok(sudolp_puzzle_set_candidates(puzzle, cases[k].cell, cases[k].mask));
        assert_int_equal(solve(*state, puzzle), cases[k].status);
    }
}

static void without_presolve_the_simplex_does_the_work(void **state) {
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_PRESOLVE, 0));
    assert_int_equal(solve_classic(*state, easy), SUDOLP_UNIQUE);
    assert_true(statistic(*state, SUDOLP_STAT_LP_SOLVES) > 0);
    assert_true(statistic(*state, SUDOLP_STAT_PIVOTS) > 0);
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_PRESOLVE, 1));
    assert_int_equal(solve_classic(*state, easy), SUDOLP_UNIQUE);
    assert_int_equal(statistic(*state, SUDOLP_STAT_LP_SOLVES), 0);
}

/* Short of what the puzzle needs, a limit never turns into a verdict. */
static void guess_limit(void **state) {
    expect_hard_solved(*state, SUDOLP_UNIQUE);
    const uint64_t needed = statistic(*state, SUDOLP_STAT_GUESSES);
    for (uint64_t limit = 0; limit < needed; limit += 1 + limit / 4) {
        assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MAX_GUESSES, limit));
        assert_int_equal(solve_classic(*state, hard), SUDOLP_UNDECIDED);
        assert_mentions(sudolp_solver_message(*state), "guess");
        assert_in_range(statistic(*state, SUDOLP_STAT_GUESSES), 0, limit);
        assert_int_equal(solve_classic(*state, easy), SUDOLP_UNIQUE);
    }
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MAX_GUESSES, needed));
    expect_hard_solved(*state, SUDOLP_UNIQUE);
}

static void memory_limit(void **state) {
    uint64_t limit = 1;
    for (;; limit += 1 + limit / 8) {
        assert_in_range(limit, 1, UINT64_C(1) << 26);
        assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MAX_MEMORY, limit));
        if (solve_classic(*state, hard) != SUDOLP_UNDECIDED)
            break;
        assert_mentions(sudolp_solver_message(*state), "memory");
    }
    assert_true(limit > 1000);
    expect_hard_solved(*state, SUDOLP_UNIQUE);
}

static void a_stop_at_any_poll_is_undecided(void **state) {
    int polls = 0;
    sudolp_solver_set_stop(*state, stop_after, &polls);
    for (int allowed = 0; allowed == 0 || polls < 0; allowed += 1 + allowed / 4) {
        polls = allowed;
        const sudolp_status status = solve_classic(*state, hard);
        assert_int_equal(status, polls < 0 ? SUDOLP_UNDECIDED : SUDOLP_UNIQUE);
        assert_true(allowed > 0 || status == SUDOLP_UNDECIDED);
    }
    sudolp_solver_set_stop(*state, NULL, NULL);
    expect_hard_solved(*state, SUDOLP_UNIQUE);
}

/* A full grid in a regular pattern, with a blank for one cell in each row and column. */
static sudolp_puzzle *nearly_full(size_t box_rows, size_t box_columns) {
    sudolp_puzzle *puzzle = make_puzzle(box_rows, box_columns, "");
    const size_t side = box_rows * box_columns;
    for (size_t cell = 0; cell < side * side; ++cell) {
        const size_t row = cell / side, column = cell % side;
        const size_t digit = (row % box_rows * box_columns + row / box_rows + column) % side + 1;
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, row == column ? 0 : digit));
    }
    return puzzle;
}

static void one_solver_serves_every_shape(void **state) {
    const size_t shapes[][2] = {{2, 3}, {3, 2}, {8, 8}, {2, 2}, {1, 5},
                                {3, 4}, {4, 4}, {5, 7}, {2, 4}};
    for (size_t k = 0; k < sizeof shapes / sizeof *shapes; ++k) {
        assert_int_equal(solve(*state, nearly_full(shapes[k][0], shapes[k][1])), SUDOLP_UNIQUE);
        if (shapes[k][0] * shapes[k][1] <= 8)
            assert_int_equal(solve(*state, make_puzzle(shapes[k][0], shapes[k][1], "")),
                             SUDOLP_MULTIPLE);
    }
}

static void results_do_not_depend_on_earlier_puzzles(void **state) {
    const char *const texts[] = {hard, "", "..1.2...3", easy, hard};
    for (size_t k = 0; k < sizeof texts / sizeof *texts; ++k) {
        sudolp_solver *fresh = NULL;
        assert_ok(sudolp_solver_new(&fresh));
        assert_int_equal(solve_classic(*state, texts[k]), solve_classic(fresh, texts[k]));
        assert_memory_equal(sudolp_solver_solution(*state, 0), sudolp_solver_solution(fresh, 0),
                            81);
        assert_string_equal(sudolp_solver_message(*state), sudolp_solver_message(fresh));
        for (sudolp_statistic which = SUDOLP_STAT_SOLUTIONS; which <= SUDOLP_STAT_GUESSES; ++which)
            assert_int_equal(statistic(*state, which), statistic(fresh, which));
        sudolp_solver_free(fresh);
    }
}

static bool visit_until(void *context, const uint8_t *grid) {
    (void)grid;
    return !stop_after(context);
}

static void counts_end_at_the_limit_or_on_request(void **state) {
    sudolp_puzzle *empty = make_puzzle(2, 2, "");
    sudolp_status status = SUDOLP_UNDECIDED;
    const uint64_t grids = 288, limits[] = {1, 2, 287, 288, 289, UINT64_MAX};
    for (size_t k = 0; k < sizeof limits / sizeof *limits; ++k) {
        assert_ok(sudolp_count(*state, empty, limits[k], NULL, NULL, &status));
        assert_int_equal(statistic(*state, SUDOLP_STAT_SOLUTIONS),
                         limits[k] < grids ? limits[k] : grids);
        assert_int_equal(status, limits[k] == 1 ? SUDOLP_SOLVED : SUDOLP_MULTIPLE);
    }
    for (int passed = 0; passed < 3; ++passed) {
        int visits = passed;
        assert_ok(sudolp_count(*state, empty, UINT64_MAX, visit_until, &visits, &status));
        assert_int_equal(statistic(*state, SUDOLP_STAT_SOLUTIONS), (uint64_t)passed + 1);
        assert_int_not_equal(status, SUDOLP_UNIQUE);
    }
    assert_refused(sudolp_count(*state, empty, 0, NULL, NULL, &status));
    sudolp_puzzle_free(empty);
}

static void bad_arguments_change_nothing(void **state) {
    sudolp_puzzle *puzzle = NULL;
    const size_t shapes[][2] = {{0, 4}, {1, 3}, {5, 13}, {SIZE_MAX / 2 + 3, 2}};
    for (size_t k = 0; k < sizeof shapes / sizeof *shapes; ++k)
        assert_refused(sudolp_puzzle_new(shapes[k][0], shapes[k][1], &puzzle));
    puzzle = make_puzzle(3, 3, easy);
    assert_refused(sudolp_puzzle_set_clue(puzzle, 81, 1));
    assert_refused(sudolp_puzzle_set_clue(puzzle, 0, 10));
    assert_refused(sudolp_puzzle_set_candidates(puzzle, 81, 1));
    assert_refused(sudolp_puzzle_set_candidates(puzzle, 0, 0x200));
    assert_null(sudolp_puzzle_candidates(puzzle));
    assert_refused(sudolp_solver_set(*state, SUDOLP_OPTION_MAX_MEMORY, 0));
    assert_refused(sudolp_solver_set(*state, SUDOLP_OPTION_FIRST, 2));
    assert_refused(sudolp_solver_set(*state, (sudolp_option)1000, 1));
    assert_null(sudolp_solver_solution(*state, 0));
    assert_int_equal(solve(*state, puzzle), SUDOLP_UNIQUE);
    assert_null(sudolp_solver_solution(*state, 2));
    sudolp_puzzle_free(NULL);
    sudolp_solver_free(NULL);
}

static void status_names(void **state) {
    (void)state;
    const char *const names[] = {"unique", "solved", "multiple", "unsolvable", "undecided"};
    for (sudolp_status status = SUDOLP_UNIQUE; status <= SUDOLP_UNDECIDED; ++status)
        assert_string_equal(sudolp_status_name(status), names[status]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        solver_test(unique_puzzles),
        solver_test(first_claims_nothing_about_others),
        solver_test(multiple_names_a_cell_that_differs),
        solver_test(clashing_clues_are_named),
        solver_test(a_wrong_clue_that_clashes_with_none),
        solver_test(pencil_marks_bind),
        solver_test(without_presolve_the_simplex_does_the_work),
        solver_test(guess_limit),
        solver_test(memory_limit),
        solver_test(a_stop_at_any_poll_is_undecided),
        solver_test(one_solver_serves_every_shape),
        solver_test(results_do_not_depend_on_earlier_puzzles),
        solver_test(counts_end_at_the_limit_or_on_request),
        solver_test(bad_arguments_change_nothing),
        cmocka_unit_test(status_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
