#include "puzzle/mechanisms.h"

#include "puzzle/rule.h"

#include <stdlib.h>

void slp_allow(sudolp_puzzle *puzzle, size_t cell, uint64_t digits) {
    if (!RESERVE(&puzzle->budget, puzzle->allowed, puzzle->cells))
        return;
    while (puzzle->allowed.size < puzzle->cells)
        puzzle->allowed.at[puzzle->allowed.size++] = slp_low_bits(puzzle->side);
    puzzle->allowed.at[cell] &= digits;
}

uint64_t slp_digits_between(const sudolp_puzzle *puzzle, int least, int most) {
    uint64_t digits = 0;
    for (int digit = 1; digit <= (int)puzzle->side; ++digit)
        digits |= digit >= least && digit <= most ? slp_bit((size_t)digit - 1) : 0;
    return digits;
}

static uint32_t next_number(const sudolp_puzzle *puzzle) {
    const RuleKind *kind = puzzle->stated.at[puzzle->lowering].kind;
    for (size_t g = puzzle->groups.size; g-- > 3 * puzzle->side;)
        if (slp_kind_of_group(puzzle, &puzzle->groups.at[g]) == kind)
            return puzzle->groups.at[g].number + 1;
    return 0;
}

Group *slp_add_group(sudolp_puzzle *puzzle, GroupKind kind, const Cell *cells, size_t count) {
    const size_t first = puzzle->members.size;
    if (slp_failed(&puzzle->budget) || !RESERVE(&puzzle->budget, puzzle->members, first + count) ||
        !RESERVE(&puzzle->budget, puzzle->groups, puzzle->groups.size + 1))
        return NULL;
    memcpy(puzzle->members.at + first, cells, count * sizeof *cells);
    slp_sort_cells(puzzle->members.at + first, count);
    puzzle->members.size += count;
    puzzle->groups.at[puzzle->groups.size] = (Group){.kind = kind,
                                                     .number = next_number(puzzle),
                                                     .first = (uint32_t)first,
                                                     .size = (uint32_t)count,
                                                     .rule = puzzle->lowering};
    return &puzzle->groups.at[puzzle->groups.size++];
}

void slp_list_set(sudolp_puzzle *puzzle, uint64_t digits) {
    PUSH(&puzzle->budget, puzzle->masks, digits);
    if (slp_failed(&puzzle->budget))
        return;
    Group *group = &puzzle->groups.at[puzzle->groups.size - 1];
    group->first_set = (uint32_t)puzzle->masks.size - ++group->set_count;
}

/* The pairs of one rule mostly have the same masks, which are then kept once. */
void slp_relate(sudolp_puzzle *puzzle, Slot a, Slot b, const uint64_t *masks) {
    if (slp_failed(&puzzle->budget))
        return;
    const size_t count = slp_slot(puzzle, a).count, bytes = count * sizeof *masks;
    if (a == b) {
        for (size_t k = 0; k < count; ++k)
            slp_allow(puzzle, a, masks[k] | ~slp_bit(k));
        return;
    }
    if (puzzle->masks.size < count ||
        memcmp(puzzle->masks.at + puzzle->masks.size - count, masks, bytes) != 0)
        for (size_t k = 0; k < count; ++k)
            PUSH(&puzzle->budget, puzzle->masks, masks[k]);
    const Pair pair = {a, b, (uint32_t)(puzzle->masks.size - count), puzzle->lowering};
    PUSH(&puzzle->budget, puzzle->pairs, pair);
}

void slp_add_weight(sudolp_puzzle *puzzle, Slot slot, size_t value, int weight) {
    if (!slp_failed(&puzzle->budget))
        PUSH(&puzzle->budget, puzzle->weights,
             ((Weight){slp_slot(puzzle, slot).first + (uint32_t)value, weight}));
}

void slp_add_digit(sudolp_puzzle *puzzle, size_t cell, int factor) {
    for (size_t k = 0; k < puzzle->side; ++k)
        slp_add_weight(puzzle, (Slot)cell, k, factor * (int)(k + 1));
}

static int by_variable(const void *left, const void *right) {
    const Weight *a = left, *b = right;
    return (a->variable > b->variable) - (a->variable < b->variable);
}

size_t slp_merge_weights(Weight *weights, size_t count) {
    size_t kept = 0;
    if (count > 0)
        qsort(weights, count, sizeof *weights, by_variable);
    for (size_t k = 0; k < count;) {
        const uint32_t variable = weights[k].variable;
        int64_t sum = 0;
        for (; k < count && weights[k].variable == variable; ++k)
            sum += weights[k].value;
        if (sum > SUDOLP_MAX_WEIGHT || sum < -SUDOLP_MAX_WEIGHT)
            return NONE;
        if (sum != 0)
            weights[kept++] = (Weight){variable, (int32_t)sum};
    }
    return kept;
}

/* No rule that is accepted has weights too large to merge. */
void slp_end_sum(sudolp_puzzle *puzzle, int32_t lower, int32_t upper) {
    const size_t first = puzzle->sums.size > 0 ? puzzle->sums.at[puzzle->sums.size - 1].end : 0;
    if (slp_failed(&puzzle->budget) || !RESERVE(&puzzle->budget, puzzle->weights, first))
        return;
    puzzle->weights.size =
        first + slp_merge_weights(puzzle->weights.at + first, puzzle->weights.size - first);
    const WeightedSum sum = {(uint32_t)first, (uint32_t)puzzle->weights.size, lower, upper,
                             puzzle->lowering};
    if (sum.end > sum.first)
        PUSH(&puzzle->budget, puzzle->sums, sum);
    else if (lower > 0 || upper < 0)
        slp_allow(puzzle, 0, 0);
}

Slot slp_add_choice(sudolp_puzzle *puzzle, size_t cases) {
    const Choice choice = {(uint32_t)slp_variable_count(puzzle), (uint32_t)cases, puzzle->lowering};
    PUSH(&puzzle->budget, puzzle->choices, choice);
    return (Slot)(puzzle->cells + puzzle->choices.size - 1);
}

/* high - low >= 1 - side always, and the case raises that bound by `side`. */
void slp_exceed_if(sudolp_puzzle *puzzle, size_t high, size_t low, Slot choice, size_t which) {
    const int side = (int)puzzle->side;
    slp_add_digit(puzzle, high, 1);
    slp_add_digit(puzzle, low, -1);
    slp_add_weight(puzzle, choice, which, -side);
    slp_end_sum(puzzle, 1 - side, INT32_MAX);
}
