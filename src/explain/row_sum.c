#include "explain/row_sum.h"

#include <math.h>

/* The digits of a cage add up to its sum, and those of a region to 45 or its like. The rules imply
 * these rows, but only as long sums, where a player takes each in at a glance. */
static void add_totals(Position *position) {
    const sudolp_puzzle *puzzle = position->puzzle;
    Model *model = &position->program.model;
    const size_t side = puzzle->side, whole = side * (side + 1) / 2;
    bool has_sums = false;
    for (size_t g = 0; g < puzzle->groups.size; ++g)
        has_sums |= puzzle->groups.at[g].sum != 0;
    for (size_t g = 0; g < puzzle->groups.size; ++g) {
        const Group *group = &puzzle->groups.at[g];
        const size_t total = group->size == side ? whole : group->sum;
        position->total_of[g] = has_sums && total != 0 ? model->rows.size : NONE;
        if (position->total_of[g] == NONE)
            continue;
        for (size_t k = 0; k < group->size; ++k)
            for (size_t digit = 1; digit <= side; ++digit)
                slp_model_add_term(model,
                                   slp_variable(puzzle, slp_members(puzzle, group)[k], digit),
                                   (double)digit);
        slp_model_end_row(model, (double)total, (double)total);
    }
}

bool slp_position_init(Position *position, const Shape *shape, const sudolp_puzzle *puzzle) {
    *position = (Position){.puzzle = puzzle, .budget = slp_remainder(shape->budget)};
    Arena *arena = &position->arena;
    Model *model = &position->program.model;
    arena->budget = model->budget = &position->budget;
    if (!slp_whole_program(&position->program, shape, puzzle, arena))
        return false;
    const size_t columns = model->columns.size;
    position->first_total = model->rows.size;
    position->total_of = TAKE(arena, size_t, puzzle->groups.size);
    position->values = TAKE_ZEROED(arena, uint8_t, columns);
    position->combined = TAKE_ZEROED(arena, int64_t, columns);
    position->is_touched = TAKE_ZEROED(arena, bool, columns);
    position->usable = TAKE_ZEROED(arena, bool, position->first_total);
    position->touched = TAKE(arena, Index, columns);
    position->ruled_out = TAKE(arena, Index, columns);
    position->most = TAKE(arena, int64_t, 2 * (puzzle->cells + puzzle->choices.size));
    if (slp_failed(arena->budget) || !slp_model_transpose(model, arena, &position->incidence))
        return false;
    add_totals(position);
    for (size_t j = 0; j < position->program.cell_variables; ++j)
        if ((slp_allowed(puzzle, j / puzzle->side) & slp_bit(j % puzzle->side)) == 0)
            position->values[j] = VALUE_ZERO;
        else if (puzzle->clues.at[j / puzzle->side] != 0)
            position->values[j] = VALUE_ONE;
    return !slp_failed(arena->budget);
}

void slp_position_free(Position *position) {
    slp_model_free(&position->program.model);
    slp_arena_free(&position->arena);
}

bool slp_is_rule_row(const Position *position, size_t row) {
    return row < position->program.ends[MATRIX_PRESENCE - 1];
}

bool slp_is_count(const Position *position, size_t row) {
    const Model *model = &position->program.model;
    for (size_t k = model->rows.at[row].first; k < model->rows.at[row].end; ++k)
        if (model->terms.at[k].value != 1)
            return false;
    return true;
}

/* Adds a row to `combined`. Returns its right-hand side, less the variables that are 1. */
static int64_t add_row(Position *position, WeightedRow part, double bound) {
    const Model *model = &position->program.model;
    int64_t need = part.weight * (int64_t)bound;
    for (size_t k = model->rows.at[part.row].first; k < model->rows.at[part.row].end; ++k) {
        const Index j = model->terms.at[k].column;
        const int64_t value = part.weight * (int64_t)model->terms.at[k].value;
        need -= position->values[j] == VALUE_ONE ? value : 0;
        if (position->values[j] != VALUE_OPEN)
            continue;
        if (!position->is_touched[j])
            position->touched[position->touched_count++] = j;
        position->is_touched[j] = true;
        position->combined[j] += value;
    }
    return need;
}

/* The cell or choice that a variable is a value of. */
static size_t slot_of(const sudolp_puzzle *puzzle, size_t variable) {
    size_t slot = slp_min_size(variable / puzzle->side, puzzle->cells);
    while (slp_slot(puzzle, (Slot)slot).first + slp_slot(puzzle, (Slot)slot).count <= variable)
        ++slot;
    return slot;
}

/* The most that a cell or a choice can give to `sign` times the sum, as it takes just one value. */
static int64_t most_of_slot(const Position *position, size_t slot, int sign) {
    const Choice values = slp_slot(position->puzzle, (Slot)slot);
    int64_t most = INT64_MIN;
    for (size_t j = values.first; j < values.first + values.count; ++j)
        if (position->values[j] != VALUE_ZERO && sign * position->combined[j] > most)
            most = sign * position->combined[j];
    return most == INT64_MIN ? 0 : most;
}

/* How far `sign` times the sum can exceed `need`. The first `whole` variables, which are those of
 * all slots or of none, are taken a slot at a time. */
static int64_t find_slack(Position *position, size_t whole, int sign, int64_t need) {
    const size_t slots = whole > 0 ? position->puzzle->cells + position->puzzle->choices.size : 0;
    int64_t slack = -sign * need;
    for (size_t slot = 0; slot < slots; ++slot)
        slack += position->most[2 * slot + (sign < 0)] = most_of_slot(position, slot, sign);
    for (size_t k = 0; k < position->touched_count; ++k) {
        const int64_t value = sign * position->combined[position->touched[k]];
        if (position->touched[k] >= whole && value > 0)
            slack += value;
    }
    return slack;
}

/* A sum of counts is judged variable by variable, as the LP does. One that weighs digits is judged
 * cell by cell, and from both sides if it is an equation: half a 1 and half a 9 are no 5. */
bool slp_add_up(Position *position, const RowSum *sum) {
    for (size_t k = 0; k < position->touched_count; ++k) {
        position->combined[position->touched[k]] = 0;
        position->is_touched[position->touched[k]] = false;
    }
    position->touched_count = position->ruled_out_count = 0;
    int64_t need = 0;
    bool weighs = false, is_equation = true;
    for (size_t k = 0; k < sum->count; ++k) {
        const Row *row = &position->program.model.rows.at[sum->rows[k].row];
        const double bound = sum->rows[k].weight > 0 ? row->lower : row->upper;
        if (isinf(bound))
            return true;
        need += add_row(position, sum->rows[k], bound);
        weighs = weighs || !slp_is_count(position, sum->rows[k].row);
        is_equation &= row->lower == row->upper;
    }
    const size_t whole = weighs ? slp_variable_count(position->puzzle) : 0;
    const int64_t above = find_slack(position, whole, 1, need);
    const int64_t below = weighs && is_equation ? find_slack(position, whole, -1, need) : INT64_MAX;
    for (size_t k = 0; k < position->touched_count; ++k) {
        static const int64_t nothing[2] = {0};
        const Index j = position->touched[k];
        const int64_t value = position->combined[j];
        const int64_t *most =
            j < whole ? position->most + 2 * slot_of(position->puzzle, j) : nothing;
        if (most[0] - value > above || (below < INT64_MAX && most[1] + value > below))
            position->ruled_out[position->ruled_out_count++] = j;
    }
    return above >= 0 && below >= 0;
}

void slp_cross_off(Position *position) {
    for (size_t k = 0; k < position->ruled_out_count; ++k)
        position->values[position->ruled_out[k]] = VALUE_ZERO;
}
