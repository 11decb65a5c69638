/* The rules, checked in integers against the untouched puzzle. */
#include "puzzle/puzzle.h"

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

bool slp_is_solution(const sudolp_puzzle *puzzle, const uint8_t *grid) {
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        if (grid[cell] == 0 || grid[cell] > puzzle->side ||
            (slp_allowed(puzzle, cell) & slp_bit(grid[cell] - 1U)) == 0)
            return false;
    for (size_t g = 0; g < puzzle->groups.size; ++g)
        if (find_repeat(puzzle, &puzzle->groups.at[g], grid) != NONE)
            return false;
    return true;
}

bool slp_find_clash(const sudolp_puzzle *puzzle, const uint8_t *grid, char message[MESSAGE_SIZE]) {
    for (size_t g = 0; g < puzzle->groups.size; ++g) {
        const Group *group = &puzzle->groups.at[g];
        const size_t repeat = find_repeat(puzzle, group, grid);
        if (repeat == NONE)
            continue;
        const Cell *cells = slp_members(puzzle, group);
        size_t first = 0;
        while (grid[cells[first]] != grid[cells[repeat]])
            ++first;
        const int length = snprintf(
            message, MESSAGE_SIZE, "%s and %s are both %s in %s",
            slp_cell_name(puzzle, cells[first]).text, slp_cell_name(puzzle, cells[repeat]).text,
            slp_digit_name(puzzle, grid[cells[first]]).text, slp_group_name(group).text);
        /* Rows and columns came first, so only the boxes are at fault. */
        if (group->kind == GROUP_BLOCK && puzzle->box_assumed && length > 0)
            (void)snprintf(message + length, MESSAGE_SIZE - (size_t)length,
                           "; boxes were assumed to be %ux%u, so try --box %ux%u",
                           (unsigned)puzzle->box_rows, (unsigned)puzzle->box_columns,
                           (unsigned)puzzle->box_columns, (unsigned)puzzle->box_rows);
        return true;
    }
    return false;
}
