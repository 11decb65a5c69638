#include "puzzle/check.h"

#include "puzzle/rule.h"

#include <stdio.h>

/* The position in a group of the first digit that it holds twice, or NONE. */
static size_t find_repeat(const sudolp_puzzle *puzzle, const Group *group, const uint8_t *grid) {
    const Cell *cells = slp_members(puzzle, group);
    uint64_t seen = 0;
    for (size_t k = 0; k < group->size; ++k) {
        const uint64_t bit = grid[cells[k]] != 0 ? slp_bit(grid[cells[k]] - 1U) : 0;
        if ((seen & bit) != 0)
            return k;
        seen |= bit;
    }
    return NONE;
}

/* What a full cage adds up to, if that is not its stated sum; else 0. */
static size_t wrong_sum(const sudolp_puzzle *puzzle, const Group *group, const uint8_t *grid) {
    size_t sum = 0;
    for (size_t k = 0; k < group->size && group->sum != 0; ++k) {
        if (grid[slp_members(puzzle, group)[k]] == 0)
            return 0;
        sum += grid[slp_members(puzzle, group)[k]];
    }
    return sum != group->sum ? sum : 0;
}

bool slp_is_solution(const sudolp_puzzle *puzzle, const uint8_t *grid) {
    const uint8_t *clues = puzzle->clues.at, side = (uint8_t)puzzle->side;
    uint8_t wrong = 0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        wrong |= (uint8_t)((grid[cell] == 0) | (grid[cell] > side) |
                           ((clues[cell] != 0) & (clues[cell] != grid[cell])));
    for (size_t cell = 0; cell < puzzle->candidates.size && wrong == 0; ++cell)
        wrong = (puzzle->candidates.at[cell] & slp_bit(grid[cell] - 1U)) == 0;
    if (wrong != 0)
        return false;
    for (size_t g = 0; g < 3 * puzzle->side; ++g)
        if (find_repeat(puzzle, &puzzle->groups.at[g], grid) != NONE)
            return false;
    for (size_t k = 0; k < puzzle->stated.size; ++k) {
        const Rule rule = slp_rule_at(puzzle, k);
        if (!rule.kind->holds(&rule, grid))
            return false;
    }
    return true;
}

/* How the cells of a group are related, as the end of a sentence. */
static void describe_group(const sudolp_puzzle *puzzle, const Group *group, char *text,
                           size_t size) {
    const RuleKind *kind = slp_kind_of_group(puzzle, group);
    if (kind != NULL && kind->apart != NULL)
        (void)snprintf(text, size, ", %s apart", kind->apart);
    else if (group->kind == GROUP_BLOCK && puzzle->box_assumed)
        /* Rows and columns came first, so only the boxes are at fault. */
        (void)snprintf(text, size, " in %s; boxes were assumed to be %ux%u, so try --box %ux%u",
                       slp_group_name(puzzle, group).text, (unsigned)puzzle->box_rows,
                       (unsigned)puzzle->box_columns, (unsigned)puzzle->box_columns,
                       (unsigned)puzzle->box_rows);
    else
        (void)snprintf(text, size, " in %s", slp_group_name(puzzle, group).text);
}

static bool find_clash_in(const sudolp_puzzle *puzzle, const Group *group, const uint8_t *grid,
                          char message[MESSAGE_SIZE]) {
    const Cell *cells = slp_members(puzzle, group);
    const size_t repeat = find_repeat(puzzle, group, grid), sum = wrong_sum(puzzle, group, grid);
    if (repeat != NONE) {
        size_t first = 0;
        while (grid[cells[first]] != grid[cells[repeat]])
            ++first;
        const int length = snprintf(message, MESSAGE_SIZE, "%s and %s are both %s",
                                    slp_cell_name(puzzle, cells[first]).text,
                                    slp_cell_name(puzzle, cells[repeat]).text,
                                    slp_digit_name(puzzle, grid[cells[first]]).text);
        describe_group(puzzle, group, message + length, MESSAGE_SIZE - (size_t)length);
    } else if (sum != 0) {
        (void)snprintf(message, MESSAGE_SIZE, "the cage at %s adds up to %u instead of %u",
                       slp_cell_name(puzzle, cells[0]).text, (unsigned)sum, (unsigned)group->sum);
    }
    return repeat != NONE || sum != 0;
}

static bool breaks_pair(const sudolp_puzzle *puzzle, const Pair *pair, const uint8_t *grid,
                        char message[MESSAGE_SIZE]) {
    if (pair->a >= puzzle->cells || pair->b >= puzzle->cells || grid[pair->a] == 0 ||
        grid[pair->b] == 0 ||
        (puzzle->masks.at[pair->first + grid[pair->a] - 1] & slp_bit(grid[pair->b] - 1U)) != 0)
        return false;
    (void)snprintf(message, MESSAGE_SIZE, "%s = %s and %s = %s break the %s rule",
                   slp_cell_name(puzzle, pair->a).text, slp_digit_name(puzzle, grid[pair->a]).text,
                   slp_cell_name(puzzle, pair->b).text, slp_digit_name(puzzle, grid[pair->b]).text,
                   puzzle->stated.at[pair->rule].kind->name);
    return true;
}

bool slp_find_clash(const sudolp_puzzle *puzzle, const uint8_t *grid, char message[MESSAGE_SIZE]) {
    for (size_t g = 0; g < puzzle->groups.size; ++g)
        if (find_clash_in(puzzle, &puzzle->groups.at[g], grid, message))
            return true;
    for (size_t k = 0; k < puzzle->pairs.size; ++k)
        if (breaks_pair(puzzle, &puzzle->pairs.at[k], grid, message))
            return true;
    for (size_t cell = 0; cell < puzzle->allowed.size; ++cell)
        if (grid[cell] != 0 && (puzzle->allowed.at[cell] & slp_bit(grid[cell] - 1U)) == 0) {
            (void)snprintf(message, MESSAGE_SIZE, "the rules allow no %s in %s",
                           slp_digit_name(puzzle, grid[cell]).text,
                           slp_cell_name(puzzle, cell).text);
            return true;
        }
    return false;
}

/* Two digits at a time, so that a clash elsewhere in the grid does not hide this cell's. */
bool sudolp_puzzle_clashes(const sudolp_puzzle *puzzle, const uint8_t *grid, size_t cell,
                           char *message, size_t size) {
    if (cell >= puzzle->cells || grid[cell] == 0 || grid[cell] > puzzle->side)
        return false;
    sudolp_puzzle settled = *puzzle; /* the digit is in doubt here, not the shape of the boxes */
    settled.box_assumed = false;
    uint8_t two[MAX_CELLS] = {0};
    char cause[MESSAGE_SIZE];
    for (size_t other = 0; other < puzzle->cells; ++other) {
        if (other == cell || grid[other] == 0 || grid[other] > puzzle->side)
            continue;
        two[other] = grid[other];
        const bool wrong_alone = slp_find_clash(&settled, two, cause);
        two[cell] = grid[cell];
        if (!wrong_alone && slp_find_clash(&settled, two, cause)) {
            (void)snprintf(message, size, "%s", cause);
            return true;
        }
        two[other] = two[cell] = 0;
    }
    return false;
}
