#include "feedback/guess.h"

#include "base/tuning.h"

enum {
    STEERED_FAILURES = 16
};

/* The two-way choice whose sides together fix most and have had most part in recent failures,
 * taking the side that fixes more and that the LP leans to. NONE if there is none. */
static size_t best_two_way_choice(const Search *search, bool fractional_only) {
    const Trail *trail = &search->trail;
    const Model *model = trail->model;
    const double *point = search->relaxation.simplex.point;
    const Index *gains = search->probes.gains;
    size_t best = NONE;
    double best_score = 0;
    for (size_t row = 0; row < model->rows.size; ++row) {
        if (slp_choices_left(trail, row) != 2)
            continue;
        const TwoWays ways = slp_two_ways(trail, row);
        const size_t one = ways.variables[0], other = ways.variables[1];
        const double activity =
            slp_activity(&search->activity, one) + slp_activity(&search->activity, other);
        const double score =
            activity *
            (slp_is_auxiliary(trail, one) ? AUXILIARY_PRIORITY : (double)gains[one] * gains[other]);
        if (score > best_score && (!fractional_only || slp_is_fractional(point[one]))) {
            best = gains[one] * (1 + point[one]) >= gains[other] * (1 + point[other]) ? one : other;
            best_score = score;
        }
    }
    return best;
}

/* Among the digits of a cell that nothing tells apart, the one after its left neighbour's goes
 * first. Always taking the lowest would leave the last cells of each row the same few digits. */
static size_t next_in_turn(const Search *search, size_t variable) {
    const Program *program = search->relaxation.program;
    const size_t side = program->side, cell = program->origin[variable] / side;
    if (variable >= program->cell_variables || cell % side == 0)
        return variable;
    size_t left = program->filled[cell - 1];
    for (size_t j = variable; j-- > 0 && program->origin[j] >= (cell - 1) * side;)
        if (search->trail.values[j] == VALUE_ONE)
            left = program->origin[j] % side + 1;
    for (size_t j = variable, end = slp_end_of_cell(program, variable); j < end; ++j)
        if (slp_is_open(&search->trail, j) && program->origin[j] % side >= left &&
            search->activity.scores[j] == search->activity.scores[variable])
            return j;
    return variable;
}

/* Where the LP has just been solved, a guess that it leaves fractional moves its point. It has no
 * fractions when it is a solution already seen, and others are sought. */
static size_t choose_variable(const Search *search) {
    size_t variable = NONE;
    if (search->is_probing && search->has_point)
        variable = best_two_way_choice(search, true);
    if (search->is_probing && variable == NONE)
        variable = best_two_way_choice(search, false);
    if (variable != NONE)
        return variable;
    variable = slp_most_active(&search->activity, &search->trail);
    return search->failures == 0 ? next_in_turn(search, variable) : variable;
}

/* An open digit that no solution has shown in its cell, or NONE. Once many guesses have failed,
 * any solution will do. */
static size_t unseen_digit(const Search *search) {
    const Program *program = search->relaxation.program;
    if (search->seen == NULL || search->failures > STEERED_FAILURES)
        return NONE;
    for (size_t j = 0; j < program->cell_variables; ++j) {
        const size_t cell = program->origin[j] / program->side;
        if (slp_is_open(&search->trail, j) &&
            (search->seen[cell] & slp_bit(program->origin[j] % program->side)) == 0)
            return j;
    }
    return NONE;
}

void slp_guess(Search *search) {
    const size_t unseen = unseen_digit(search);
    slp_assume(search, slp_literal(unseen != NONE ? unseen : choose_variable(search), true));
}
