/* Rules that forbid repeats among some cells. */
#include "puzzle/mechanisms.h"
#include "puzzle/rules/table.h"

#include <stdio.h>

static bool differ(const Cell *cells, size_t count, const uint8_t *grid) {
    uint64_t seen = 0;
    for (size_t k = 0; k < count; ++k)
        seen |= slp_bit(grid[cells[k]] - 1U);
    return slp_count_bits(seen) == count;
}

/* ---- Over the whole grid. The groups are the definition. ---- */

static bool groups_differ(const Rule *rule, const uint8_t *grid) {
    const sudolp_puzzle *puzzle = rule->puzzle;
    for (size_t g = 3 * puzzle->side; g < puzzle->groups.size; ++g) {
        const Group *group = &puzzle->groups.at[g];
        if (slp_kind_of_group(puzzle, group) == rule->kind &&
            !differ(slp_members(puzzle, group), group->size, grid))
            return false;
    }
    return true;
}

static void lower_diagonals(const Rule *rule, sudolp_puzzle *puzzle) {
    const size_t side = puzzle->side;
    for (size_t rises = 0; rises < 2; ++rises) {
        Cell cells[SUDOLP_MAX_SIDE];
        for (size_t row = 0; row < side; ++row)
            cells[row] = (Cell)(row * side + (rises ? side - 1 - row : row));
        if (rule->kind->bit != (rises ? SUDOLP_RULE_DIAGONAL_DOWN : SUDOLP_RULE_DIAGONAL_UP))
            (void)slp_add_group(puzzle, GROUP_PLAIN, cells, side);
    }
}

/* Squares of a width, `step` cells apart and at least `margin` from the edge. */
static void add_squares(sudolp_puzzle *puzzle, size_t width, size_t step, size_t margin) {
    for (size_t top = margin; top + width + margin <= puzzle->side; top += step)
        for (size_t left = margin; left + width + margin <= puzzle->side; left += step) {
            Cell cells[SUDOLP_MAX_SIDE];
            for (size_t k = 0; k < width * width; ++k)
                cells[k] = (Cell)((top + k / width) * puzzle->side + left + k % width);
            (void)slp_add_group(puzzle, GROUP_PLAIN, cells, width * width);
        }
}

static bool has_square_boxes(const Rule *rule, char cause[MESSAGE_SIZE]) {
    const sudolp_puzzle *puzzle = rule->puzzle;
    (void)snprintf(cause, MESSAGE_SIZE, "needs square boxes, and these are %ux%u",
                   (unsigned)puzzle->box_rows, (unsigned)puzzle->box_columns);
    return puzzle->box_rows == puzzle->box_columns;
}

static void lower_windows(const Rule *rule, sudolp_puzzle *puzzle) {
    add_squares(puzzle, rule->puzzle->box_rows, puzzle->box_rows + 1, 1);
}

/* One row for four cells that all touch is tighter than a row for each pair. */
static void lower_king_moves(const Rule *rule, sudolp_puzzle *puzzle) {
    (void)rule;
    add_squares(puzzle, 2, 1, 0);
}

static void lower_knight_moves(const Rule *rule, sudolp_puzzle *puzzle) {
    const size_t side = rule->puzzle->side;
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        for (size_t move = 0; move < 4; ++move) {
            const size_t down = 1 + move / 2, across = 3 - down, row = cell / side + down;
            /* A move off the left edge wraps round to a huge column. */
            const size_t column = move % 2 == 0 ? cell % side - across : cell % side + across;
            const Cell cells[] = {(Cell)cell, (Cell)(row * side + column)};
            if (row < side && column < side)
                (void)slp_add_group(puzzle, GROUP_PLAIN, cells, 2);
        }
}

static void lower_disjoint(const Rule *rule, sudolp_puzzle *puzzle) {
    const size_t side = rule->puzzle->side;
    for (size_t place = 0; place < side; ++place) {
        Cell cells[SUDOLP_MAX_SIDE];
        for (size_t k = 0; k < side; ++k)
            cells[k] = slp_members(puzzle, &puzzle->groups.at[2 * side + k])[place];
        (void)slp_add_group(puzzle, GROUP_PLAIN, cells, side);
    }
}

/* ---- Among given cells ---- */

static bool has_enough_digits(const Rule *rule, char cause[MESSAGE_SIZE]) {
    (void)snprintf(cause, MESSAGE_SIZE, "has %u cells, and there are only %d digits",
                   (unsigned)rule->cell_count, slp_side_of(rule));
    return rule->cell_count <= rule->puzzle->side;
}

static bool cells_differ(const Rule *rule, const uint8_t *grid) {
    return differ(rule->cells, rule->cell_count, grid);
}

static void lower_distinct(const Rule *rule, sudolp_puzzle *puzzle) {
    (void)slp_add_group(puzzle, GROUP_PLAIN, rule->cells, rule->cell_count);
}

bool slp_is_possible_sum(const sudolp_puzzle *puzzle, size_t count, size_t sum) {
    const size_t least = count * (count + 1) / 2;
    return count <= puzzle->side && sum >= least && sum <= least + count * (puzzle->side - count);
}

static bool is_apart_from_cages(const Rule *rule, char cause[MESSAGE_SIZE]) {
    const sudolp_puzzle *puzzle = rule->puzzle;
    uint64_t inside[SUDOLP_MAX_SIDE] = {0};
    for (size_t k = 0; k < rule->cell_count; ++k)
        inside[rule->cells[k] / 64] |= slp_bit(rule->cells[k]);
    for (size_t g = 3 * puzzle->side; g < puzzle->groups.size; ++g) {
        const Group *cage = &puzzle->groups.at[g];
        for (size_t k = 0; cage->kind == GROUP_CAGE && k < cage->size; ++k) {
            const Cell cell = slp_members(puzzle, cage)[k];
            if ((inside[cell / 64] & slp_bit(cell)) == 0)
                continue;
            (void)snprintf(cause, MESSAGE_SIZE, "has %s, which is already in cage %u",
                           slp_cell_name(puzzle, cell).text, (unsigned)cage->number + 1);
            return false;
        }
    }
    return true;
}

static bool accepts_cage(const Rule *rule, char cause[MESSAGE_SIZE]) {
    const int count = (int)rule->cell_count, least = count * (count + 1) / 2;
    const int sum = slp_number_or(rule, 0);
    if (!is_apart_from_cages(rule, cause) ||
        (rule->cell_count > rule->puzzle->side && !has_enough_digits(rule, cause)))
        return false;
    if (sum == 0 || slp_is_possible_sum(rule->puzzle, rule->cell_count, (size_t)sum))
        return true;
    (void)snprintf(cause, MESSAGE_SIZE, "has the sum %d, but %d cell%s from %d to %d", sum, count,
                   count == 1 ? " makes" : "s make", least,
                   least + count * (slp_side_of(rule) - count));
    return false;
}

static bool cage_holds(const Rule *rule, const uint8_t *grid) {
    int sum = 0;
    for (size_t k = 0; k < rule->cell_count; ++k)
        sum += grid[rule->cells[k]];
    return cells_differ(rule, grid) && (slp_number_or(rule, 0) == 0 || sum == rule->numbers[0]);
}

static void lower_cage(const Rule *rule, sudolp_puzzle *puzzle) {
    Group *cage = slp_add_group(puzzle, GROUP_CAGE, rule->cells, rule->cell_count);
    if (cage != NULL)
        cage->sum = (uint32_t)slp_number_or(rule, 0);
}

/* The cells of a path, each once. Gives their count, which stops one past the side. */
static size_t cells_visited(const Rule *rule, Cell cells[SUDOLP_MAX_SIDE + 1]) {
    size_t count = 0;
    for (size_t k = 0; k < rule->cell_count && count <= rule->puzzle->side; ++k) {
        size_t place = 0;
        while (place < count && cells[place] != rule->cells[k])
            ++place;
        cells[place] = rule->cells[k];
        count += place == count;
    }
    return count;
}

static bool renban_holds(const Rule *rule, const uint8_t *grid) {
    Cell cells[SUDOLP_MAX_SIDE + 1];
    const size_t count = cells_visited(rule, cells);
    size_t least = SUDOLP_MAX_SIDE, most = 0;
    for (size_t k = 0; k < count; ++k) {
        least = slp_min_size(least, grid[cells[k]]);
        most = slp_max_size(most, grid[cells[k]]);
    }
    return differ(cells, count, grid) && most + 1 == least + count;
}

static void lower_renban(const Rule *rule, sudolp_puzzle *puzzle) {
    Cell cells[SUDOLP_MAX_SIDE + 1] = {0};
    const size_t count = cells_visited(rule, cells);
    if (count > puzzle->side) {
        slp_allow(puzzle, cells[0], 0);
        return;
    }
    (void)slp_add_group(puzzle, GROUP_LISTED, cells, count);
    for (size_t lowest = 0; lowest + count <= puzzle->side; ++lowest)
        slp_list_set(puzzle, slp_low_bits(count) << lowest);
}

const RuleKind slp_group_rules[] = {
    {.name = "diagonal",
     .meaning = "each digit once in each long diagonal",
     .bit = SUDOLP_RULE_DIAGONAL,
     .drawing = {MARK_DIAGONAL, "#34bbe6"},
     .holds = groups_differ,
     .lower = lower_diagonals,
     .row_prefix = "diag"},
    {.name = "windoku",
     .meaning = "each digit once in each window",
     .bit = SUDOLP_RULE_WINDOKU,
     .drawing = {MARK_SHADE, "#e4e4e4"},
     .accepts = has_square_boxes,
     .holds = groups_differ,
     .lower = lower_windows,
     .group_name = "window",
     .row_prefix = "window"},
    {.name = "anti-knight",
     .meaning = "no digit twice a knight's move apart",
     .link_key = "antiknight",
     .bit = SUDOLP_RULE_ANTI_KNIGHT,
     .holds = groups_differ,
     .lower = lower_knight_moves,
     .group_name = "knight's move",
     .row_prefix = "knight",
     .apart = "a knight's move"},
    {.name = "anti-king",
     .meaning = "no digit twice in two by two cells",
     .link_key = "antiking",
     .bit = SUDOLP_RULE_ANTI_KING,
     .holds = groups_differ,
     .lower = lower_king_moves,
     .group_name = "king's square",
     .row_prefix = "king",
     .apart = "a king's move"},
    {.name = "diagonal-up",
     .meaning = "each digit once in the diagonal from the bottom left",
     .link_key = "diagonal+",
     .bit = SUDOLP_RULE_DIAGONAL_UP,
     .drawing = {MARK_DIAGONAL, "#34bbe6"},
     .holds = groups_differ,
     .lower = lower_diagonals,
     .group_name = "rising diagonal",
     .row_prefix = "rising"},
    {.name = "diagonal-down",
     .meaning = "each digit once in the diagonal from the top left",
     .link_key = "diagonal-",
     .bit = SUDOLP_RULE_DIAGONAL_DOWN,
     .drawing = {MARK_DIAGONAL, "#34bbe6"},
     .holds = groups_differ,
     .lower = lower_diagonals,
     .group_name = "falling diagonal",
     .row_prefix = "falling"},
    {.name = "disjoint",
     .meaning = "each digit once at each place within the boxes",
     .link_key = "disjointgroups",
     .bit = SUDOLP_RULE_DISJOINT,
     .holds = groups_differ,
     .lower = lower_disjoint,
     .looks_around = true,
     .group_name = "disjoint group"},
    {.name = "cage",
     .meaning = "the digits differ, and have the sum if one is given",
     .link_key = "killercage",
     .layout = LAYOUT_SET,
     .most_numbers = 1,
     .drawing = {MARK_CAGE, "#000000"},
     .accepts = accepts_cage,
     .holds = cage_holds,
     .lower = lower_cage},
    {.name = "distinct",
     .meaning = "the digits differ",
     .link_key = "extraregion",
     .layout = LAYOUT_SET,
     .drawing = {MARK_SHADE, "#e4e4e4"},
     .accepts = has_enough_digits,
     .holds = cells_differ,
     .lower = lower_distinct,
     .group_name = "extra region"},
    {.name = "renban",
     .meaning = "the digits differ and form a run, in any order",
     .link_key = "renban",
     .layout = LAYOUT_PATH,
     .drawing = {MARK_LINE, "#f5a0f5"},
     .holds = renban_holds,
     .lower = lower_renban},
    {.name = NULL}};
