/* A 1 makes its rivals 0, and the last variable of a row must be 1.
 *
 * Whether a neighbour is still open is too random to predict, so the inner loops write each step
 * regardless and count it only if it is real. */
#include "inference/propagate.h"

#include "inference/clauses.h"
#include "inference/sums.h"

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

/* Adds to the `count` short rows those that this leaves with one variable or none. */
static size_t shrink_choices(Trail *trail, size_t variable, size_t count) {
    const uint32_t share = (uint32_t)(variable << TALLY_BITS | 1);
    const Index *row = trail->choices.items + trail->choices.start[variable];
    const Index *end = trail->choices.items + trail->choices.start[variable + 1];
    uint32_t *tallies = trail->tallies;
    Index *short_rows = trail->short_rows;
    for (; row < end; row += CHOICE_BLOCK)
        for (size_t k = 0; k < CHOICE_BLOCK; ++k) {
            const Index i = row[k];
            const uint32_t tally = tallies[i] -= share;
            short_rows[count] = i;
            count += (tally & TALLY_MASK) <= 1;
        }
    return count;
}

static bool assign_lasts(Trail *trail, size_t count) {
    uint8_t *values = trail->values;
    Step *steps = trail->steps;
    size_t size = trail->size;
    for (size_t k = 0; k < count; ++k) {
        const Index row = trail->short_rows[k];
        const uint32_t tally = trail->tallies[row];
        const Reason reason = slp_reason(REASON_LAST, row);
        if ((tally & TALLY_MASK) == 0) {
            trail->size = size;
            return fail(trail, 0, reason);
        }
        const size_t last = tally >> TALLY_BITS;
        const uint8_t value = values[last];
        values[last] = VALUE_ONE;
        steps[size] = (Step){slp_literal(last, true), reason};
        size += value == VALUE_OPEN;
    }
    trail->size = size;
    return true;
}

/* In waves: all the ones, then all the zeros that they cause, then the rows that those shorten. */
static bool propagate_rows(Trail *trail) {
    while (trail->propagated < trail->size) {
        size_t count = 0;
        do {
            const Literal literal = trail->steps[trail->propagated++].literal;
            if (!slp_says_one(literal))
                count = shrink_choices(trail, slp_variable_of(literal), count);
            else if (!zero_rivals(trail, slp_variable_of(literal)))
                return false;
        } while (trail->propagated < trail->size);
        if (!assign_lasts(trail, count))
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

/* The cheap kinds of row come first. */
static bool propagate(Trail *trail) {
    size_t watched = trail->propagated;
    do {
        if (!propagate_rows(trail))
            return false;
        for (; watched < trail->propagated && trail->clause_count + trail->linear_count > 0;
             ++watched) {
            const Literal literal = trail->steps[watched].literal;
            if (trail->watches[slp_negate(literal)].size > 0 &&
                !slp_propagate_clauses(trail, slp_negate(literal)))
                return false;
            if (trail->linear_count > 0 && !slp_says_one(literal))
                slp_wake_sums(&trail->sums, slp_variable_of(literal));
        }
        if (trail->sums.waiting > 0 && !slp_propagate_sums(trail))
            return false;
    } while (trail->propagated < trail->size);
    return true;
}

bool slp_propagate(Trail *trail) {
    const size_t first = trail->propagated;
    const bool consistent = propagate(trail);
    trail->work += trail->size - first;
    return consistent;
}
