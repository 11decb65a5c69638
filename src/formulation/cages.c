/* Killer cages. The plain row "the sum of digit * x is s" relaxes weakly: half a 1 and half a 9
 * pass for a 5. So each set of digits with the right sum gets a variable y, and
 *
 *     the y of a cage sum to 1,
 *     for each digit: its x in the cage, plus the y of the sets that lack it, sum to 1.
 *
 * These rows have the form of all the others. Only a cage with too many sets gets the plain row.
 * A group whose sets are listed is a cage with those sets. */
#include "formulation/cages.h"
#include "formulation/matrices.h"

enum {
    MAX_SETS = 200
};

typedef struct {
    size_t count;
    uint64_t digits[MAX_SETS + 1];
} Sets;

/* Extends `chosen` by `count` digits, from `lowest` up, that add up to `sum`. */
static void list_sets(Sets *sets, size_t side, uint64_t chosen, size_t lowest, size_t count,
                      size_t sum) {
    if (count == 1) {
        if (sum >= lowest && sum <= side)
            sets->digits[sets->count++] = chosen | slp_bit(sum - 1);
        return;
    }
    const size_t rest = count - 1, steps = rest * count / 2;
    for (size_t digit = lowest; digit + rest <= side && sets->count <= MAX_SETS; ++digit)
        if (count * digit + steps <= sum && sum <= digit + rest * (side + 1) - steps)
            list_sets(sets, side, chosen | slp_bit(digit - 1), digit + 1, rest, sum - digit);
}

/* None if the cage has no sum, or too many. */
static void find_sets(Sets *sets, const sudolp_puzzle *puzzle, const Group *cage) {
    for (sets->count = 0; sets->count < cage->set_count; ++sets->count)
        sets->digits[sets->count] = puzzle->masks.at[cage->first_set + sets->count];
    if (cage->sum != 0)
        list_sets(sets, puzzle->side, 0, 1, cage->size, cage->sum);
    if (sets->count > MAX_SETS)
        sets->count = 0;
}

/* The y of the sets that have a digit, or that lack it. Those of the cage start at `first`. */
static void add_set_terms(Model *model, const Sets *sets, size_t first, size_t digit, bool having) {
    for (size_t k = 0; k < sets->count; ++k)
        if (((sets->digits[k] & slp_bit(digit - 1)) != 0) == having)
            slp_model_add_term(model, first + k, 1);
}

static void add_cage(Model *model, const sudolp_puzzle *puzzle, const Group *cage) {
    Sets sets;
    find_sets(&sets, puzzle, cage);
    const size_t first = model->columns.size;
    if (sets.count == 0) {
        slp_add_group_rows(model, puzzle, cage);
        return;
    }
    for (size_t k = 0; k < sets.count; ++k)
        slp_model_add_column(model, 0, 0, 1);
    for (size_t digit = 1; digit <= puzzle->side; ++digit) {
        slp_add_group_terms(model, puzzle, cage, digit);
        add_set_terms(model, &sets, first, digit, false);
        slp_model_end_row(model, 1, 1);
    }
}

void slp_add_cage_matrix(Model *model, const sudolp_puzzle *puzzle) {
    for (size_t g = 0; g < puzzle->groups.size; ++g)
        if (puzzle->groups.at[g].kind >= GROUP_CAGE)
            add_cage(model, puzzle, &puzzle->groups.at[g]);
}

static void add_plain_sum(Model *model, const sudolp_puzzle *puzzle, const Group *cage) {
    for (size_t k = 0; k < cage->size; ++k)
        for (size_t digit = 1; digit <= puzzle->side; ++digit)
            slp_model_add_term(model, slp_variable(puzzle, slp_members(puzzle, cage)[k], digit),
                               (double)digit);
    slp_model_end_row(model, cage->sum, cage->sum);
}

void slp_add_sum_matrix(Model *model, const sudolp_puzzle *puzzle) {
    size_t column = slp_variable_count(puzzle);
    for (size_t g = 0; g < puzzle->groups.size; ++g) {
        const Group *cage = &puzzle->groups.at[g];
        if (!slp_has_sum_row(cage))
            continue;
        Sets sets;
        find_sets(&sets, puzzle, cage);
        for (size_t k = 0; k < sets.count; ++k)
            slp_model_add_term(model, column++, 1);
        if (sets.count > 0)
            slp_model_end_row(model, 1, 1);
        else
            add_plain_sum(model, puzzle, cage);
    }
}

static void end_with(Model *model, size_t column) {
    slp_model_add_term(model, column, 1);
    slp_model_end_row(model, 1, 1);
}

static void add_presence(Model *model, const sudolp_puzzle *puzzle, const Group *cage,
                         const Sets *sets, size_t first, size_t digit) {
    const size_t lacks = model->columns.size, has = lacks + 1;
    slp_model_add_column(model, 0, 0, 1);
    slp_model_add_column(model, 0, 0, 1);
    slp_add_group_terms(model, puzzle, cage, digit);
    end_with(model, lacks);
    add_set_terms(model, sets, first, digit, true);
    end_with(model, lacks);
    add_set_terms(model, sets, first, digit, false);
    end_with(model, has);
    slp_model_add_term(model, lacks, 1);
    end_with(model, has);
}

void slp_add_presence_matrix(Model *model, const sudolp_puzzle *puzzle) {
    size_t first = slp_variable_count(puzzle);
    for (size_t g = 0; g < puzzle->groups.size; ++g) {
        const Group *cage = &puzzle->groups.at[g];
        if (!slp_has_sum_row(cage))
            continue;
        Sets sets;
        find_sets(&sets, puzzle, cage);
        uint64_t in_some = 0, in_all = UINT64_MAX;
        for (size_t k = 0; k < sets.count; ++k) {
            in_some |= sets.digits[k];
            in_all &= sets.digits[k];
        }
        for (uint64_t digits = in_some & ~in_all; digits != 0; digits &= digits - 1)
            add_presence(model, puzzle, cage, &sets, first, slp_lowest_bit(digits) + 1);
        first += sets.count;
    }
}

Presence slp_presence_of(const Model *model, size_t first_row, size_t index) {
    const Row *row = &model->rows.at[first_row + index / 2 * 4];
    return (Presence){model->terms.at[row->first].column, model->terms.at[row[1].first].column,
                      index % 2 == 1};
}
