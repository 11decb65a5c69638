/* The solver against the brute-force counter, on seeded random puzzles. */
#include "support/solver.h"

#include <string.h>

enum {
    LIMIT = 40,
    MOST_CELLS = 81
};

typedef struct {
    const sudolp_puzzle *puzzle;
    size_t count;
    uint8_t grids[LIMIT][MOST_CELLS];
} Visited;

static size_t cell_count(const sudolp_puzzle *puzzle) {
    return sudolp_puzzle_side(puzzle) * sudolp_puzzle_side(puzzle);
}

static bool visit(void *context, const uint8_t *grid) {
    Visited *visited = context;
    const size_t cells = cell_count(visited->puzzle);
    assert_true(visited->count < LIMIT);
    assert_solution(visited->puzzle, grid);
    for (size_t k = 0; k < visited->count; ++k)
        assert_memory_not_equal(visited->grids[k], grid, cells);
    memcpy(visited->grids[visited->count++], grid, cells);
    return true;
}

/* Returns the puzzle's status. */
static sudolp_status compare(sudolp_solver *solver, const sudolp_puzzle *puzzle) {
    const uint64_t count = brute_force_count(puzzle, LIMIT);
    const sudolp_status few = count == 0 ? SUDOLP_UNSOLVABLE : SUDOLP_UNIQUE;
    const sudolp_status expected = count > 1 ? SUDOLP_MULTIPLE : few;
    sudolp_status status = SUDOLP_UNDECIDED;
    assert_ok(sudolp_solve(solver, puzzle, &status));
    assert_int_equal(status, expected);
    assert_solutions(solver, puzzle, status);

    Visited visited = {.puzzle = puzzle};
    assert_ok(sudolp_count(solver, puzzle, LIMIT, visit, &visited, &status));
    assert_int_equal(status, expected);
    assert_int_equal(visited.count, count);
    assert_int_equal(sudolp_solver_statistic(solver, SUDOLP_STAT_SOLUTIONS), count);
    return expected;
}

/* Blanks cells of a random grid for as long as it has at most `most` solutions. Puzzles on that
 * edge are the ones that get past presolve. */
static sudolp_puzzle *draw_puzzle(Random *random, size_t box_rows, size_t box_columns,
                                  uint64_t most) {
    sudolp_puzzle *puzzle = make_puzzle(box_rows, box_columns, "");
    const size_t cells = cell_count(puzzle);
    uint8_t grid[MOST_CELLS];
    size_t order[MOST_CELLS] = {0};
    brute_force_fill(puzzle, random, grid);
    for (size_t cell = 0; cell < cells; ++cell) {
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, grid[cell]));
        const size_t other = slp_random_below(random, cell + 1);
        order[cell] = order[other];
        order[other] = cell;
    }
    for (size_t k = 0; k < cells; ++k) {
        assert_ok(sudolp_puzzle_set_clue(puzzle, order[k], 0));
        if (brute_force_count(puzzle, most + 1) > most)
            assert_ok(sudolp_puzzle_set_clue(puzzle, order[k], grid[order[k]]));
    }
    return puzzle;
}

/* Sets a clue or strikes out a candidate at random, which may leave any number of solutions. */
static void disturb(Random *random, sudolp_puzzle *puzzle) {
    const size_t side = sudolp_puzzle_side(puzzle), digit = slp_random_below(random, side);
    const size_t cell = slp_random_below(random, side * side);
    const uint64_t others = ((UINT64_C(1) << side) - 1) ^ (UINT64_C(1) << digit);
    if (draw(random, 0, 2) == 0)
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, digit + 1));
    else
        assert_ok(sudolp_puzzle_set_candidates(puzzle, cell, others));
}

static void compare_many(sudolp_solver *solver, size_t box_rows, size_t box_columns, int trials) {
    Random random = {box_rows * 100 + box_columns};
    int seen[SUDOLP_UNDECIDED + 1] = {0}, guessed = 0;
    for (int trial = 0; trial < trials; ++trial) {
        const uint64_t most = trial % 2 == 0 ? 1 : 1 + slp_random_below(&random, LIMIT + 10);
        sudolp_puzzle *puzzle = draw_puzzle(&random, box_rows, box_columns, most), *copy = NULL;
        for (int changes = 0; changes < 8; ++changes) {
            assert_ok(sudolp_puzzle_copy(puzzle, &copy));
            for (int k = 0; k < changes; ++k)
                disturb(&random, copy);
            ++seen[compare(solver, copy)];
            guessed += sudolp_solver_statistic(solver, SUDOLP_STAT_GUESSES) > 0;
        }
        sudolp_puzzle_free(copy);
        sudolp_puzzle_free(puzzle);
    }
    assert_true(seen[SUDOLP_UNIQUE] > 0 && seen[SUDOLP_MULTIPLE] > 0);
    assert_true(seen[SUDOLP_UNSOLVABLE] > 0 && guessed > 0);
}

static void four_by_four(void **state) {
    compare_many(*state, 2, 2, 200);
}

static void six_by_six(void **state) {
    compare_many(*state, 2, 3, 100);
    compare_many(*state, 3, 2, 20);
}

static void nine_by_nine(void **state) {
    compare_many(*state, 3, 3, 40);
}

static void without_presolve(void **state) {
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_PRESOLVE, 0));
    compare_many(*state, 2, 2, 20);
    compare_many(*state, 2, 3, 6);
}

static void the_counter_knows_the_288_grids(void **state) {
    (void)state;
    sudolp_puzzle *empty = make_puzzle(2, 2, "");
    assert_int_equal(brute_force_count(empty, UINT64_MAX), 288);
    sudolp_puzzle_free(empty);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_counter_knows_the_288_grids),
        solver_test(four_by_four),
        solver_test(six_by_six),
        solver_test(nine_by_nine),
        solver_test(without_presolve),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
