#include "feedback/guess.h"

#include "feedback/backtrack.h"

enum {
    LARGE_TABLEAU = 500000, /* entries */
    ROOMY_CHOICES = 7
};

/* Keeps the scores apart before anything has failed. */
#define BASE_ACTIVITY 0.01

/* Stands for the product of the gains of an auxiliary variable. Such a one fixes little at once,
 * but splits the solutions evenly, so it goes before the cells. */
#define AUXILIARY_PRIORITY 1e6

/* On a large grid the side that fixes far more is taken even against the LP's leaning. It is
 * refuted sooner if it is wrong, and saves re-solves if it is right. */
#define TILT_WEIGHT 1.5

static bool is_among(size_t variable, const size_t *variables, size_t count) {
    while (count > 0 && variables[count - 1] != variable)
        --count;
    return count > 0;
}

/* The two-way choice whose sides together fix most and have had most part in recent failures,
 * taking the side that the LP leans to. */
static size_t best_two_way_choice(const Search *search, bool fractional_only, const size_t *taken,
                                  size_t count) {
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
        const double activity = BASE_ACTIVITY + slp_activity(&search->analysis, one) +
                                slp_activity(&search->analysis, other);
        const double score =
            activity * (slp_is_auxiliary(trail, one)
                            ? AUXILIARY_PRIORITY
                            : (double)search->probes.gains[one] * search->probes.gains[other]);
        if (score > best_score && (!fractional_only || slp_is_fractional(point[one])) &&
            !is_among(one, taken, count) && !is_among(other, taken, count)) {
            best = point[one] >= point[other] ? one : other;
            best_score = score;
        }
    }
    return best;
}

size_t slp_promising_choice(const Search *search, const size_t *taken, size_t count) {
    return best_two_way_choice(search, false, taken, count);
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

static Literal favourite_side(const Search *search) {
    const double weight = search->relaxation.simplex.point[search->favourite];
    return slp_literal(search->favourite, weight + TILT_WEIGHT * search->tilt >= 0.5);
}

/* The point has no fractions when it is a solution already seen, and others are sought. */
static Literal choose_guess(const Search *search) {
    if (search->favourite != NONE)
        return favourite_side(search);
    const size_t fractional = heaviest_variable(search, true);
    size_t variable = best_two_way_choice(search, fractional != NONE, NULL, 0);
    if (variable == NONE)
        variable = fractional != NONE ? fractional : heaviest_variable(search, false);
    return slp_literal(variable, true);
}

/* Puzzles get hard when about five choices are left in each row. */
static bool is_roomy(const Trail *trail) {
    size_t rows = 0, choices = 0;
    for (size_t row = 0; row < trail->model->rows.size; ++row)
        if (slp_choices_left(trail, row) > 1) {
            ++rows;
            choices += slp_choices_left(trail, row);
        }
    return choices > ROOMY_CHOICES * rows;
}

/* A variable that is safe to set to 1 before the next re-solve, or NONE. */
static size_t choose_bold_guess(const Search *search) {
    const size_t best = is_roomy(&search->trail) ? heaviest_variable(search, false) : NONE;
    return best != NONE && search->relaxation.simplex.point[best] > 0.5 ? best : NONE;
}

/* A large LP with much room to spare hardly notices one guess, and a re-solve is dear. So more
 * cells are guessed first: those whose digit has more than half the weight, heaviest first. */
static void guess_boldly(Search *search) {
    const size_t first = search->trail.level;
    for (size_t level = first; search->end == END_NOT_YET; ++level) {
        slp_settle(search);
        const size_t variable = choose_bold_guess(search);
        if (search->end != END_NOT_YET || search->trail.level != level || variable == NONE)
            break;
        slp_assume(search, slp_literal(variable, true));
    }
    if (search->trail.level > first)
        slp_relaxation_discard(&search->relaxation); /* little of the old basis is left */
}

void slp_guess(Search *search) {
    const Tableau *tableau = &search->relaxation.simplex.tableau;
    slp_assume(search, choose_guess(search));
    if (tableau->rows * tableau->columns > LARGE_TABLEAU && !search->walk_in_order)
        guess_boldly(search);
}
