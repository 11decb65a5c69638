/* Probing tries each side of each two-way choice, without the LP. A side that runs into a conflict
 * is ruled out and so never guessed. For the rest, the number of variables fixed tells how much a
 * guess there would achieve. */
#include "feedback/search.h"

enum {
    WORK_PER_STEP = 32
}; /* a propagated step costs about as much as this many pivot entries */

/* Says whether the variable could be 1. What a successful probe sets to 1 cannot fail either, and
 * needs no probe of its own in this round. */
static bool try_one(Search *search, size_t variable) {
    Trail *trail = &search->trail;
    const size_t first = trail->size;
    ++search->probes;
    if (!slp_open_level(trail, slp_literal(variable, true)) || !slp_propagate(trail))
        return false;
    const Index gain = (Index)(trail->size - first);
    for (size_t k = first; k < trail->size; ++k) {
        const Literal literal = trail->steps[k].literal;
        if (slp_says_one(literal) && search->safe[slp_variable_of(literal)] != search->round) {
            search->safe[slp_variable_of(literal)] = search->round;
            search->gains[slp_variable_of(literal)] = k == first ? gain : (gain + 1) / 2;
        }
    }
    search->relaxation.simplex.work += (uint64_t)gain * WORK_PER_STEP;
    slp_undo_to(trail, trail->level - 1);
    return true;
}

static bool try_both_sides(Search *search, size_t row) {
    const Trail *trail = &search->trail;
    const Model *model = trail->model;
    for (size_t k = model->rows.at[row].first; k < model->rows.at[row].end; ++k) {
        const size_t variable = model->terms.at[k].column;
        if (slp_is_open(trail, variable) && search->safe[variable] != search->round &&
            !try_one(search, variable))
            return false;
    }
    return true;
}

/* Goes round the rows until a whole round has ruled nothing out. */
void slp_probe(Search *search) {
    const Trail *trail = &search->trail;
    const size_t rows = trail->model->rows.size;
    ++search->round;
    for (size_t row = 0, idle = 0; idle < rows && search->end == END_NOT_YET; ++idle) {
        if (slp_choices_left(trail, row) == 2 && !try_both_sides(search, row)) {
            slp_recover(search, true);
            ++search->round;
            idle = (size_t)-1;
            if (slp_must_stop(&search->relaxation.simplex))
                return;
        }
        row = row + 1 < rows ? row + 1 : 0;
    }
}
