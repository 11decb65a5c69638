/* Hints: always right, the easiest first, and with a reason that holds on the grid as it stands. */
#include "support/solver.h"

#include <stdio.h>
#include <string.h>

static const char inkala[] =
    "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";
static const char inkala_solution[] =
    "812753649943682175675491283154237896369845721287169534521974368438526917796318452";

typedef struct {
    sudolp_status status;
    size_t cell, digit;
    const char *reason;
} Answer;

static Answer ask(sudolp_solver *solver, const sudolp_puzzle *puzzle) {
    Answer answer = {SUDOLP_UNDECIDED, 1, 1, NULL};
    assert_ok(sudolp_hint(solver, puzzle, &answer.status, &answer.cell, &answer.digit));
    answer.reason = sudolp_solver_message(solver);
    return answer;
}

static Answer ask_small(sudolp_solver *solver, const char *text) {
    sudolp_puzzle *puzzle = make_puzzle(2, 2, text);
    const Answer answer = ask(solver, puzzle);
    sudolp_puzzle_free(puzzle);
    return answer;
}

static void last_cell_comes_before_a_hidden_single(void **state) {
    Answer answer = ask_small(*state, "..4.1......3.1..");
    assert_int_equal(answer.cell, 5);
    assert_int_equal(answer.digit, 4);
    assert_string_equal(answer.reason, "it is the only place for 4 in box 1");
    answer = ask_small(*state, "..4.1......331.4");
    assert_int_equal(answer.cell, 14);
    assert_int_equal(answer.digit, 2);
    assert_string_equal(answer.reason, "it is the last empty cell of row 4");
}

static void no_hint_without_one_solution_and_an_empty_cell(void **state) {
    static const char *const texts[] = {"2341143242133124", "..343412..434321", "11"};
    static const sudolp_status statuses[] = {SUDOLP_UNIQUE, SUDOLP_MULTIPLE, SUDOLP_UNSOLVABLE};
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_FIRST, 1));
    for (size_t k = 0; k < 3; ++k) {
        const Answer answer = ask_small(*state, texts[k]);
        assert_int_equal(answer.status, statuses[k]);
        assert_int_equal(answer.digit, 0);
    }
}

static void the_solver_answers_where_no_rule_does(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(3, 3, inkala);
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_FEEDBACK, SUDOLP_FEEDBACK_NONE));
    const Answer answer = ask(*state, puzzle);
    assert_int_equal(answer.digit, inkala_solution[answer.cell] - '0');
    assert_mentions(answer.reason, "no simple rule");
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MAX_GUESSES, 0));
    assert_int_equal(ask(*state, puzzle).digit, 0);
    sudolp_puzzle_free(puzzle);
}

static const char *const KINDS[] = {"row", "column", "box"};

static size_t region_of(size_t kind, size_t cell) {
    const size_t regions[] = {cell / 9, cell % 9, cell / 27 * 3 + cell % 9 / 3};
    return regions[kind];
}

static bool fits(const uint8_t *grid, size_t cell, size_t digit) {
    for (size_t other = 0; other < 81; ++other)
        for (size_t kind = 0; kind < 3 && grid[other] == digit; ++kind)
            if (region_of(kind, other) == region_of(kind, cell))
                return false;
    return grid[cell] == 0;
}

/* The reason that a player would give for a cell and digit by one rule, if the rule holds. Rules 0
 * to 2 are the last cell, and 3 to 5 the hidden single, of each kind; 6 is the naked single. */
static bool reason_by(size_t rule, const uint8_t *grid, size_t cell, size_t digit, char text[80]) {
    const size_t kind = rule % 3, region = region_of(kind, cell);
    size_t count = 0;
    for (size_t k = 0; k < 81 && rule < 6; ++k)
        count += region_of(kind, k) == region && (rule < 3 ? grid[k] == 0 : fits(grid, k, digit));
    for (size_t d = 1; d <= 9 && rule == 6; ++d)
        count += fits(grid, cell, d);
    if (rule < 3)
        (void)snprintf(text, 80, "it is the last empty cell of %s %zu", KINDS[kind], region + 1);
    else if (rule < 6)
        (void)snprintf(text, 80, "it is the only place for %zu in %s %zu", digit, KINDS[kind],
                       region + 1);
    else
        (void)snprintf(text, 80, "%zu is the only digit left for this cell", digit);
    return count == 1;
}

enum {
    RULES = 7,
    NO_SINGLE = 4
};

/* Checks that the reason is true and that no easier one exists. Returns how hard it is. */
static size_t check_reason(const uint8_t *grid, const uint8_t *solution, Answer answer) {
    static const size_t hardness[RULES] = {0, 0, 0, 2, 2, 1, 3};
    size_t easiest = NO_SINGLE, given = NO_SINGLE;
    char text[80];
    for (size_t cell = 0; cell < 81; ++cell)
        for (size_t rule = 0; rule < RULES && grid[cell] == 0; ++rule) {
            if (!reason_by(rule, grid, cell, solution[cell], text))
                continue;
            easiest = hardness[rule] < easiest ? hardness[rule] : easiest;
            if (cell == answer.cell && strcmp(text, answer.reason) == 0)
                given = hardness[rule];
        }
    assert_int_equal(given, easiest);
    return given;
}

/* "the D of A must lie in B": every place for D in A is in B. */
static void check_lock(const uint8_t *grid, const char *reason) {
    const size_t digit = (size_t)(reason[strlen("locked candidates: the ")] - '0');
    char claim[80];
    bool is_true = false;
    for (size_t a = 0; a < 27; ++a)
        for (size_t b = 0; b < 27; ++b) {
            (void)snprintf(claim, sizeof claim, "of %s %zu must lie in %s %zu,", KINDS[a / 9],
                           a % 9 + 1, KINDS[b / 9], b % 9 + 1);
            if (strncmp(strstr(reason, "of "), claim, strlen(claim)) != 0)
                continue;
            is_true = true;
            for (size_t cell = 0; cell < 81; ++cell)
                if (region_of(a / 9, cell) == a % 9 && fits(grid, cell, digit))
                    assert_int_equal(region_of(b / 9, cell), b % 9);
        }
    assert_true(is_true);
}

static sudolp_puzzle *random_puzzle(sudolp_solver *solver, Random *random, uint8_t *solution) {
    sudolp_puzzle *puzzle = make_puzzle(3, 3, "");
    brute_force_fill(puzzle, random, solution);
    dig(solver, puzzle, solution);
    return puzzle;
}

static void hints_alone_finish_random_puzzles(void **state) {
    Random random = {7};
    size_t seen[NO_SINGLE + 1] = {0}, locks = 0;
    for (int round = 0; round < 25; ++round) {
        uint8_t solution[81];
        sudolp_puzzle *puzzle = random_puzzle(*state, &random, solution);
        const uint8_t *grid = sudolp_puzzle_clues(puzzle);
        for (Answer answer = ask(*state, puzzle); answer.digit != 0; answer = ask(*state, puzzle)) {
            assert_int_equal(grid[answer.cell], 0);
            assert_int_equal(answer.digit, solution[answer.cell]);
            ++seen[check_reason(grid, solution, answer)];
            if (strstr(answer.reason, "locked candidates") == answer.reason) {
                check_lock(grid, answer.reason);
                ++locks;
            }
            assert_ok(sudolp_puzzle_set_clue(puzzle, answer.cell, answer.digit));
        }
        assert_memory_equal(grid, solution, sizeof solution);
        sudolp_puzzle_free(puzzle);
    }
    for (size_t hardness = 0; hardness <= NO_SINGLE; ++hardness)
        assert_true(seen[hardness] > 0);
    assert_true(locks > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {solver_test(last_cell_comes_before_a_hidden_single),
                                       solver_test(no_hint_without_one_solution_and_an_empty_cell),
                                       solver_test(the_solver_answers_where_no_rule_does),
                                       solver_test(hints_alone_finish_random_puzzles)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
