/* Which cell to guess. */
#include "feedback/search.h"

/* The two-way choice whose sides together fix most, taking the side that the LP leans to. */
static size_t best_two_way_choice(const Search *search, bool fractional_only) {
    const Trail *trail = &search->trail;
    const Model *model = trail->model;
    const double *point = search->relaxation.simplex.point;
    size_t best = NONE;
    double best_score = 0;
    for (size_t row = 0; row < model->rows.size; ++row) {
        if (slp_choices_left(trail, row) != 2)
            continue;
        size_t k = model->rows.at[row].first;
        while (!slp_is_open(trail, model->terms.at[k].column))
            ++k;
        const size_t one = model->terms.at[k].column;
        const size_t other = (trail->tallies[row] >> TALLY_BITS) - one;
        const double score = (double)search->gains[one] * search->gains[other];
        if (score > best_score && (!fractional_only || slp_is_fractional(point[one]))) {
            best = point[one] >= point[other] ? one : other;
            best_score = score;
        }
    }
    return best;
}

static size_t heaviest_variable(const Search *search, bool fractional_only) {
    const double *point = search->relaxation.simplex.point;
    size_t best = NONE;
    for (size_t j = 0; j < search->trail.variables; ++j)
        if (slp_is_open(&search->trail, j) && (!fractional_only || slp_is_fractional(point[j])) &&
            (best == NONE || point[j] > point[best]))
            best = j;
    return best;
}

/* The point has no fractions when it is a solution already seen, and others are sought. */
Literal slp_choose_guess(const Search *search) {
    const size_t fractional = heaviest_variable(search, true);
    size_t variable = best_two_way_choice(search, fractional != NONE);
    if (variable == NONE)
        variable = fractional != NONE ? fractional : heaviest_variable(search, false);
    return slp_literal(variable, true);
}
