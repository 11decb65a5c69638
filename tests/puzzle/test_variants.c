/* Variants and custom rows: their geometry, their refusals, and counts against brute force. */
#include "puzzle/puzzle.h"
#include "support/makers.h"
#include "support/solver.h"

#include <stdlib.h>

enum {
    LIMIT = 200,
    MOST_CELLS = 81
};

static bool share_a_group(const sudolp_puzzle *puzzle, size_t a, size_t b) {
    for (size_t g = 3 * puzzle->side; g < puzzle->groups.size; ++g) {
        const Group *group = &puzzle->groups.at[g];
        size_t found = 0;
        for (size_t k = 0; k < group->size; ++k)
            found += slp_members(puzzle, group)[k] == a || slp_members(puzzle, group)[k] == b;
        if (found == 2)
            return true;
    }
    return false;
}

static bool must_differ(unsigned rule, int r, int c, int s, int d) {
    switch (rule) {
    case SUDOLP_RULE_DIAGONAL:
        return (r == c && s == d) || (r + c == 8 && s + d == 8);
    case SUDOLP_RULE_WINDOKU:
        return r % 4 != 0 && c % 4 != 0 && s % 4 != 0 && d % 4 != 0 && r / 4 == s / 4 &&
               c / 4 == d / 4;
    case SUDOLP_RULE_ANTI_KNIGHT:
        return abs((r - s) * (c - d)) == 2;
    default:
        return abs(r - s) <= 1 && abs(c - d) <= 1;
    }
}

static void each_rule_joins_the_right_cells(void **state) {
    (void)state;
    for (unsigned rule = 1; rule <= SUDOLP_RULE_ANTI_KING; rule *= 2) {
        sudolp_puzzle *puzzle = make_puzzle(3, 3, "");
        assert_ok(sudolp_puzzle_add_rules(puzzle, rule));
        const size_t groups = puzzle->groups.size;
        assert_ok(sudolp_puzzle_add_rules(puzzle, rule));
        assert_int_equal(puzzle->groups.size, groups);
        for (int a = 0; a < 81; ++a)
            for (int b = 0; b < a; ++b)
                assert_int_equal(share_a_group(puzzle, (size_t)a, (size_t)b),
                                 must_differ(rule, a / 9, a % 9, b / 9, b % 9));
        sudolp_puzzle_free(puzzle);
    }
}

static void bad_variants_are_refused(void **state) {
    (void)state;
    sudolp_puzzle *puzzle = make_puzzle(2, 3, "");
    const uint8_t one_region[36] = {0};
    assert_refused(sudolp_puzzle_add_rules(puzzle, SUDOLP_RULE_WINDOKU));
    assert_refused(sudolp_puzzle_add_rules(puzzle, ALL_RULES + 1));
    assert_refused(sudolp_puzzle_set_regions(puzzle, one_region));
    assert_refused(sudolp_puzzle_add_cage(puzzle, 2, (size_t[]){0, 1}, 2));
    assert_refused(sudolp_puzzle_add_cage(puzzle, 2, (size_t[]){0, 1}, 12));
    assert_refused(sudolp_puzzle_add_cage(puzzle, 2, (size_t[]){1, 1}, 5));
    assert_refused(sudolp_puzzle_add_cage(puzzle, 2, (size_t[]){1, 36}, 5));
    assert_refused(sudolp_puzzle_add_row(puzzle, 1, &(sudolp_term){0, 7, 1}, 0, 1));
    assert_refused(sudolp_puzzle_add_row(puzzle, 1, &(sudolp_term){0, 1, 1}, 1, 0));
    assert_refused(sudolp_puzzle_add_row(puzzle, 1, &(sudolp_term){0, 1, INT32_MAX}, 0, 1));
    assert_int_equal(puzzle->groups.size, 18);
    assert_int_equal(puzzle->sums.size, 0);
    assert_ok(sudolp_puzzle_add_cage(puzzle, 2, (size_t[]){0, 1}, 11));
    assert_refused(sudolp_puzzle_add_cage(puzzle, 2, (size_t[]){1, 2}, 0));
    sudolp_puzzle_free(puzzle);
}

/* Compares by the given options, and gives the count. */
static uint64_t compare(sudolp_solver *solver, const sudolp_puzzle *puzzle) {
    const uint64_t count = brute_force_count(puzzle, LIMIT);
    sudolp_status status = SUDOLP_UNDECIDED;
    assert_ok(sudolp_count(solver, puzzle, LIMIT, NULL, NULL, &status));
    assert_int_equal(sudolp_solver_statistic(solver, SUDOLP_STAT_SOLUTIONS), count);
    assert_ok(sudolp_solve(solver, puzzle, &status));
    assert_int_equal(status, count == 0   ? SUDOLP_UNSOLVABLE
                             : count == 1 ? SUDOLP_UNIQUE
                                          : SUDOLP_MULTIPLE);
    assert_solutions(solver, puzzle, status);
    return count;
}

static void chess_rules_count_as_brute_force_does(void **state) {
    const unsigned rules[] = {SUDOLP_RULE_ANTI_KNIGHT, SUDOLP_RULE_ANTI_KING,
                              SUDOLP_RULE_ANTI_KNIGHT | SUDOLP_RULE_ANTI_KING};
    Random random = {6};
    size_t seen[3] = {0};
    for (size_t round = 0; round < 45; ++round) {
        sudolp_puzzle *puzzle = make_puzzle(3, 3, "");
        assert_ok(sudolp_puzzle_add_rules(puzzle, rules[round % 3]));
        /* Rows shifted by three, and bands by one more, keep both rules. */
        uint8_t grid[MOST_CELLS];
        for (size_t cell = 0; cell < MOST_CELLS; ++cell)
            grid[cell] = (uint8_t)((cell + cell / 9 * 3 + cell / 27) % 9 + 1);
        give_clues(puzzle, grid, &random, round % 3 == 1 ? draw(&random, 24, 34) : 21);
        if (round % 4 == 0)
            assert_ok(sudolp_puzzle_set_clue(puzzle, round, (size_t)draw(&random, 1, 9)));
        ++seen[slp_min_size((size_t)compare(*state, puzzle), 2)];
        sudolp_puzzle_free(puzzle);
    }
    assert_true(seen[0] > 0 && seen[1] > 0 && seen[2] > 0);
}

static void mixed_variants_count_as_brute_force_does(void **state) {
    Random random = {7};
    size_t seen[3] = {0};
    for (size_t round = 0; round < 160; ++round) {
        sudolp_puzzle *puzzle = make_puzzle(2, 3, "");
        uint8_t grid[MOST_CELLS];
        assert_ok(sudolp_puzzle_add_rules(puzzle, round % 5 == 0 ? SUDOLP_RULE_DIAGONAL : 0));
        brute_force_fill(puzzle, &random, grid);
        if (round % 3 == 0)
            make_jigsaw(puzzle, grid, &random);
        if (round % 4 != 0)
            add_cages(puzzle, grid, &random);
        if (round % 2 == 0)
            add_custom_rows(puzzle, grid, &random);
        give_clues(puzzle, grid, &random, draw(&random, 5, 8));
        const bool literal = round % 7 == 0;
        assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_PRESOLVE, !literal || round % 3 == 0));
        assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MODEL, literal ? round / 7 % 4 : 0));
        ++seen[slp_min_size((size_t)compare(*state, puzzle), 2)];
        sudolp_puzzle_free(puzzle);
    }
    assert_true(seen[0] > 0 && seen[1] > 0 && seen[2] > 0);
}

/* Eight digits of sixteen make 68 in 526 ways. */
static void a_cage_with_many_sets_keeps_its_sum(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(4, 4, "");
    for (size_t cell = 32; cell < 256; ++cell)
        assert_ok(
            sudolp_puzzle_set_clue(puzzle, cell, (cell + cell / 16 * 4 + cell / 64) % 16 + 1));
    assert_ok(sudolp_puzzle_add_cage(puzzle, 8, (size_t[]){0, 1, 2, 3, 8, 9, 10, 11}, 68));
    assert_in_range(compare(*state, puzzle), 1, 15);
    sudolp_puzzle_free(puzzle);
}

static void a_clash_names_its_rule(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(3, 3, "..5..........5");
    sudolp_status status = SUDOLP_UNDECIDED;
    assert_ok(sudolp_puzzle_add_rules(puzzle, SUDOLP_RULE_ANTI_KNIGHT));
    assert_ok(sudolp_solve(*state, puzzle, &status));
    assert_string_equal(sudolp_solver_message(*state),
                        "r1c3 and r2c5 are both 5, a knight's move apart");
    sudolp_puzzle_free(puzzle);
    puzzle = make_puzzle(3, 3, "12");
    assert_ok(sudolp_puzzle_add_cage(puzzle, 2, (size_t[]){1, 0}, 4));
    assert_ok(sudolp_solve(*state, puzzle, &status));
    assert_string_equal(sudolp_solver_message(*state),
                        "the cage at r1c1 adds up to 3 instead of 4");
    sudolp_puzzle_free(puzzle);
}

static void a_copy_keeps_no_groups_of_the_puzzle_it_replaces(void **state) {
    (void)state;
    static const char *const texts[] = {"box: 2x3; clues: 1...................................",
                                        "box: 3x2; clues: .2..................................",
                                        "rules: diagonal; clues: ..4.1......3.1..",
                                        "..4.1......3.1..",
                                        "regions: 1112132233243444; clues: ..4.1......3.1..",
                                        "..4.1......3.1.."};
    sudolp_puzzle *copy = NULL;
    for (size_t k = 0; k < LENGTH(texts); ++k) {
        sudolp_puzzle *puzzle = NULL;
        char message[256];
        assert_ok(sudolp_puzzle_parse(texts[k], &puzzle, message, sizeof message));
        assert_ok(sudolp_puzzle_copy(puzzle, &copy));
        assert_int_equal(copy->groups.size, puzzle->groups.size);
        assert_memory_equal(copy->groups.at, puzzle->groups.at,
                            puzzle->groups.size * sizeof(Group));
        assert_memory_equal(copy->members.at, puzzle->members.at,
                            puzzle->members.size * sizeof(Cell));
        sudolp_puzzle_free(puzzle);
    }
    sudolp_puzzle_free(copy);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_copy_keeps_no_groups_of_the_puzzle_it_replaces),
        cmocka_unit_test(each_rule_joins_the_right_cells),
        cmocka_unit_test(bad_variants_are_refused),
        solver_test(chess_rules_count_as_brute_force_does),
        solver_test(mixed_variants_count_as_brute_force_does),
        solver_test(a_cage_with_many_sets_keeps_its_sum),
        solver_test(a_clash_names_its_rule),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
