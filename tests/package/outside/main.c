/* Uses both headers, and is C++ as well as C. Prints the solution of a 4x4 puzzle. */
#include <stdio.h>
#include <sudolp/lp.h>
#include <sudolp/sudolp.h>

int main(void) {
    sudolp_lp *lp = NULL;
    sudolp_puzzle *puzzle = NULL;
    sudolp_solver *solver = NULL;
    sudolp_status status = SUDOLP_UNDECIDED;
    const bool solved = sudolp_lp_new(&lp) == SUDOLP_OK &&
                        sudolp_puzzle_parse("..4.1......3.1..", &puzzle, NULL, 0) == SUDOLP_OK &&
                        sudolp_solver_new(&solver) == SUDOLP_OK &&
                        sudolp_solve(solver, puzzle, &status) == SUDOLP_OK &&
                        status == SUDOLP_UNIQUE;
    for (int cell = 0; solved && cell < 16; ++cell)
        printf("%d", sudolp_solver_solution(solver, 0)[cell]);
    printf("\n");
    sudolp_solver_free(solver);
    sudolp_puzzle_free(puzzle);
    sudolp_lp_free(lp);
    return solved ? 0 : 1;
}
