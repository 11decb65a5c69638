/* CaDiCaL on the pairwise exactly-one encoding. The clues are applied first: a variable that
 * shares a rule with a clue never reaches the solver, and nor does that rule or a struck-out mark.
 * A cage has a selector for each combination of digits, channelled both ways to its cells. */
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

/* Numbers the open variables from 1 without gaps. The rest get 0. Returns how many. */
static int number_literals(const Puzzle *puzzle, int *literals) {
    for (int variable = 0; variable < variable_count(puzzle); ++variable)
        literals[variable] = !puzzle->struck[variable];
    for (int rule = 0; rule < rule_count(puzzle); ++rule)
        if (has_clue(puzzle, rule))
            for (int k = 0; k < puzzle->side; ++k)
                literals[rule_variable(puzzle, rule, k)] = 0;
    int count = 0;
    for (int variable = 0; variable < variable_count(puzzle); ++variable)
        if (literals[variable])
            literals[variable] = ++count;
    return count;
}

/* One of the literals holds, or `condition` does not. A condition of 0 always holds. */
static void add_some(CCaDiCaL *solver, int condition, const int *literals, int count) {
    if (condition != 0)
        ccadical_add(solver, -condition);
    for (int i = 0; i < count; ++i)
        ccadical_add(solver, literals[i]);
    ccadical_add(solver, 0);
}

static void add_at_most_one(CCaDiCaL *solver, const int *literals, int count) {
    for (int i = 0; i < count; ++i) {
        for (int j = 0; j < i; ++j) {
            ccadical_add(solver, -literals[j]);
            ccadical_add(solver, -literals[i]);
            ccadical_add(solver, 0);
        }
    }
}

static void add_exactly_one(CCaDiCaL *solver, const int *literals, int count) {
    add_some(solver, 0, literals, count);
    add_at_most_one(solver, literals, count);
}

/* A killer has no clues or marks, so each of its variables has a literal. Selectors follow `*last`.
 */
static void add_cage(CCaDiCaL *solver, const Cage *cage, const int *literals, int *last) {
    int selectors[MAX_COMBINATIONS];
    for (int k = 0; k < cage->combination_count; ++k)
        selectors[k] = ++*last;
    if (cage->sum != 0)
        add_exactly_one(solver, selectors, cage->combination_count);
    for (int digit = 0; digit < KILLER_SIDE; ++digit) {
        int places[KILLER_SIDE], users[MAX_COMBINATIONS], user_count = 0;
        for (int k = 0; k < cage->size; ++k)
            places[k] = literals[cage->cells[k] * KILLER_SIDE + digit];
        add_at_most_one(solver, places, cage->size);
        for (int k = 0; k < cage->combination_count; ++k)
            if (cage->combinations[k] >> digit & 1) {
                add_some(solver, selectors[k], places, cage->size);
                users[user_count++] = selectors[k];
            }
        for (int k = 0; cage->sum != 0 && k < cage->size; ++k)
            add_some(solver, places[k], users, user_count);
    }
}

double solve(Puzzle *puzzle) {
    static int literals[MAX_CELLS * MAX_SIDE];
    int last = number_literals(puzzle, literals);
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
    for (int k = 0; k < puzzle->cage_count; ++k)
        add_cage(solver, &puzzle->cages[k], literals, &last);

    const double start = processor_seconds();
    const bool solved = ccadical_solve(solver) == SATISFIABLE;
    const double seconds = processor_seconds() - start;

    for (int variable = 0; solved && variable < variable_count(puzzle); ++variable)
        if (literals[variable] && ccadical_val(solver, literals[variable]) > 0)
            set_true(puzzle, variable);
    ccadical_release(solver);
    return seconds;
}
