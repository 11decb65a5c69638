/* What only large LPs reach: deferred pivots, deep probes, bold guesses and a dropped history. */
#include "feedback/resolve.h"
#include "feedback/solver.h"
#include "lp/crash.h"
#include "lp/phases.h"
#include "support/proofs.h"
#include "support/solver.h"

#include <stdlib.h>

enum {
    BOX = 4,
    SIDE = BOX * BOX,
    CELLS = SIDE * SIDE
};

static sudolp_status solve(sudolp_solver *solver, const sudolp_puzzle *puzzle) {
    sudolp_status status = SUDOLP_UNDECIDED;
    assert_ok(sudolp_solve(solver, puzzle, &status));
    assert_solutions(solver, puzzle, status);
    return status;
}

static void an_empty_grid_takes_more_guesses_than_solves(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(BOX, BOX, "");
    assert_int_equal(solve(*state, puzzle), SUDOLP_MULTIPLE);
    assert_true(sudolp_solver_statistic(*state, SUDOLP_STAT_GUESSES) >
                sudolp_solver_statistic(*state, SUDOLP_STAT_LP_SOLVES));
    sudolp_puzzle_free(puzzle);
}

/* Its tableau would take more than a gigabyte. */
static void an_empty_36x36_is_folded_and_filled_in_little_memory(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(6, 6, "");
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MAX_MEMORY, 100 << 20));
    assert_int_equal(solve(*state, puzzle), SUDOLP_MULTIPLE);
    assert_int_equal(sudolp_solver_statistic(*state, SUDOLP_STAT_LP_SOLVES), 1);
    assert_in_range(sudolp_solver_statistic(*state, SUDOLP_STAT_GUESSES), 1, 36 * 36);
    sudolp_puzzle_free(puzzle);
}

/* Some cell is all but sure to lose both its digits to the sifting. */
static void a_wide_lp_that_sifting_misses_is_solved_whole(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(BOX, BOX, "");
    for (size_t k = 0; k < SIDE; ++k)
        assert_ok(sudolp_puzzle_set_candidates(puzzle, k * (SIDE + 1), UINT64_C(3) << k % 8 * 2));
    assert_int_equal(solve(*state, puzzle), SUDOLP_MULTIPLE);
    sudolp_puzzle_free(puzzle);
}

/* Pencil marks that allow a planted grid, and a few random digits in each cell. No cell is given,
 * so presolve leaves a large LP. */
static sudolp_puzzle *plant(Random *random, uint8_t *grid) {
    sudolp_puzzle *puzzle = make_puzzle(BOX, BOX, "");
    for (size_t cell = 0; cell < CELLS; ++cell) {
        const size_t row = cell / SIDE;
        grid[cell] = (uint8_t)((row % BOX * BOX + row / BOX + cell) % SIDE + 1);
        uint64_t marks = slp_bit(grid[cell] - 1U);
        while (slp_count_bits(marks) < 5)
            marks |= slp_bit(slp_random_below(random, SIDE));
        assert_ok(sudolp_puzzle_set_candidates(puzzle, cell, marks));
    }
    return puzzle;
}

typedef struct {
    const uint8_t *grid;
    size_t sightings;
} Lookout;

static bool look_out(void *context, const uint8_t *grid) {
    Lookout *lookout = context;
    lookout->sightings += memcmp(grid, lookout->grid, CELLS) == 0;
    return true;
}

static void pruning_never_loses_a_planted_solution(void **state) {
    Random random = {5};
    uint64_t guesses = 0;
    for (size_t round = 0; round < 4; ++round) {
        uint8_t grid[CELLS];
        sudolp_puzzle *puzzle = plant(&random, grid);
        const sudolp_status solved = solve(*state, puzzle);
        guesses += sudolp_solver_statistic(*state, SUDOLP_STAT_GUESSES);
        Lookout lookout = {grid, 0};
        sudolp_status counted = SUDOLP_UNDECIDED;
        assert_ok(sudolp_count(*state, puzzle, UINT64_MAX, look_out, &lookout, &counted));
        assert_int_equal(lookout.sightings, 1);
        assert_int_equal(solved, counted);
        sudolp_puzzle_free(puzzle);
    }
    assert_true(guesses > 0);
}

/* Three cells of a row share two digits, which presolve does not see. */
static void a_dropped_history_still_gives_multipliers(void **state) {
    sudolp_solver *solver = *state;
    sudolp_puzzle *puzzle = make_puzzle(3, 3, "");
    for (size_t cell = 36; cell < 45; cell += 3)
        assert_ok(sudolp_puzzle_set_candidates(puzzle, cell, 3));
    assert_int_equal(solve(solver, puzzle), SUDOLP_UNSOLVABLE);

    Search *search = &solver->search;
    Simplex *simplex = &search->relaxation.simplex;
    assert_true(simplex->pivots[PIVOTS_PHASE_1] > 1);
    slp_relaxation_discard(&search->relaxation);
    slp_search_reset(search);
    simplex->history_limit = 0;
    assert_true(slp_crash(simplex));
    assert_int_equal(slp_phase_1(simplex, SIZE_MAX), SUDOLP_LP_INFEASIBLE);
    assert_true(simplex->tableau.forgetful);
    assert_int_equal(slp_solve_node(search), NODE_DEAD);
    sudolp_puzzle_free(puzzle);
}

static sudolp_status prove_and_verify(sudolp_solver *solver, const sudolp_puzzle *puzzle) {
    Capture text = {0};
    sudolp_status status = SUDOLP_UNDECIDED;
    assert_ok(sudolp_prove(solver, puzzle, capture, &text, &status));
    assert_int_equal(sudolp_solver_statistic(solver, SUDOLP_STAT_LP_SOLVES), 0);
    assert_int_equal(verify_text(puzzle, text.text).verdict, SUDOLP_VERDICT_UNSOLVABLE);
    free(text.text);
    return status;
}

/* On a 30x30, two cells of a row share two digits, which leaves three others only two more. */
static void sets_of_cells_refute_a_very_large_grid(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(5, 6, "");
    for (size_t k = 0; k < 5; ++k)
        assert_ok(sudolp_puzzle_set_candidates(puzzle, 6 * k, k < 2 ? 3 : 15));
    assert_int_equal(prove_and_verify(*state, puzzle), SUDOLP_UNSOLVABLE);
    sudolp_puzzle_free(puzzle);
}

/* Two rows have digit 1 in the same two columns only, so the rest of those columns loses it. */
static void sets_of_lines_reduce_a_very_large_grid(void **state) {
    sudolp_solver *solver = *state;
    sudolp_puzzle *puzzle = make_puzzle(5, 6, "");
    for (size_t column = 0; column < 30; ++column)
        for (size_t row = 0; row < 10 && column != 0 && column != 6; row += 5)
            assert_ok(
                sudolp_puzzle_set_candidates(puzzle, row * 30 + column, slp_low_bits(30) - 1));
    assert_ok(sudolp_solver_set(solver, SUDOLP_OPTION_MAX_MEMORY, 30 << 20));
    assert_int_equal(solve(solver, puzzle), SUDOLP_UNDECIDED);
    for (size_t cell = 0; cell < 900; ++cell) {
        const bool in_rows = cell / 30 == 0 || cell / 30 == 5;
        const bool in_columns = cell % 30 == 0 || cell % 30 == 6;
        assert_int_equal(solver->presolved.open[cell], slp_low_bits(30) - (in_rows != in_columns));
    }

    /* Without digit 1, two cells of those columns start chains that end in a clash. */
    assert_ok(sudolp_solver_set(solver, SUDOLP_OPTION_MAX_MEMORY, 1 << 30));
    assert_ok(sudolp_puzzle_set_candidates(puzzle, 600, 3));
    assert_ok(sudolp_puzzle_set_candidates(puzzle, 601, 6));
    assert_ok(sudolp_puzzle_set_candidates(puzzle, 786, 5));
    assert_ok(sudolp_puzzle_set_candidates(puzzle, 781, 12));
    assert_ok(sudolp_puzzle_set_candidates(puzzle, 780, 10));
    assert_int_equal(prove_and_verify(solver, puzzle), SUDOLP_UNSOLVABLE);
    sudolp_puzzle_free(puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        solver_test(an_empty_grid_takes_more_guesses_than_solves),
        solver_test(an_empty_36x36_is_folded_and_filled_in_little_memory),
        solver_test(a_wide_lp_that_sifting_misses_is_solved_whole),
        solver_test(sets_of_cells_refute_a_very_large_grid),
        solver_test(sets_of_lines_reduce_a_very_large_grid),
        solver_test(pruning_never_loses_a_planted_solution),
        solver_test(a_dropped_history_still_gives_multipliers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
