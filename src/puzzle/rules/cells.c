/* Rules on what marked cells hold or point to. */
#include "puzzle/mechanisms.h"
#include "puzzle/rules/table.h"

#include <stdio.h>

#define ODD_DIGITS UINT64_C(0x5555555555555555)

static uint64_t parity_digits(const Rule *rule) {
    return rule->kind->drawing.shape == MARK_CIRCLE ? ODD_DIGITS : ~ODD_DIGITS;
}

static bool parity_holds(const Rule *rule, const uint8_t *grid) {
    for (size_t k = 0; k < rule->cell_count; ++k)
        if ((parity_digits(rule) & slp_bit(grid[rule->cells[k]] - 1U)) == 0)
            return false;
    return true;
}

static void lower_parity(const Rule *rule, sudolp_puzzle *puzzle) {
    for (size_t k = 0; k < rule->cell_count; ++k)
        slp_allow(puzzle, rule->cells[k], parity_digits(rule));
}

/* ---- Quadruples ---- */

static bool accepts_quadruple(const Rule *rule, char cause[MESSAGE_SIZE]) {
    for (size_t k = 0; k < rule->number_count; ++k)
        if (rule->numbers[k] < 1 || rule->numbers[k] > slp_side_of(rule)) {
            (void)snprintf(cause, MESSAGE_SIZE, "has %d, expected a digit from 1 to %d",
                           (int)rule->numbers[k], slp_side_of(rule));
            return false;
        }
    (void)snprintf(cause, MESSAGE_SIZE, "has %u cells, expected 4", (unsigned)rule->cell_count);
    return rule->cell_count == 4;
}

static int times_listed(const Rule *rule, int digit) {
    int times = 0;
    for (size_t k = 0; k < rule->number_count; ++k)
        times += rule->numbers[k] == digit;
    return times;
}

static bool quadruple_holds(const Rule *rule, const uint8_t *grid) {
    for (size_t n = 0; n < rule->number_count; ++n) {
        int times = 0;
        for (size_t k = 0; k < rule->cell_count; ++k)
            times += grid[rule->cells[k]] == rule->numbers[n];
        if (times < times_listed(rule, rule->numbers[n]))
            return false;
    }
    return true;
}

/* The last sum follows from the others, but only it tells that no cell is left for other digits. */
static void lower_quadruple(const Rule *rule, sudolp_puzzle *puzzle) {
    for (int digit = 1; digit <= slp_side_of(rule); ++digit) {
        for (size_t k = 0; k < rule->cell_count && times_listed(rule, digit) > 0; ++k)
            slp_add_weight(puzzle, rule->cells[k], (size_t)digit - 1, 1);
        slp_end_sum(puzzle, times_listed(rule, digit), INT32_MAX);
    }
    for (int digit = 1; digit <= slp_side_of(rule); ++digit)
        for (size_t k = 0; k < rule->cell_count && times_listed(rule, digit) > 0; ++k)
            slp_add_weight(puzzle, rule->cells[k], (size_t)digit - 1, 1);
    slp_end_sum(puzzle, (int32_t)rule->number_count, INT32_MAX);
}

/* ---- Indexers: digit v at place p of a house puts digit p at place v ---- */

typedef enum {
    ALONG_ROW,
    ALONG_COLUMN,
    ALONG_REGION
} Along;

static const Cell *house_of(const sudolp_puzzle *puzzle, Along along, Cell cell, size_t *place) {
    const size_t side = puzzle->side;
    const size_t number = along == ALONG_ROW      ? cell / side
                          : along == ALONG_COLUMN ? cell % side
                                                  : slp_region_of(puzzle, cell);
    const Cell *house = slp_members(puzzle, &puzzle->groups.at[along * side + number]);
    for (*place = 0; house[*place] != cell;)
        ++*place;
    return house;
}

static bool indexes(const Rule *rule, Along along, const uint8_t *grid) {
    for (size_t k = 0, place = 0; k < rule->cell_count; ++k) {
        const Cell *house = house_of(rule->puzzle, along, rule->cells[k], &place);
        if (grid[house[grid[rule->cells[k]] - 1]] != place + 1)
            return false;
    }
    return true;
}

/* The house has digit p only once, so the two facts also imply each other. */
static void lower_indexer(const Rule *rule, Along along, sudolp_puzzle *puzzle) {
    const uint64_t all = slp_low_bits(puzzle->side);
    for (size_t k = 0, place = 0; k < rule->cell_count; ++k) {
        const Cell *house = house_of(puzzle, along, rule->cells[k], &place);
        for (size_t target = 0; target < puzzle->side; ++target) {
            uint64_t masks[SUDOLP_MAX_SIDE];
            for (size_t digit = 0; digit < puzzle->side; ++digit)
                masks[digit] = digit == target ? slp_bit(place) : all & ~slp_bit(place);
            if (target != place)
                slp_relate(puzzle, rule->cells[k], house[target], masks);
        }
    }
}

static bool indexes_columns(const Rule *rule, const uint8_t *grid) {
    return indexes(rule, ALONG_ROW, grid);
}

static bool indexes_rows(const Rule *rule, const uint8_t *grid) {
    return indexes(rule, ALONG_COLUMN, grid);
}

static bool indexes_box(const Rule *rule, const uint8_t *grid) {
    return indexes(rule, ALONG_REGION, grid);
}

static void lower_column_indexer(const Rule *rule, sudolp_puzzle *puzzle) {
    lower_indexer(rule, ALONG_ROW, puzzle);
}

static void lower_row_indexer(const Rule *rule, sudolp_puzzle *puzzle) {
    lower_indexer(rule, ALONG_COLUMN, puzzle);
}

static void lower_box_indexer(const Rule *rule, sudolp_puzzle *puzzle) {
    lower_indexer(rule, ALONG_REGION, puzzle);
}

const RuleKind slp_cell_rules[] = {
    {.name = "odd",
     .meaning = "the digits are odd",
     .link_key = "odd",
     .layout = LAYOUT_SET,
     .drawing = {MARK_CIRCLE, "#cccccc"},
     .holds = parity_holds,
     .lower = lower_parity},
    {.name = "even",
     .meaning = "the digits are even",
     .link_key = "even",
     .layout = LAYOUT_SET,
     .drawing = {MARK_SQUARE, "#cccccc"},
     .holds = parity_holds,
     .lower = lower_parity},
    {.name = "quadruple",
     .meaning = "each digit is in the four cells as often as it is listed, or more",
     .link_key = "quadruple",
     .layout = LAYOUT_SET,
     .least_numbers = 1,
     .most_numbers = 4,
     .drawing = {MARK_CORNER, "#ffffff"},
     .accepts = accepts_quadruple,
     .holds = quadruple_holds,
     .lower = lower_quadruple},
    {.name = "column-indexer",
     .meaning = "digit v in column c puts digit c in column v of that row",
     .link_key = "columnindexer",
     .layout = LAYOUT_SET,
     .drawing = {MARK_TINT, "#f6caca"},
     .holds = indexes_columns,
     .lower = lower_column_indexer},
    {.name = "row-indexer",
     .meaning = "digit v in row r puts digit r in row v of that column",
     .link_key = "rowindexer",
     .layout = LAYOUT_SET,
     .drawing = {MARK_TINT, "#c8e4f4"},
     .holds = indexes_rows,
     .lower = lower_row_indexer},
    {.name = "box-indexer",
     .meaning = "digit v in cell k of a box puts digit k in its cell v",
     .link_key = "boxindexer",
     .layout = LAYOUT_SET,
     .drawing = {MARK_TINT, "#ccecc8"},
     .holds = indexes_box,
     .lower = lower_box_indexer,
     .looks_around = true},
    {.name = NULL}};
