/* Each kind of rule in the table, against the definitions in support/definitions.c. */
#include "puzzle/check.h"
#include "puzzle/rules/table.h"
#include "support/sketches.h"
#include "support/solver.h"

#include <stdio.h>

/* ---- Counts of solutions ---- */

static bool to_stderr(void *context, const char *bytes, size_t count) {
    (void)context;
    return fwrite(bytes, 1, count, stderr) == count;
}

static void assert_agree(const sudolp_puzzle *puzzle, const char *what, int found, int expected) {
    if (found == expected)
        return;
    assert_ok(sudolp_write_puzzle(puzzle, to_stderr, NULL));
    fail_msg("%s: %d, expected %d", what, found, expected);
}

static void assert_count(sudolp_solver *solver, const sudolp_puzzle *puzzle, int expected,
                         bool literally) {
    for (uint64_t presolve = !literally; presolve < 2; ++presolve) {
        sudolp_status status = SUDOLP_UNDECIDED;
        assert_ok(sudolp_solver_set(solver, SUDOLP_OPTION_PRESOLVE, presolve));
        assert_ok(sudolp_count(solver, puzzle, 1000, NULL, NULL, &status));
        assert_agree(puzzle, sudolp_solver_message(solver), status == SUDOLP_UNDECIDED, false);
        assert_agree(puzzle, presolve ? "solutions" : "solutions without presolve",
                     (int)sudolp_solver_statistic(solver, SUDOLP_STAT_SOLUTIONS), expected);
    }
}

/* In the first rounds a kind is alone, and must be seen to keep some grids and lose others. Few
 * rounds also go without presolve, which is far slower. */
static void counts_are_those_of_brute_force(void **state) {
    static const int boxes[][2] = {{2, 2}, {1, 5}, {2, 3}, {2, 2}, {1, 4}, {3, 2}};
    Sketch sketch;
    uint8_t grid[SKETCH_CELLS], clues[SKETCH_CELLS];
    for (size_t k = 0; kind_at(k) != NULL; ++k) {
        Random random = {k};
        int telling = 0;
        for (size_t round = 0; round < 4 * LENGTH(boxes); ++round) {
            const int *box = boxes[round % LENGTH(boxes)];
            const bool alone = round < 2 * LENGTH(boxes);
            Tally tally = {0};
            for (int attempt = 0; attempt < 8 && tally.solutions == tally.grids; ++attempt) {
                start_sketch(&sketch, box[0], box[1], kind_at(k), &random, grid);
                add_claim(&sketch, kind_at(k), &random, round % 5 == 4 ? NULL : grid);
                for (int left = alone ? 0 : draw(&random, 1, 3); left > 0; --left)
                    add_claim(&sketch, left == 2 ? kind_at(k) : draw_kind(&random), &random, grid);
                tally = draw_clues(&sketch, grid, alone ? 50 : 100, &random, clues);
            }
            sudolp_puzzle *puzzle = puzzle_of(&sketch, clues, &random);
            assert_count(*state, puzzle, tally.solutions, round % 9 == 3 || round == 13 + k % 2);
            telling += alone && tally.solutions > 0 && tally.solutions < tally.grids;
            sudolp_puzzle_free(puzzle);
        }
        if (telling == 0)
            fail_msg("no puzzle put %s to the test", kind_at(k)->name);
    }
}

/* ---- Lowerings ---- */

static bool groups_hold(const sudolp_puzzle *puzzle, const uint8_t *grid) {
    for (const Group *group = puzzle->groups.at; group < puzzle->groups.at + puzzle->groups.size;
         ++group) {
        uint64_t digits = 0;
        size_t sum = 0, listings = 0;
        for (size_t k = 0; k < group->size; ++k) {
            digits |= slp_bit(grid[slp_members(puzzle, group)[k]] - 1U);
            sum += grid[slp_members(puzzle, group)[k]];
        }
        for (size_t k = 0; k < group->set_count; ++k)
            listings += puzzle->masks.at[group->first_set + k] == digits;
        if (slp_count_bits(digits) != group->size || (group->sum != 0 && sum != group->sum) ||
            listings != (group->kind == GROUP_LISTED))
            return false;
    }
    return true;
}

enum {
    MOST_SLOTS = 2 * SKETCH_CELLS
};

static bool sums_hold(const sudolp_puzzle *puzzle, const size_t *values) {
    bool taken[MOST_SLOTS * 2 * SKETCH_SIDE] = {false};
    for (Slot slot = 0; slot < puzzle->cells + puzzle->choices.size; ++slot)
        taken[slp_slot(puzzle, slot).first + values[slot]] = true;
    for (size_t i = 0; i < puzzle->sums.size; ++i) {
        int32_t sum = 0;
        for (size_t k = puzzle->sums.at[i].first; k < puzzle->sums.at[i].end; ++k)
            sum += taken[puzzle->weights.at[k].variable] * puzzle->weights.at[k].value;
        if (sum < puzzle->sums.at[i].lower || sum > puzzle->sums.at[i].upper)
            return false;
    }
    return true;
}

/* In how many ways the choices from `next` on can be made. The slots before it have values. */
static int count_ways(const sudolp_puzzle *puzzle, size_t *values, Slot next) {
    for (size_t k = 0; k < puzzle->pairs.size; ++k) {
        const Pair pair = puzzle->pairs.at[k];
        if (pair.a < next && pair.b < next &&
            (puzzle->masks.at[pair.first + values[pair.a]] & slp_bit(values[pair.b])) == 0)
            return 0;
    }
    if (next == puzzle->cells + puzzle->choices.size)
        return sums_hold(puzzle, values);
    int ways = 0;
    for (values[next] = 0; values[next] < slp_slot(puzzle, next).count; ++values[next])
        ways += count_ways(puzzle, values, next + 1);
    return ways;
}

static int ways_to_meet_mechanisms(const sudolp_puzzle *puzzle, const uint8_t *grid) {
    size_t values[MOST_SLOTS] = {0};
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        values[cell] = grid[cell] - 1U;
        if ((slp_allowed(puzzle, cell) & slp_bit(values[cell])) == 0)
            return 0;
    }
    return groups_hold(puzzle, grid) ? count_ways(puzzle, values, (Slot)puzzle->cells) : 0;
}

static void swap_digits(uint8_t *grid, int a, int b) {
    for (size_t cell = 0; cell < SKETCH_CELLS; ++cell)
        grid[cell] = (uint8_t)(grid[cell] == a ? b : grid[cell] == b ? a : grid[cell]);
}

/* `verify` trusts this. Swapping two digits of a grid that keeps a claim makes near misses. */
static void lowerings_say_what_the_definitions_say(void **state) {
    (void)state;
    static const int boxes[][2] = {{3, 3}, {3, 3}, {3, 3}, {2, 4}, {1, 7}};
    Sketch sketch;
    uint8_t grid[SKETCH_CELLS], near[SKETCH_CELLS];
    for (size_t k = 0; kind_at(k) != NULL; ++k) {
        Random random = {100 + k};
        int seen[2] = {0};
        for (size_t round = 0; round < 100; ++round) {
            const int *box = boxes[round / 5 % LENGTH(boxes)];
            if (round % 5 == 0)
                start_sketch(&sketch, box[0], box[1], round % 2 ? kind_at(k) : draw_kind(&random),
                             &random, grid);
            sketch.claim_count = 0;
            add_claim(&sketch, kind_at(k), &random, round % 4 == 3 ? NULL : grid);
            sudolp_puzzle *puzzle = puzzle_of(&sketch, NULL, &random);
            for (int turn = 0; turn < 6; ++turn) {
                const int digit = draw(&random, 1, sketch.side);
                memcpy(near, grid, sizeof near);
                swap_digits(near, digit, turn == 0 ? digit : draw(&random, 1, sketch.side));
                const bool holds = sketch_holds(&sketch, near);
                assert_agree(puzzle, "the integer check", slp_is_solution(puzzle, near), holds);
                assert_agree(puzzle, "ways", ways_to_meet_mechanisms(puzzle, near), holds);
                seen[holds] += sketch.claim_count > 0;
            }
            sudolp_puzzle_free(puzzle);
        }
        if (seen[false] == 0 || seen[true] == 0)
            fail_msg("%s held %d times and failed %d", kind_at(k)->name, seen[true], seen[false]);
    }
}

/* ---- Refusals ---- */

static void malformed_rules_are_refused_with_their_cause(void **state) {
    (void)state;
    static const struct {
        const char *name, *cause;
        size_t number_count;
        int32_t numbers[5];
        size_t cell_count, cells[7];
    } cases[] = {{"thermos", "thermos is no rule", 0, {0}, 2, {0, 1}},
                 {"custom", "is no rule", 2, {0, 1}, 0, {0}},
                 {"thermo", "thermo has no cells", 0, {0}, 0, {0}},
                 {"thermo", "has 1 cell, expected at least 2", 0, {0}, 1, {0}},
                 {"thermo", "outside the grid", 0, {0}, 2, {0, 36}},
                 {"thermo", "outside the grid", 0, {0}, 2, {0, 65537}},
                 {"thermo", "takes no number", 1, {3}, 2, {0, 1}},
                 {"anti-king", "takes no cells", 0, {0}, 1, {0}},
                 {"windoku", "needs square boxes", 0, {0}, 0, {0}},
                 {"sum", "needs a number", 0, {0}, 2, {0, 1}},
                 {"sum", "has 2 numbers", 2, {3, 4}, 2, {0, 1}},
                 {"sum", "has the number -1", 1, {-1}, 2, {0, 1}},
                 {"sum", "has the number 1000001", 1, {1000001}, 2, {0, 1}},
                 {"odd", "has r1c2 twice", 0, {0}, 3, {1, 0, 1}},
                 {"ratio", "has 3 cells, expected 2", 0, {0}, 3, {0, 1, 2}},
                 {"ratio", "has r1c1 twice", 0, {0}, 2, {0, 0}},
                 {"xv", "expected 10 for an X", 1, {7}, 2, {0, 1}},
                 {"cage", "2 cells make from 3 to 11", 1, {12}, 2, {0, 1}},
                 {"cage", "r6c6, which is already in cage 1", 0, {0}, 2, {0, 35}},
                 {"distinct", "only 6 digits", 0, {0}, 7, {0, 1, 2, 3, 4, 5, 6}},
                 {"quadruple", "needs digits", 0, {0}, 4, {0, 1, 6, 7}},
                 {"quadruple", "has 7, expected a digit", 1, {7}, 4, {0, 1, 6, 7}},
                 {"quadruple", "has 5 numbers", 5, {1, 2, 3, 4, 5}, 4, {0, 1, 6, 7}},
                 {"quadruple", "has 3 cells, expected 4", 1, {1}, 3, {0, 1, 6}},
                 {"clone", "as many clones", 0, {0}, 3, {0, 1, 2}},
                 {"relation", "pairs of digits", 3, {1, 2, 3}, 2, {0, 1}},
                 {"relation", "pairs of digits", 2, {1, 0}, 2, {0, 1}},
                 {"arrow", "a bulb of 0", 1, {0}, 2, {0, 1}},
                 {"arrow", "a bulb of 2", 1, {2}, 2, {0, 1}},
                 {"arrow", "a bulb of 5", 1, {5}, 6, {0, 1, 2, 3, 4, 5}},
                 {"sandwich", "a whole row", 1, {5}, 5, {0, 1, 2, 3, 4}},
                 {"x-sum", "a whole row", 1, {5}, 6, {1, 2, 3, 4, 5, 6}},
                 {"skyscraper", "a whole row", 1, {2}, 6, {0, 7, 14, 21, 28, 35}},
                 {"little-killer", "a whole diagonal", 1, {5}, 2, {0, 7}},
                 {"little-killer", "a whole diagonal", 1, {5}, 1, {1}}};
    char message[MESSAGE_SIZE];
    sudolp_puzzle *puzzle = make_puzzle(2, 3, "");
    assert_ok(sudolp_puzzle_add_cage(puzzle, 2, (size_t[]){34, 35}, 3));
    for (size_t k = 0; k < LENGTH(cases); ++k) {
        assert_refused(sudolp_puzzle_add_rule(puzzle, cases[k].name, cases[k].number_count,
                                              cases[k].numbers, cases[k].cell_count, cases[k].cells,
                                              message, sizeof message));
        assert_mentions(message, cases[k].cause);
        assert_true(puzzle->stated.size == 1 && puzzle->rule_cells.size == 2 && puzzle->rules == 0);
    }
    static const size_t many[MAX_CELLS + 1] = {0};
    assert_refused(
        sudolp_puzzle_add_rule(puzzle, "zipper", 0, NULL, LENGTH(many), many, message, 15));
    assert_string_equal(message, "zipper has too");
    assert_refused(sudolp_puzzle_add_rule(NULL, "odd", 0, NULL, 1, many, NULL, 0));
    assert_refused(sudolp_puzzle_add_rule(puzzle, NULL, 0, NULL, 1, many, NULL, 0));
    assert_refused(sudolp_puzzle_add_rule(puzzle, "sum", 1, NULL, 1, many, NULL, 0));
    assert_refused(
        sudolp_puzzle_add_rule(puzzle, "odd", 0, NULL, 1, NULL, message, sizeof message));
    assert_mentions(message, "NULL");
    assert_ok(sudolp_puzzle_add_rule(puzzle, "Odd", 0, NULL, 1, many, message, sizeof message));
    assert_string_equal(message, "");
    sudolp_puzzle_free(puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        solver_test(counts_are_those_of_brute_force),
        cmocka_unit_test(lowerings_say_what_the_definitions_say),
        cmocka_unit_test(malformed_rules_are_refused_with_their_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
