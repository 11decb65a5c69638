/* The consequences of a guess: a 1 makes its rivals 0, and the last variable of a row must be 1.
 *
 * Whether a neighbour is still open is too random to predict, so the inner loops write each step
 * regardless and count it only if it is real. */
#include "feedback/trail.h"

static bool fail(Trail *trail, Literal literal, Reason reason) {
    trail->conflict = (Step){literal, reason};
    return false;
}

static bool zero_rivals(Trail *trail, size_t variable) {
    const Reason reason = slp_reason(REASON_RIVAL, variable);
    const Index *rival = trail->rivals.items + trail->rivals.start[variable];
    const Index *end = trail->rivals.items + trail->rivals.start[variable + 1];
    uint8_t *values = trail->values;
    Step *steps = trail->steps;
    size_t size = trail->size;
    for (; rival < end; ++rival) {
        const Index v = *rival;
        const uint8_t value = values[v];
        if (value == VALUE_ONE) {
            trail->size = size;
            return fail(trail, slp_literal(v, false), reason);
        }
        values[v] = VALUE_ZERO;
        steps[size] = (Step){slp_literal(v, false), reason};
        size += value == VALUE_OPEN;
    }
    trail->size = size;
    return true;
}

static bool assign_last(Trail *trail, size_t row) {
    const size_t last = trail->tallies[row] >> TALLY_BITS;
    if (slp_choices_left(trail, row) == 0)
        return fail(trail, 0, slp_reason(REASON_LAST, row));
    if (slp_is_open(trail, last))
        slp_assign(trail, slp_literal(last, true), slp_reason(REASON_LAST, row));
    return true;
}

static bool shrink_choices(Trail *trail, size_t variable) {
    const uint32_t share = (uint32_t)(variable << TALLY_BITS | 1);
    const Index *row = trail->choices.items + trail->choices.start[variable];
    const Index *end = trail->choices.items + trail->choices.start[variable + 1];
    uint32_t *tallies = trail->tallies;
    for (; row < end; ++row) {
        const uint32_t tally = tallies[*row] -= share;
        if ((tally & TALLY_MASK) <= 1 && !assign_last(trail, *row))
            return false;
    }
    return true;
}

bool slp_assign_singletons(Trail *trail) {
    for (size_t i = 0, linear = 0; i < trail->model->rows.size; ++i) {
        const Row *row = &trail->model->rows.at[i];
        if (linear < trail->linear_count && trail->linear[linear] == i)
            ++linear;
        else if (row->end - row->first <= 1 && row->lower == 1 && !assign_last(trail, i))
            return false;
    }
    return true;
}

bool slp_propagate(Trail *trail) {
    do {
        while (trail->propagated < trail->size) {
            const Literal literal = trail->steps[trail->propagated++].literal;
            const size_t variable = slp_variable_of(literal);
            if (!(slp_says_one(literal) ? zero_rivals(trail, variable)
                                        : shrink_choices(trail, variable)))
                return false;
            if (trail->watches[slp_negate(literal)] != 0 &&
                !slp_propagate_clauses(trail, slp_negate(literal)))
                return false;
        }
        if (trail->linear_count > 0 && !slp_propagate_linear(trail))
            return false;
    } while (trail->propagated < trail->size);
    return true;
}
