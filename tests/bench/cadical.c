/* CaDiCaL on the pairwise exactly-one encoding. The clues are applied first: a variable that
 * shares a rule with a clue never reaches the solver, and nor does that rule. */
#include "clock.h"
#include "peer.h"

#include <ccadical.h>

enum {
    SATISFIABLE = 10
};

static bool has_clue(const Puzzle *puzzle, int rule) {
    for (int k = 0; k < puzzle->side; ++k)
        if (is_clue(puzzle, rule_variable(puzzle, rule, k)))
            return true;
    return false;
}

/* Numbers the open variables from 1 without gaps. The rest get 0. */
static void number_literals(const Puzzle *puzzle, int *literals) {
    for (int variable = 0; variable < variable_count(puzzle); ++variable)
        literals[variable] = 1;
    for (int rule = 0; rule < rule_count(puzzle); ++rule)
        if (has_clue(puzzle, rule))
            for (int k = 0; k < puzzle->side; ++k)
                literals[rule_variable(puzzle, rule, k)] = 0;
    for (int variable = 0, count = 0; variable < variable_count(puzzle); ++variable)
        if (literals[variable])
            literals[variable] = ++count;
}

static void add_exactly_one(CCaDiCaL *solver, const int *literals, int count) {
    for (int i = 0; i < count; ++i)
        ccadical_add(solver, literals[i]);
    ccadical_add(solver, 0);
    for (int i = 0; i < count; ++i) {
        for (int j = 0; j < i; ++j) {
            ccadical_add(solver, -literals[j]);
            ccadical_add(solver, -literals[i]);
            ccadical_add(solver, 0);
        }
    }
}

double solve(Puzzle *puzzle) {
    static int literals[MAX_CELLS * MAX_SIDE];
    number_literals(puzzle, literals);
    CCaDiCaL *solver = ccadical_init();
    for (int rule = 0; rule < rule_count(puzzle); ++rule) {
        int open[MAX_SIDE], count = 0;
        for (int k = 0; k < puzzle->side; ++k) {
            open[count] = literals[rule_variable(puzzle, rule, k)];
            count += open[count] != 0;
        }
        if (!has_clue(puzzle, rule))
            add_exactly_one(solver, open, count);
    }

    const double start = wall_seconds();
    const bool solved = ccadical_solve(solver) == SATISFIABLE;
    const double seconds = wall_seconds() - start;

    for (int variable = 0; solved && variable < variable_count(puzzle); ++variable)
        if (literals[variable] && ccadical_val(solver, literals[variable]) > 0)
            set_true(puzzle, variable);
    ccadical_release(solver);
    return seconds;
}
