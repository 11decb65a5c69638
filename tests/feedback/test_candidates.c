/* sudolp_candidates against brute force. */
#include "puzzle/check.h"
#include "support/makers.h"
#include "support/solver.h"

enum {
    SMALL_GRIDS = 288
};

typedef struct {
    size_t count;
    uint8_t at[SMALL_GRIDS][16];
} Grids;

static bool keep_grid(void *context, const uint8_t *grid) {
    Grids *grids = context;
    memcpy(grids->at[grids->count++], grid, sizeof *grids->at);
    return true;
}

static sudolp_status status_of(uint64_t count) {
    return count == 0 ? SUDOLP_UNSOLVABLE : count == 1 ? SUDOLP_UNIQUE : SUDOLP_MULTIPLE;
}

static void add_random_rule(sudolp_puzzle *puzzle, Random *random) {
    static const char *const lines[] = {"thermo", "renban", "arrow", "between", "whisper", "odd"};
    static const char *const sights[] = {"sandwich", "x-sum", "skyscraper"};
    const size_t line = (size_t)draw(random, 0, 3);
    const bool down = draw(random, 0, 1) == 1;
    const int32_t number = draw(random, 2, 3);
    size_t cells[4];
    for (size_t k = 0; k < 4; ++k)
        cells[k] = down ? 4 * k + line : 4 * line + k;
    if (draw(random, 0, 2) == 0)
        assert_ok(sudolp_puzzle_add_rule(puzzle, sights[draw(random, 0, 2)], 1, &number, 4, cells,
                                         NULL, 0));
    else
        assert_ok(sudolp_puzzle_add_rule(puzzle, lines[draw(random, 0, 5)], 0, NULL, (size_t)number,
                                         cells, NULL, 0));
}

static void variants_match_a_filter_of_all_grids(void **state) {
    Grids grids = {0};
    sudolp_status status = SUDOLP_UNDECIDED;
    sudolp_puzzle *puzzle = make_puzzle(2, 2, "");
    assert_ok(sudolp_count(*state, puzzle, SMALL_GRIDS, keep_grid, &grids, &status));
    sudolp_puzzle_free(puzzle);
    Random random = {1};
    unsigned statuses = 0;
    for (int round = 0; round < 300; ++round) {
        puzzle = make_puzzle(2, 2, "");
        for (int k = draw(&random, 1, 2); k > 0; --k)
            add_random_rule(puzzle, &random);
        give_clues(puzzle, grids.at[draw(&random, 0, SMALL_GRIDS - 1)], &random, round % 4);
        uint64_t masks[16], wanted[16] = {0}, count = 0;
        for (size_t g = 0; g < SMALL_GRIDS; ++g) {
            if (!slp_is_solution(puzzle, grids.at[g]))
                continue;
            ++count;
            for (size_t cell = 0; cell < 16; ++cell)
                wanted[cell] |= slp_bit(grids.at[g][cell] - 1U);
        }
        assert_ok(sudolp_candidates(*state, puzzle, masks, &status));
        assert_memory_equal(masks, wanted, sizeof masks);
        assert_int_equal(status, status_of(count));
        for (size_t k = 0; k < 2 && k < count; ++k)
            assert_true(slp_is_solution(puzzle, sudolp_solver_solution(*state, k)));
        statuses |= 1U << status;
        sudolp_puzzle_free(puzzle);
    }
    assert_int_equal(slp_count_bits(statuses), 3);
}

static void pencil_marks_match_backtracking(void **state) {
    Random random = {2};
    for (int round = 0; round < 40; ++round) {
        sudolp_puzzle *puzzle = make_puzzle(2, 3, "");
        uint8_t grid[36];
        uint64_t masks[36];
        sudolp_status status = SUDOLP_UNDECIDED;
        brute_force_fill(puzzle, &random, grid);
        give_clues(puzzle, grid, &random, draw(&random, 8, 14));
        for (size_t cell = 0; cell < 36; cell += 5)
            assert_ok(sudolp_puzzle_set_candidates(
                puzzle, cell, (uint64_t)draw(&random, 0, 63) | slp_bit(grid[cell] - 1U)));
        assert_ok(sudolp_candidates(*state, puzzle, masks, &status));
        for (size_t cell = 0; cell < 36; ++cell) {
            const uint8_t clue = sudolp_puzzle_clues(puzzle)[cell];
            uint64_t wanted = clue != 0 ? slp_bit(clue - 1U) : 0;
            for (size_t digit = 1; digit <= 6 && clue == 0; ++digit) {
                assert_ok(sudolp_puzzle_set_clue(puzzle, cell, digit));
                wanted |= brute_force_count(puzzle, 1) << (digit - 1);
            }
            assert_ok(sudolp_puzzle_set_clue(puzzle, cell, clue));
            assert_int_equal(masks[cell], wanted);
        }
        sudolp_puzzle_free(puzzle);
    }
}

static void the_guess_limit_covers_all_solves(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(2, 3, "");
    uint64_t masks[36];
    sudolp_status status = SUDOLP_UNDECIDED;
    assert_refused(sudolp_candidates(*state, puzzle, NULL, &status));
    assert_ok(sudolp_candidates(*state, puzzle, masks, &status));
    assert_int_equal(status, SUDOLP_MULTIPLE);
    const uint64_t guesses = sudolp_solver_statistic(*state, SUDOLP_STAT_GUESSES);
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MAX_GUESSES, guesses - 1));
    assert_ok(sudolp_candidates(*state, puzzle, masks, &status));
    assert_int_equal(status, SUDOLP_UNDECIDED);
    assert_mentions(sudolp_solver_message(*state), "guess limit");
    sudolp_puzzle_free(puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {solver_test(variants_match_a_filter_of_all_grids),
                                       solver_test(pencil_marks_match_backtracking),
                                       solver_test(the_guess_limit_covers_all_solves)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
