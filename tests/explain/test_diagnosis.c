/* What a diagnosis claims must be what brute force finds. */
#include "explain/diagnosis.h"
#include "support/capture.h"
#include "support/solver.h"

#include <stdlib.h>

/* Wikipedia's example with 2 for the 3 at r1c2, which clashes with no clue outright. */
static const char typo[] =
    "52..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";

static Diagnosis diagnosis;

/* The count, up to 2, under these clues. A clue that is not among them loses its lone mark. */
static uint64_t count_with(const sudolp_puzzle *puzzle, const uint8_t *clues) {
    sudolp_puzzle *copy = NULL;
    assert_ok(sudolp_puzzle_copy(puzzle, &copy));
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        assert_ok(sudolp_puzzle_set_clue(copy, cell, clues[cell]));
        if (puzzle->clues.at[cell] != 0)
            assert_ok(sudolp_puzzle_set_candidates(copy, cell, slp_low_bits(puzzle->side)));
    }
    const uint64_t count = brute_force_count(copy, 2);
    sudolp_puzzle_free(copy);
    return count;
}

/* With the diagnosis's clues from `source` put into `grid` the count is `wanted`, and unless a
 * limit was reached, it is higher without any one of them. */
static void assert_clues(const sudolp_puzzle *puzzle, uint8_t *grid, const uint8_t *source,
                         uint64_t wanted) {
    const CellList *clues = &diagnosis.clues;
    for (size_t k = 0; k < clues->size; ++k)
        grid[clues->at[k]] = source[clues->at[k]];
    assert_int_equal(count_with(puzzle, grid), wanted);
    for (size_t k = 0; k < clues->size && diagnosis.limit == NULL; ++k) {
        grid[clues->at[k]] = 0;
        assert_true(count_with(puzzle, grid) > wanted);
        grid[clues->at[k]] = source[clues->at[k]];
    }
}

static void assert_repairs(const sudolp_puzzle *puzzle) {
    size_t found = 0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        uint8_t grid[MAX_CELLS];
        memcpy(grid, puzzle->clues.at, puzzle->cells);
        grid[cell] = 0;
        const uint64_t count = count_with(puzzle, grid);
        if (found == diagnosis.repair_count || diagnosis.repairs[found].cell != cell) {
            assert_true(count == 0 || !diagnosis.all_repairs);
            continue;
        }
        const Repair repair = diagnosis.repairs[found++];
        assert_true(count > 0);
        if (repair.status != SUDOLP_SOLVED || diagnosis.limit == NULL)
            assert_int_equal(repair.status, count == 1 ? SUDOLP_UNIQUE : SUDOLP_MULTIPLE);
        grid[cell] = repair.digit;
        assert_int_equal(count_with(puzzle, grid), count);
    }
    assert_int_equal(found, diagnosis.repair_count);
}

static void assert_diagnosis(const sudolp_solver *solver, const sudolp_puzzle *puzzle) {
    const uint8_t *solution = sudolp_solver_solution(solver, 0);
    uint8_t grid[MAX_CELLS] = {0};
    slp_diagnose(solver, puzzle, &diagnosis);
    if (solution == NULL) {
        assert_clues(puzzle, grid, puzzle->clues.at, 0);
        assert_repairs(puzzle);
        assert_true(diagnosis.all_repairs || diagnosis.limit != NULL);
    } else {
        memcpy(grid, puzzle->clues.at, puzzle->cells);
        assert_clues(puzzle, grid, solution, 1);
    }
}

/* Part of a full grid with up to two typos, and at times a rule, a cage or pencil marks. */
static sudolp_puzzle *random_puzzle(Random *random) {
    sudolp_puzzle *puzzle = make_puzzle(2, (size_t)draw(random, 2, 3), "");
    const int side = (int)puzzle->side, kind = draw(random, 0, 3), share = draw(random, 2, 5);
    uint8_t full[MAX_CELLS];
    if (kind == 1)
        assert_ok(sudolp_puzzle_add_rules(puzzle, SUDOLP_RULE_DIAGONAL));
    brute_force_fill(puzzle, random, full);
    if (kind == 2 && side == 4) /* brute force checks sums only on a full grid */
        assert_ok(sudolp_puzzle_add_cage(puzzle, 2, (size_t[]){1, 2}, (size_t)draw(random, 3, 7)));
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        puzzle->clues.at[cell] = draw(random, 1, 10) <= share ? full[cell] : 0;
    for (int typos = draw(random, 0, 2); typos > 0; --typos)
        puzzle->clues.at[draw(random, 0, side * side - 1)] = (uint8_t)draw(random, 1, side);
    for (size_t cell = 0; kind == 3 && cell < puzzle->cells; ++cell) {
        const uint8_t clue = puzzle->clues.at[cell];
        const uint64_t marks =
            slp_bit(full[cell] - 1U) | (uint64_t)draw(random, 0, (1 << side) - 1);
        assert_ok(
            sudolp_puzzle_set_candidates(puzzle, cell, clue != 0 ? slp_bit(clue - 1U) : marks));
    }
    return puzzle;
}

static void diagnoses_agree_with_brute_force_also_when_stopped(void **state) {
    Random random = {7};
    size_t seen[SUDOLP_UNDECIDED + 1] = {0}, stopped = 0;
    for (int round = 0; round < 1000; ++round) {
        sudolp_puzzle *puzzle = random_puzzle(&random);
        sudolp_status status = SUDOLP_UNDECIDED;
        int polls = draw(&random, 0, 40);
        sudolp_solver_set_stop(*state, NULL, NULL);
        assert_ok(sudolp_solve(*state, puzzle, &status));
        ++seen[status];
        if (status != SUDOLP_UNIQUE) {
            assert_diagnosis(*state, puzzle);
            assert_null(diagnosis.limit);
            sudolp_solver_set_stop(*state, stop_after, &polls);
            assert_diagnosis(*state, puzzle);
            stopped += diagnosis.limit != NULL;
        }
        sudolp_puzzle_free(puzzle);
    }
    assert_true(seen[SUDOLP_UNSOLVABLE] > 50 && seen[SUDOLP_MULTIPLE] > 50 && stopped > 50);
}

/* Also checks that the solver is left as a plain solve leaves it. */
static void assert_told(sudolp_solver *solver, const sudolp_puzzle *puzzle, const char *part) {
    Capture told = {0};
    sudolp_status status = SUDOLP_UNDECIDED, plain = SUDOLP_UNDECIDED;
    char message[MESSAGE_SIZE];
    assert_ok(sudolp_solve(solver, puzzle, &plain));
    const uint64_t pivots = sudolp_solver_statistic(solver, SUDOLP_STAT_PIVOTS);
    memcpy(message, solver->message, sizeof message);
    assert_ok(sudolp_explain(solver, puzzle, SUDOLP_EXPLAIN_JSON, capture, &told, &status));
    assert_int_equal(status, plain);
    assert_solutions(solver, puzzle, status);
    assert_int_equal(sudolp_solver_statistic(solver, SUDOLP_STAT_PIVOTS), pivots);
    assert_string_equal(sudolp_solver_message(solver), message);
    assert_mentions(told.text, part);
    assert_int_equal(occurrences(told.text, "\"minimal\":true") +
                         occurrences(told.text, "\"event\":\"limit\""),
                     1);
    free(told.text);
}

static void a_typo_is_named_with_its_digit_or_a_limit_is(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(3, 3, typo);
    assert_told(*state, puzzle,
                "\"cell\":\"r1c2\",\"digit\":2,\"status\":\"unique\",\"replacement\":3");
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MAX_GUESSES, 0));
    assert_told(*state, puzzle, "cut short by the guess limit");
    sudolp_puzzle_free(puzzle);
}

static void rules_that_clash_blame_no_clue(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(2, 2, "1......2");
    assert_ok(sudolp_puzzle_add_rules(puzzle, SUDOLP_RULE_ANTI_KING));
    assert_told(*state, puzzle, "\"clues\":[],\"minimal\":true");
    sudolp_puzzle_free(puzzle);
}

static void two_solutions_are_told_apart(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(2, 2, "..343412..434321");
    assert_told(*state, puzzle, "differs from this one in 4 cells");
    assert_told(*state, puzzle, "One more clue makes the first solution the only one: r1c1");
    sudolp_puzzle_free(puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        solver_test(diagnoses_agree_with_brute_force_also_when_stopped),
        solver_test(a_typo_is_named_with_its_digit_or_a_limit_is),
        solver_test(rules_that_clash_blame_no_clue), solver_test(two_solutions_are_told_apart)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
