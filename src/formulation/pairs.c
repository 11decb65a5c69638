/* If no value in A goes with any value in B, then at most one of them all is taken:
 *
 *     the x of A, plus the x of B, <= 1.
 *
 * Each value gets the row whose other side is all that it rules out, and whose own side is all the
 * values that rule out as much. On a thermometer that is "the bulb is 5 or more, or the next cell
 * is 5 or less, but not both". A row for each forbidden pair would be far weaker. */
#include "formulation/pairs.h"

#include "puzzle/mechanisms.h"

#include <math.h>

typedef struct {
    Choice slot;
    uint64_t ruled_out[MOST_CASES]; /* for each value, those of the other end */
} End;

static void add_terms(Model *model, Choice slot, uint64_t values) {
    for (; values != 0; values &= values - 1)
        slp_model_add_term(model, slot.first + slp_lowest_bit(values), 1);
}

static bool occurs(const uint64_t *masks, size_t count, uint64_t mask) {
    while (count > 0 && masks[count - 1] != mask)
        --count;
    return count > 0;
}

/* The second end leaves out the rows that the first has made. */
static void add_rows_of(Model *model, const End *own, const End *other, bool is_second) {
    for (size_t k = 0; k < own->slot.count; ++k) {
        const uint64_t theirs = own->ruled_out[k];
        uint64_t ours = 0;
        if (theirs == 0 || occurs(own->ruled_out, k, theirs))
            continue;
        for (size_t value = 0; value < own->slot.count; ++value)
            ours |= (own->ruled_out[value] & theirs) == theirs ? slp_bit(value) : 0;
        if (is_second && occurs(other->ruled_out, other->slot.count, ours))
            continue;
        const bool in_order = own->slot.first < other->slot.first;
        add_terms(model, in_order ? own->slot : other->slot, in_order ? ours : theirs);
        add_terms(model, in_order ? other->slot : own->slot, in_order ? theirs : ours);
        slp_model_end_row(model, -HUGE_VAL, 1);
    }
}

void slp_add_pair_rows(Model *model, const sudolp_puzzle *puzzle, const Pair *pair) {
    End a = {slp_slot(puzzle, pair->a), {0}}, b = {slp_slot(puzzle, pair->b), {0}};
    if (!slp_count_work(model->budget, (size_t)a.slot.count * b.slot.count * sizeof(Term)))
        return;
    for (size_t k = 0; k < a.slot.count; ++k) {
        a.ruled_out[k] = slp_low_bits(b.slot.count) & ~puzzle->masks.at[pair->first + k];
        for (uint64_t values = a.ruled_out[k]; values != 0; values &= values - 1)
            b.ruled_out[slp_lowest_bit(values)] |= slp_bit(k);
    }
    add_rows_of(model, &a, &b, false);
    add_rows_of(model, &b, &a, true);
}
