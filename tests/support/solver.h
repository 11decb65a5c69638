/* Helpers for tests that run the solver. */
#ifndef SUDOLP_TESTS_SUPPORT_SOLVER_H
#define SUDOLP_TESTS_SUPPORT_SOLVER_H

#include "support/brute_force.h"

/* Fails unless the solver holds the solutions that `status` promises after a solve, and no more. */
void assert_solutions(const sudolp_solver *solver, const sudolp_puzzle *puzzle,
                      sudolp_status status);

/* Gives a 9x9 the clues of `grid`, less each that the one solution can do without. */
void dig(sudolp_solver *solver, sudolp_puzzle *puzzle, const uint8_t *grid);

/* cmocka fixtures that put a new solver in `*state` and free it. */
int open_solver(void **state);
int close_solver(void **state);
#define solver_test(test) cmocka_unit_test_setup_teardown(test, open_solver, close_solver)

#endif
