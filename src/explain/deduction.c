/* Sums of one or two rows, and of totals, are few enough to try them all. The LP finds the rest. */
#include "explain/deduction.h"

#include "explain/scope.h"

#include <stdlib.h>

enum {
    MAX_STEPS = 600,
    MAX_LINES = 3,     /* neighbouring rows or columns that the rule of 45 takes together */
    MAX_LEFT_OVER = 4, /* and the open cells that it may leave */
    SHORT_SUM = 8      /* before a longer one is taken, the search starts afresh */
};

static bool is_over(const Deduction *deduction) {
    return deduction->reached || deduction->steps.size == MAX_STEPS ||
           slp_failed(&deduction->position->budget);
}

static void go_back(Deduction *deduction) {
    Position *position = deduction->position;
    memcpy(position->values, deduction->start, position->program.model.columns.size);
}

static void try_sum(Deduction *deduction, const RowSum *sum) {
    Position *position = deduction->position;
    if (is_over(deduction) || !slp_add_up(position, sum) || position->ruled_out_count == 0)
        return;
    slp_cross_off(position);
    deduction->reached = deduction->goal(deduction->context, position->values);
    if (deduction->direct && !deduction->reached)
        go_back(deduction);
    else
        PUSH(&position->budget, deduction->steps, *sum);
}

/* The row alone, and within each row that shares its first or last open variable. */
static void try_row(Deduction *deduction, Index row) {
    const Position *position = deduction->position;
    const Model *model = &position->program.model;
    try_sum(deduction, &(RowSum){1, {{row, -1}}});
    try_sum(deduction, &(RowSum){1, {{row, 1}}});
    size_t ends[2] = {NONE, NONE};
    for (size_t k = model->rows.at[row].first; k < model->rows.at[row].end; ++k)
        if (position->values[model->terms.at[k].column] == VALUE_OPEN)
            ends[ends[0] != NONE] = model->terms.at[k].column;
    for (size_t e = 0; e < 2 && ends[e] != NONE; ++e)
        for (size_t k = position->incidence.start[ends[e]];
             k < position->incidence.start[ends[e] + 1]; ++k) {
            const Index other = position->incidence.row[k];
            if (other != row && slp_is_rule_row(position, other) && slp_is_count(position, other))
                try_sum(deduction, &(RowSum){2, {{row, 1}, {other, -1}}});
        }
}

/* The rule of 45: some regions, less the cages within them or, with `outside`, all that they meet.
 */
static void try_totals(Deduction *deduction, size_t first, size_t count, bool outside) {
    const Position *position = deduction->position;
    const sudolp_puzzle *puzzle = position->puzzle;
    bool inside[MAX_CELLS] = {false}, caged[MAX_CELLS] = {false};
    RowSum sum = {0};
    for (size_t g = first; g < first + count; ++g) {
        sum.rows[sum.count++] = (WeightedRow){(Index)position->total_of[g], 1};
        for (size_t k = 0; k < puzzle->side; ++k)
            inside[slp_members(puzzle, &puzzle->groups.at[g])[k]] = true;
    }
    for (size_t g = 0; g < puzzle->groups.size && sum.count < MAX_SUM_ROWS; ++g) {
        const Group *cage = &puzzle->groups.at[g];
        size_t shared = 0;
        for (size_t k = 0; k < cage->size && cage->sum != 0; ++k)
            shared += inside[slp_members(puzzle, cage)[k]];
        if (shared < (outside ? 1 : cage->size))
            continue;
        sum.rows[sum.count++] = (WeightedRow){(Index)position->total_of[g], -1};
        for (size_t k = 0; k < cage->size; ++k)
            caged[slp_members(puzzle, cage)[k]] = true;
    }
    size_t left_over = 0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        left_over += inside[cell] != caged[cell] && puzzle->clues.at[cell] == 0;
    if (sum.count > count && left_over <= MAX_LEFT_OVER)
        try_sum(deduction, &sum);
}

static void try_rule_of_45(Deduction *deduction) {
    const sudolp_puzzle *puzzle = deduction->position->puzzle;
    for (size_t count = 1; count <= MAX_LINES; ++count)
        for (size_t g = 0; g < puzzle->groups.size; ++g) {
            const bool are_lines = g < 2 * puzzle->side && g % puzzle->side + count <= puzzle->side;
            if (deduction->position->total_of[g] == NONE ||
                puzzle->groups.at[g].size != puzzle->side || (count > 1 && !are_lines))
                continue;
            try_totals(deduction, g, count, false);
            try_totals(deduction, g, count, true);
        }
}

static void try_small_sums(Deduction *deduction) {
    const Position *position = deduction->position;
    const sudolp_puzzle *puzzle = position->puzzle;
    for (size_t before = NONE;
         before != deduction->steps.size && !is_over(deduction) &&
         slp_spend(&deduction->allowance, 8 * position->program.model.terms.size);) {
        before = deduction->steps.size;
        for (size_t g = 0; g < puzzle->groups.size; ++g)
            if (puzzle->groups.at[g].sum != 0)
                try_sum(deduction, &(RowSum){1, {{(Index)position->total_of[g], 1}}});
        for (Index row = 0; slp_is_rule_row(position, row) && !is_over(deduction); ++row)
            try_row(deduction, row);
        if (before == deduction->steps.size)
            try_rule_of_45(deduction);
    }
}

static int length_of(const RowSum *sum) {
    int length = 0;
    for (size_t k = 0; k < sum->count; ++k)
        length += abs(sum->rows[k].weight);
    return length;
}

typedef VECTOR(RowSum) RowSums;

/* Refutes the wrong candidates of the cells in `group`, or all for NULL, with `digit`, or any for
 * 0. With neither given, each has the rows of its own chain. */
static void refute_within(Deduction *deduction, const Group *group, size_t digit, RowSums *found) {
    Position *position = deduction->position;
    const sudolp_puzzle *puzzle = position->puzzle;
    const bool by_chain = group == NULL && digit == 0;
    if (!by_chain && deduction->allowance.work > 0)
        slp_scope_within(position, group, digit, position->usable);
    for (size_t k = 0; k < (group != NULL ? group->size : puzzle->cells); ++k) {
        const size_t cell = group != NULL ? slp_members(puzzle, group)[k] : k;
        for (size_t d = 1; d <= puzzle->side && deduction->allowance.work > 0; ++d) {
            const size_t j = slp_variable(puzzle, cell, d);
            RowSum sum;
            if (position->values[j] != VALUE_OPEN || deduction->solution[cell] == d ||
                (digit != 0 && digit != d))
                continue;
            if (by_chain &&
                (!slp_spend(&deduction->allowance, position->program.model.terms.size) ||
                 !slp_scope_of_chain(position, j, position->usable)))
                continue;
            if (slp_refute(position, j, &deduction->allowance, &sum))
                PUSH(&position->budget, *found, sum);
        }
    }
}

/* Whether a region or a digit has lost a candidate since it was last searched. */
static bool has_changed(const Deduction *deduction, const Group *group, size_t digit) {
    const sudolp_puzzle *puzzle = deduction->position->puzzle;
    const uint8_t *now = deduction->position->values, *then = deduction->searched;
    for (size_t k = 0; k < puzzle->cells; ++k) {
        const size_t cell = group != NULL ? slp_members(puzzle, group)[k / puzzle->side] : k;
        const size_t j = slp_variable(puzzle, cell, group != NULL ? k % puzzle->side + 1 : digit);
        if (now[j] != then[j])
            return true;
    }
    return false;
}

/* Takes the shortest sums first. Says whether any was taken. */
static bool try_refutations(Deduction *deduction, bool by_chain) {
    const sudolp_puzzle *puzzle = deduction->position->puzzle;
    const size_t first = deduction->steps.size;
    RowSums found = {0};
    if (by_chain)
        refute_within(deduction, NULL, 0, &found);
    for (size_t g = 0; g < puzzle->groups.size && !by_chain; ++g)
        if (puzzle->groups.at[g].size == puzzle->side &&
            has_changed(deduction, &puzzle->groups.at[g], 0))
            refute_within(deduction, &puzzle->groups.at[g], 0, &found);
    for (size_t digit = 1; digit <= puzzle->side && !by_chain; ++digit)
        if (has_changed(deduction, NULL, digit))
            refute_within(deduction, NULL, digit, &found);
    if (!by_chain)
        memcpy(deduction->searched, deduction->position->values, puzzle->cells * puzzle->side);
    for (int length = 1;
         length <= 2 * MAX_SUM_ROWS && (length <= SHORT_SUM || deduction->steps.size == first);
         ++length) {
        const size_t before = deduction->steps.size;
        for (size_t k = 0; k < found.size; ++k)
            if (length_of(&found.at[k]) == length)
                try_sum(deduction, &found.at[k]);
        if (deduction->steps.size > before)
            try_small_sums(deduction);
    }
    RELEASE(&deduction->position->budget, found);
    return deduction->steps.size > first;
}

bool slp_replay(Deduction *deduction, size_t left_out) {
    go_back(deduction);
    for (size_t k = 0; k < deduction->steps.size; ++k)
        if (k != left_out && slp_add_up(deduction->position, &deduction->steps.at[k]))
            slp_cross_off(deduction->position);
    return deduction->goal(deduction->context, deduction->position->values);
}

static void drop_idle_steps(Deduction *deduction) {
    RowSum *steps = deduction->steps.at;
    for (size_t idle = deduction->steps.size; idle-- > 0;) {
        if (slp_replay(deduction, idle))
            memmove(steps + idle, steps + idle + 1,
                    (--deduction->steps.size - idle) * sizeof *steps);
    }
}

bool slp_deduce(Deduction *deduction) {
    Position *position = deduction->position;
    const size_t columns = position->program.model.columns.size;
    deduction->start = TAKE(&position->arena, uint8_t, columns);
    deduction->searched = TAKE(&position->arena, uint8_t, columns);
    if (slp_failed(&position->budget))
        return false;
    memcpy(deduction->start, position->values, columns);
    memset(deduction->searched, UINT8_MAX, columns);
    deduction->reached = deduction->goal(deduction->context, position->values);
    deduction->direct = true;
    try_small_sums(deduction);
    deduction->direct = false;
    try_small_sums(deduction);
    while (!is_over(deduction))
        if (!try_refutations(deduction, false) && !try_refutations(deduction, true))
            break;
    const bool reached = deduction->reached && !slp_failed(&position->budget);
    if (reached)
        drop_idle_steps(deduction);
    go_back(deduction);
    return reached;
}
