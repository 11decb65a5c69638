/* A search starts in single precision, and goes on in double once a check has failed. */
#include "feedback/resolve.h"
#include "feedback/solver.h"
#include "lp/deferred.h"
#include "support/solver.h"

#include <math.h>

/* Leaves the search at its first LP, which is fractional: each cell has five of the digits. */
static sudolp_puzzle *start(sudolp_solver *solver) {
    sudolp_puzzle *puzzle = make_puzzle(3, 3, "");
    Random random = {2};
    for (size_t cell = 0; cell < 81; ++cell) {
        uint64_t marks = slp_bit((cell / 9 % 3 * 3 + cell / 27 + cell) % 9);
        while (slp_count_bits(marks) < 5)
            marks |= slp_bit(slp_random_below(&random, 9));
        assert_ok(sudolp_puzzle_set_candidates(puzzle, cell, marks));
    }
    sudolp_status status = SUDOLP_UNDECIDED;
    assert_ok(sudolp_solve(solver, puzzle, &status));
    assert_solutions(solver, puzzle, status);
    Search *search = &solver->search;
    slp_relaxation_discard(&search->relaxation);
    slp_search_reset(search);
    assert_int_equal(slp_solve_node(search), NODE_OPEN);
    assert_int_equal(search->relaxation.simplex.tableau.precision, PRECISION_SINGLE);
    slp_stop_deferring(&search->relaxation.simplex);
    return puzzle;
}

static void assert_recovers(sudolp_solver *solver) {
    const Simplex *simplex = &solver->search.relaxation.simplex;
    const NodeStatus node = slp_solve_node(&solver->search);
    assert_true(node == NODE_OPEN || node == NODE_SOLUTION);
    assert_int_equal(simplex->tableau.precision, PRECISION_DOUBLE);
    for (size_t i = 0; i < simplex->m; ++i)
        assert_true(fabs(slp_row_activity(simplex->model, i, simplex->point) - 1) < 1e-9);
}

static void a_false_ray_falls_back(void **state) {
    sudolp_solver *solver = *state;
    sudolp_puzzle *puzzle = start(solver);
    Tableau *tableau = &solver->search.relaxation.simplex.tableau;
    memset(tableau->entries, 0, slp_tableau_bytes(tableau));
    tableau->values[0] = -1;
    assert_recovers(solver);
    sudolp_puzzle_free(puzzle);
}

static void a_false_whole_point_falls_back(void **state) {
    sudolp_solver *solver = *state;
    sudolp_puzzle *puzzle = start(solver);
    Tableau *tableau = &solver->search.relaxation.simplex.tableau;
    memset(tableau->values, 0, tableau->rows * sizeof *tableau->values);
    assert_recovers(solver);
    sudolp_puzzle_free(puzzle);
}

/* One pivot is due, and it brings the tableau to an age at which the rows are checked. */
static void drift_falls_back(void **state) {
    sudolp_solver *solver = *state;
    sudolp_puzzle *puzzle = start(solver);
    Tableau *tableau = &solver->search.relaxation.simplex.tableau;
    for (size_t i = 0; i < tableau->rows; ++i)
        tableau->values[i] = i == 0 ? -0.01 : 0.5;
    tableau->age = 1023;
    assert_recovers(solver);
    sudolp_puzzle_free(puzzle);
}

static void the_next_puzzle_starts_in_single_precision_again(void **state) {
    a_false_ray_falls_back(state);
    sudolp_puzzle_free(start(*state));
}

static void a_point_that_is_shown_is_in_double_precision(void **state) {
    sudolp_solver *solver = *state;
    sudolp_puzzle *puzzle = start(solver);
    sudolp_status status = SUDOLP_UNDECIDED;
    assert_ok(sudolp_solver_set(solver, SUDOLP_OPTION_FEEDBACK, SUDOLP_FEEDBACK_NONE));
    assert_ok(sudolp_solve(solver, puzzle, &status));
    assert_int_equal(solver->search.relaxation.simplex.tableau.precision, PRECISION_DOUBLE);
    sudolp_puzzle_free(puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        solver_test(a_false_ray_falls_back),
        solver_test(a_false_whole_point_falls_back),
        solver_test(drift_falls_back),
        solver_test(the_next_puzzle_starts_in_single_precision_again),
        solver_test(a_point_that_is_shown_is_in_double_precision),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
