#include "verify/rules.h"

#include "verify/relation.h"

#include <stdlib.h>

/* ---- Rows in the cell variables. By themselves they say exactly what a solution is. ---- */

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

static void state_digits(Checker *checker, size_t cell, uint64_t digits, int64_t sum) {
    const size_t side = checker->puzzle->side;
    for (size_t digit = 0; digit < side; ++digit)
        if ((digits & slp_bit(digit)) != 0)
            add(checker, cell * side + digit, 1);
    end_rule(checker, EXACTLY, sum);
}

static void state_cell(Checker *checker, size_t cell) {
    const sudolp_puzzle *puzzle = checker->puzzle;
    state_digits(checker, cell, UINT64_MAX, 1);
    if (puzzle->clues.at[cell] != 0)
        state_digits(checker, cell, slp_bit(puzzle->clues.at[cell] - 1U), 1);
    if (puzzle->candidates.size > 0)
        state_digits(checker, cell, ~puzzle->candidates.at[cell], 0);
}

static void state_custom(Checker *checker, const WeightedSum *row, int sense, int32_t bound) {
    for (size_t k = row->first; k < row->end; ++k)
        add(checker, checker->puzzle->weights.at[k].variable, checker->puzzle->weights.at[k].value);
    end_rule(checker, sense, bound);
}

/* ---- Rows that define a cage's own variables ---- */

enum {
    MOST_SETS = 200
};

/* The sets of digits with a cage's size and sum, in dictionary order. Set k is variable first + k,
 * which is 1 if the cage holds those digits. */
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

/* Calls `state` for each cage that has variables for its sets. Gives the variable after them all.
 */
static size_t state_cages(Checker *checker,
                          void (*state)(Checker *, const Group *, const DigitSets *)) {
    const sudolp_puzzle *puzzle = checker->puzzle;
    DigitSets sets = {.first = puzzle->cells * puzzle->side};
    for (size_t g = 0; g < puzzle->groups.size; ++g) {
        const Group *cage = &puzzle->groups.at[g];
        sets.count = 0;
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
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        state_cell(checker, cell);
    for (size_t i = 0; i < puzzle->sums.size; ++i) {
        const WeightedSum *row = &puzzle->sums.at[i];
        if (row->lower == row->upper)
            state_custom(checker, row, EXACTLY, row->lower);
        if (row->lower != INT32_MIN)
            state_custom(checker, row, AT_LEAST, row->lower);
        if (row->upper != INT32_MAX)
            state_custom(checker, row, AT_MOST, row->upper);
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
    return true;
}
