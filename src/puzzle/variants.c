#include "puzzle/variants.h"

/* These two record a failure in the budget. A group is its cells, in rising order, then its end. */
static void add_member(sudolp_puzzle *puzzle, size_t row, size_t column) {
    PUSH(&puzzle->budget, puzzle->members, (Cell)(row * puzzle->side + column));
}

static void end_group(sudolp_puzzle *puzzle, GroupKind kind, size_t number, size_t sum) {
    const Group *last = &puzzle->groups.at[puzzle->groups.size - 1];
    const uint32_t first = last->first + last->size;
    const Group group = {kind, (uint32_t)number, first, (uint32_t)puzzle->members.size - first,
                         (uint32_t)sum};
    PUSH(&puzzle->budget, puzzle->groups, group);
}

/* After a failure, takes back all groups but the first `kept`. */
static sudolp_error conclude(sudolp_puzzle *puzzle, size_t kept) {
    if (!slp_failed(&puzzle->budget))
        return SUDOLP_OK;
    puzzle->groups.size = kept;
    puzzle->members.size = puzzle->groups.at[kept - 1].first + puzzle->groups.at[kept - 1].size;
    return slp_out_of_memory(puzzle);
}

static void add_diagonals(sudolp_puzzle *puzzle) {
    for (size_t which = 0; which < 2; ++which) {
        for (size_t row = 0; row < puzzle->side; ++row)
            add_member(puzzle, row, which == 0 ? row : puzzle->side - 1 - row);
        end_group(puzzle, GROUP_DIAGONAL, which, 0);
    }
}

/* Squares of a width, `step` cells apart and at least `margin` from the edge. */
static void add_squares(sudolp_puzzle *puzzle, GroupKind kind, size_t width, size_t step,
                        size_t margin) {
    size_t number = 0;
    for (size_t top = margin; top + width + margin <= puzzle->side; top += step)
        for (size_t left = margin; left + width + margin <= puzzle->side; left += step) {
            for (size_t k = 0; k < width * width; ++k)
                add_member(puzzle, top + k / width, left + k % width);
            end_group(puzzle, kind, number++, 0);
        }
}

static void add_knight_moves(sudolp_puzzle *puzzle) {
    const size_t side = puzzle->side;
    size_t number = 0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        for (size_t move = 0; move < 4; ++move) {
            const size_t down = 1 + move / 2, across = 3 - down, row = cell / side + down;
            /* A move off the left edge wraps round to a huge column. */
            const size_t column = move % 2 == 0 ? cell % side - across : cell % side + across;
            if (row >= side || column >= side)
                continue;
            add_member(puzzle, cell / side, cell % side);
            add_member(puzzle, row, column);
            end_group(puzzle, GROUP_KNIGHT, number++, 0);
        }
}

sudolp_error sudolp_puzzle_add_rules(sudolp_puzzle *puzzle, unsigned rules) {
    if (puzzle == NULL || rules > ALL_RULES)
        return SUDOLP_ERROR_ARGUMENT;
    const unsigned added = rules & ~puzzle->rules;
    const size_t kept = puzzle->groups.size, box = puzzle->box_rows;
    if ((added & SUDOLP_RULE_WINDOKU) != 0 && box != puzzle->box_columns)
        return SUDOLP_ERROR_ARGUMENT;
    if ((added & SUDOLP_RULE_DIAGONAL) != 0)
        add_diagonals(puzzle);
    if ((added & SUDOLP_RULE_WINDOKU) != 0)
        add_squares(puzzle, GROUP_WINDOW, box, box + 1, 1);
    if ((added & SUDOLP_RULE_ANTI_KNIGHT) != 0)
        add_knight_moves(puzzle);
    /* One row for four cells that all touch is tighter than a row for each pair. */
    if ((added & SUDOLP_RULE_ANTI_KING) != 0)
        add_squares(puzzle, GROUP_KING, 2, 1, 0);
    const sudolp_error error = conclude(puzzle, kept);
    if (error == SUDOLP_OK)
        puzzle->rules |= added;
    return error;
}

unsigned sudolp_puzzle_rules(const sudolp_puzzle *puzzle) {
    return puzzle->rules;
}

sudolp_error sudolp_puzzle_set_regions(sudolp_puzzle *puzzle, const uint8_t *regions) {
    if (puzzle == NULL || regions == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    const size_t side = puzzle->side;
    size_t sizes[SUDOLP_MAX_SIDE] = {0};
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        if (regions[cell] >= side || ++sizes[regions[cell]] > side)
            return SUDOLP_ERROR_ARGUMENT;
    for (size_t cell = puzzle->cells; cell-- > 0;) {
        Group *region = &puzzle->groups.at[2 * side + regions[cell]];
        region->kind = GROUP_REGION;
        puzzle->members.at[region->first + --sizes[regions[cell]]] = (Cell)cell;
    }
    puzzle->box_assumed = false;
    return SUDOLP_OK;
}

bool slp_is_possible_sum(const sudolp_puzzle *puzzle, size_t count, size_t sum) {
    const size_t least = count * (count + 1) / 2;
    return count <= puzzle->side && sum >= least && sum <= least + count * (puzzle->side - count);
}

sudolp_error sudolp_puzzle_add_cage(sudolp_puzzle *puzzle, size_t count, const size_t *cells,
                                    size_t sum) {
    if (puzzle == NULL || cells == NULL || count == 0 || count > puzzle->side ||
        (sum != 0 && !slp_is_possible_sum(puzzle, count, sum)))
        return SUDOLP_ERROR_ARGUMENT;
    bool inside[MAX_CELLS] = {false};
    for (size_t k = 0; k < count; ++k) {
        if (cells[k] >= puzzle->cells || inside[cells[k]])
            return SUDOLP_ERROR_ARGUMENT;
        inside[cells[k]] = true;
    }
    const size_t kept = puzzle->groups.size;
    size_t number = 0;
    for (const Group *group = puzzle->groups.at; group < puzzle->groups.at + kept; ++group) {
        number += group->kind == GROUP_CAGE;
        for (size_t k = 0; group->kind == GROUP_CAGE && k < group->size; ++k)
            if (inside[slp_members(puzzle, group)[k]])
                return SUDOLP_ERROR_ARGUMENT;
    }
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        if (inside[cell])
            add_member(puzzle, 0, cell);
    end_group(puzzle, GROUP_CAGE, number, sum);
    return conclude(puzzle, kept);
}
