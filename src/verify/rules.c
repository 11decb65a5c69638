#include "verify/rules.h"

#include "puzzle/check.h"
#include "verify/relation.h"

#include <stdlib.h>

/* ---- Rows in the variables of the cells and of the cases ---- */

static void add(Checker *checker, size_t variable, int64_t value) {
    const Addend addend = {variable, slp_whole(value)};
    PUSH(&checker->budget, checker->addends, addend);
}

static void end_rule(Checker *checker, int sense, int64_t bound) {
    const Relation rule =
        slp_keep_relation(checker, slp_end_relation(checker, sense, slp_whole(bound)));
    PUSH(&checker->budget, checker->rules, rule);
}

/* Here a digit is counted from 0. */
static void add_digit_in_group(Checker *checker, const Group *group, size_t digit, int64_t value) {
    const sudolp_puzzle *puzzle = checker->puzzle;
    for (size_t k = group->first; k < group->first + group->size; ++k)
        add(checker, puzzle->members.at[k] * puzzle->side + digit, value);
}

static void state_group(Checker *checker, const Group *group) {
    const size_t side = checker->puzzle->side;
    for (size_t digit = 0; digit < side; ++digit) {
        add_digit_in_group(checker, group, digit, 1);
        end_rule(checker, group->size == side ? EXACTLY : AT_MOST, 1);
    }
    if (group->sum == 0)
        return;
    for (size_t digit = 0; digit < side; ++digit)
        add_digit_in_group(checker, group, digit, (int64_t)digit + 1);
    end_rule(checker, EXACTLY, group->sum);
}

/* Some digits of a cell, or some cases of a choice. */
static void add_values(Checker *checker, Slot slot, uint64_t values) {
    const Choice variables = slp_slot(checker->puzzle, slot);
    for (size_t k = 0; k < variables.count; ++k)
        if ((values & slp_bit(k)) != 0)
            add(checker, variables.first + k, 1);
}

static void state_values(Checker *checker, Slot slot, uint64_t values, int64_t sum) {
    add_values(checker, slot, values);
    end_rule(checker, EXACTLY, sum);
}

static void state_cell(Checker *checker, Slot cell) {
    const sudolp_puzzle *puzzle = checker->puzzle;
    if (puzzle->clues.at[cell] != 0)
        state_values(checker, cell, slp_bit(puzzle->clues.at[cell] - 1U), 1);
    if (puzzle->candidates.size > 0 || puzzle->allowed.size > 0)
        state_values(checker, cell, ~slp_unclued(puzzle, cell), 0);
}

/* The values of `to`, one end of a pair, that go with none of `values` at its other end. */
static uint64_t barred(const sudolp_puzzle *puzzle, const Pair *pair, Slot to, uint64_t values) {
    uint64_t result = slp_low_bits(slp_slot(puzzle, to).count);
    for (size_t k = 0; k < slp_slot(puzzle, pair->a).count; ++k) {
        const uint64_t partners = puzzle->masks.at[pair->first + k];
        if (to == pair->b && (values & slp_bit(k)) != 0)
            result &= ~partners;
        if (to == pair->a && (values & partners) != 0)
            result &= ~slp_bit(k);
    }
    return result;
}

/* Each end takes one value, so at most one is taken of two sets that bar each other. */
static void state_pair(Checker *checker, const Pair *pair, Slot from, Slot to) {
    const sudolp_puzzle *puzzle = checker->puzzle;
    for (size_t k = 0; k < slp_slot(puzzle, from).count; ++k) {
        const uint64_t theirs = barred(puzzle, pair, to, slp_bit(k));
        if (theirs == 0)
            continue;
        add_values(checker, to, theirs);
        add_values(checker, from, barred(puzzle, pair, from, theirs));
        end_rule(checker, AT_MOST, 1);
    }
}

static void state_sum(Checker *checker, const WeightedSum *row, int sense, int32_t bound) {
    for (size_t k = row->first; k < row->end; ++k)
        add(checker, checker->puzzle->weights.at[k].variable, checker->puzzle->weights.at[k].value);
    end_rule(checker, sense, bound);
}

/* ---- Rows that define a cage's own variables. A group with listed sets counts as one. ---- */

enum {
    MOST_SETS = 200
};

/* The sets of digits that are listed, or else those with a cage's size and sum, in dictionary
 * order. Set k is variable first + k, which is 1 if the cage holds those digits. */
typedef struct {
    size_t first, count;
    uint64_t digits[MOST_SETS + 1];
} DigitSets;

/* Completes `chosen` with `count` digits from `least` to `side` that make `sum`. */
static void find_sets(DigitSets *sets, uint64_t chosen, int count, int sum, int least, int side) {
    const int spread = count * (count - 1) / 2;
    if (sets->count > MOST_SETS || count > side - least + 1 || sum < count * least + spread ||
        sum > count * side - spread)
        return;
    if (count == 0) {
        sets->digits[sets->count++] = chosen;
        return;
    }
    find_sets(sets, chosen | slp_bit((size_t)least - 1), count - 1, sum - least, least + 1, side);
    find_sets(sets, chosen, count, sum, least + 1, side);
}

static size_t add_sets(Checker *checker, const DigitSets *sets, size_t digit, bool having) {
    const size_t before = checker->addends.size;
    for (size_t k = 0; k < sets->count; ++k)
        if (((sets->digits[k] & slp_bit(digit)) != 0) == having)
            add(checker, sets->first + k, 1);
    return checker->addends.size - before;
}

static void state_sets(Checker *checker, const Group *cage, const DigitSets *sets) {
    for (size_t digit = 0; digit < checker->puzzle->side; ++digit) {
        add_digit_in_group(checker, cage, digit, 1);
        (void)add_sets(checker, sets, digit, false);
        end_rule(checker, EXACTLY, 1);
    }
    for (size_t k = 0; k < sets->count; ++k)
        add(checker, sets->first + k, 1);
    end_rule(checker, EXACTLY, 1);
}

static void complete_with(Checker *checker, size_t variable) {
    add(checker, variable, 1);
    end_rule(checker, EXACTLY, 1);
}

/* Two more variables for each digit that some sets have and others lack. */
static void state_presence(Checker *checker, const Group *cage, const DigitSets *sets) {
    for (size_t digit = 0; digit < checker->puzzle->side; ++digit) {
        const size_t having = add_sets(checker, sets, digit, true);
        if (having == 0 || having == sets->count) {
            checker->addends.size = 0;
            continue;
        }
        const size_t lacks = checker->rule_variables++, has = checker->rule_variables++;
        complete_with(checker, lacks);
        add_digit_in_group(checker, cage, digit, 1);
        complete_with(checker, lacks);
        (void)add_sets(checker, sets, digit, false);
        complete_with(checker, has);
        add(checker, lacks, 1);
        complete_with(checker, has);
    }
}

/* Calls `state` for each cage with variables for its sets. Gives the variable after them all. */
static size_t state_cages(Checker *checker,
                          void (*state)(Checker *, const Group *, const DigitSets *)) {
    const sudolp_puzzle *puzzle = checker->puzzle;
    DigitSets sets = {.first = slp_variable_count(puzzle)};
    for (size_t g = 0; g < puzzle->groups.size; ++g) {
        const Group *cage = &puzzle->groups.at[g];
        for (sets.count = 0; sets.count < slp_min_size(cage->set_count, MOST_SETS + 1);
             ++sets.count)
            sets.digits[sets.count] = puzzle->masks.at[cage->first_set + sets.count];
        find_sets(&sets, 0, (int)cage->size, (int)cage->sum, 1, (int)puzzle->side);
        if (sets.count == 0 || sets.count > MOST_SETS)
            continue;
        state(checker, cage, &sets);
        sets.first += sets.count;
    }
    return sets.first;
}

/* ---- All the rules ---- */

void slp_build_rules(Checker *checker) {
    const sudolp_puzzle *puzzle = checker->puzzle;
    for (size_t g = 0; g < puzzle->groups.size; ++g)
        state_group(checker, &puzzle->groups.at[g]);
    for (Slot slot = 0; slot < puzzle->cells + puzzle->choices.size; ++slot)
        state_values(checker, slot, UINT64_MAX, 1);
    for (Slot cell = 0; cell < puzzle->cells; ++cell)
        state_cell(checker, cell);
    for (size_t i = 0; i < puzzle->pairs.size && slp_is_sound(checker); ++i) {
        const Pair *pair = &puzzle->pairs.at[i];
        state_pair(checker, pair, pair->a, pair->b);
        state_pair(checker, pair, pair->b, pair->a);
    }
    for (size_t i = 0; i < puzzle->sums.size; ++i) {
        const WeightedSum *row = &puzzle->sums.at[i];
        if (row->lower == row->upper)
            state_sum(checker, row, EXACTLY, row->lower);
        if (row->lower != INT32_MIN)
            state_sum(checker, row, AT_LEAST, row->lower);
        if (row->upper != INT32_MAX)
            state_sum(checker, row, AT_MOST, row->upper);
    }
    checker->rule_variables = state_cages(checker, state_sets);
    (void)state_cages(checker, state_presence);
    if (slp_is_sound(checker))
        qsort(checker->rules.at, checker->rules.size, sizeof(Relation), slp_order_relations);
}

bool slp_is_rule(const Checker *checker, const Relation *relation) {
    return bsearch(relation, checker->rules.at, checker->rules.size, sizeof(Relation),
                   slp_order_relations) != NULL;
}

/* The plain definitions decide. The rows in the cells alone are a second opinion. */
bool slp_keeps_rules(const Checker *checker, const uint8_t *grid) {
    const size_t side = checker->puzzle->side, cell_variables = checker->puzzle->cells * side;
    for (size_t i = 0; i < checker->rules.size; ++i) {
        const Relation *rule = &checker->rules.at[i];
        if (rule->size > 0 && rule->addends[rule->size - 1].variable >= cell_variables)
            continue;
        int64_t sum = 0; /* of at most one 32-bit weight for each cell */
        for (const Addend *term = rule->addends; term < rule->addends + rule->size; ++term)
            sum += grid[term->variable / side] == term->variable % side + 1 ? term->value.top : 0;
        if (sum != rule->bound.top && (sum > rule->bound.top ? AT_LEAST : AT_MOST) != rule->sense)
            return false;
    }
    return slp_is_solution(checker->puzzle, grid);
}
