#include "support/solver.h"

void assert_solutions(const sudolp_solver *solver, const sudolp_puzzle *puzzle,
                      sudolp_status status) {
    const uint64_t found = sudolp_solver_statistic(solver, SUDOLP_STAT_SOLUTIONS);
    if (status == SUDOLP_UNDECIDED)
        assert_in_range(found, 0, 1);
    else if (status == SUDOLP_UNSOLVABLE)
        assert_int_equal(found, 0);
    else
        assert_int_equal(found, status == SUDOLP_MULTIPLE ? 2 : 1);
    const uint8_t *grids[] = {sudolp_solver_solution(solver, 0), sudolp_solver_solution(solver, 1)};
    for (size_t which = 0; which < 2; ++which)
        if (which < found)
            assert_solution(puzzle, grids[which]);
        else
            assert_null(grids[which]);
    const size_t side = sudolp_puzzle_side(puzzle);
    if (found == 2)
        assert_memory_not_equal(grids[0], grids[1], side * side);
}

void dig(sudolp_solver *solver, sudolp_puzzle *puzzle, const uint8_t *grid) {
    for (size_t cell = 0; cell < 81; ++cell)
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, grid[cell]));
    for (size_t k = 0; k < 81; ++k) {
        const size_t cell = k * 37 % 81;
        sudolp_status status = SUDOLP_UNDECIDED;
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, 0));
        assert_ok(sudolp_solve(solver, puzzle, &status));
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, status == SUDOLP_UNIQUE ? 0 : grid[cell]));
    }
}

int open_solver(void **state) {
    sudolp_solver *solver = NULL;
    assert_ok(sudolp_solver_new(&solver));
    *state = solver;
    return 0;
}

int close_solver(void **state) {
    sudolp_solver_free(*state);
    return 0;
}
