/* Rules that add digits up. The digits may repeat. */
#include "puzzle/mechanisms.h"
#include "puzzle/rules/table.h"

#include <stdio.h>

enum {
    LONGEST_BULB = 4 /* cells; more would pass the largest weight */
};

/* The rule's cells from `first` up to `end`. */
static int total(const Rule *rule, size_t first, size_t end, const uint8_t *grid) {
    int sum = 0;
    for (size_t k = first; k < end; ++k)
        sum += grid[rule->cells[k]];
    return sum;
}

static void add_cells(const Rule *rule, size_t first, size_t end, int factor,
                      sudolp_puzzle *puzzle) {
    for (size_t k = first; k < end; ++k)
        slp_add_digit(puzzle, rule->cells[k], factor);
}

static bool sum_holds(const Rule *rule, const uint8_t *grid) {
    return total(rule, 0, rule->cell_count, grid) == rule->numbers[0];
}

static void lower_sum(const Rule *rule, sudolp_puzzle *puzzle) {
    add_cells(rule, 0, rule->cell_count, 1, puzzle);
    slp_end_sum(puzzle, rule->numbers[0], rule->numbers[0]);
}

/* ---- Arrows ---- */

static size_t bulb_of(const Rule *rule) {
    return (size_t)slp_number_or(rule, 1);
}

static bool has_bulb_and_shaft(const Rule *rule, char cause[MESSAGE_SIZE]) {
    (void)snprintf(cause, MESSAGE_SIZE,
                   "has a bulb of %u cells; expected from 1 to %d, and then at least one more cell",
                   (unsigned)bulb_of(rule), LONGEST_BULB);
    return bulb_of(rule) >= 1 && bulb_of(rule) <= LONGEST_BULB && bulb_of(rule) < rule->cell_count;
}

static bool arrow_holds(const Rule *rule, const uint8_t *grid) {
    int bulb = 0;
    for (size_t k = 0; k < bulb_of(rule); ++k)
        bulb = 10 * bulb + grid[rule->cells[k]];
    return bulb == total(rule, bulb_of(rule), rule->cell_count, grid);
}

static void lower_arrow(const Rule *rule, sudolp_puzzle *puzzle) {
    int factor = -1;
    for (size_t k = bulb_of(rule); k-- > 0; factor *= 10)
        slp_add_digit(puzzle, rule->cells[k], factor);
    add_cells(rule, bulb_of(rule), rule->cell_count, 1, puzzle);
    slp_end_sum(puzzle, 0, 0);
}

static bool double_arrow_holds(const Rule *rule, const uint8_t *grid) {
    const size_t last = rule->cell_count - 1;
    return last == 1 ||
           grid[rule->cells[0]] + grid[rule->cells[last]] == total(rule, 1, last, grid);
}

static void lower_double_arrow(const Rule *rule, sudolp_puzzle *puzzle) {
    const size_t last = rule->cell_count - 1;
    for (size_t k = 0; k <= last && last > 1; ++k)
        slp_add_digit(puzzle, rule->cells[k], k == 0 || k == last ? -1 : 1);
    slp_end_sum(puzzle, 0, 0);
}

/* ---- Lines of pieces with one sum. Any two that are near are equated, which the LP does not need,
 * but which lets a bound pass between them in one step. ---- */

enum {
    NEAR_PIECES = 3
};

/* Piece k of a zipper is the two cells k from the ends, or the middle cell. */
static int zipper_piece(const Rule *rule, size_t k, const uint8_t *grid) {
    const size_t other = rule->cell_count - 1 - k;
    return grid[rule->cells[k]] + (other != k ? grid[rule->cells[other]] : 0);
}

static bool zipper_holds(const Rule *rule, const uint8_t *grid) {
    for (size_t k = 1; 2 * k < rule->cell_count; ++k)
        if (zipper_piece(rule, k, grid) != zipper_piece(rule, 0, grid))
            return false;
    return true;
}

static void add_zipper_piece(const Rule *rule, size_t k, int factor, sudolp_puzzle *puzzle) {
    const size_t other = rule->cell_count - 1 - k;
    slp_add_digit(puzzle, rule->cells[k], factor);
    if (other != k)
        slp_add_digit(puzzle, rule->cells[other], factor);
}

static void lower_zipper(const Rule *rule, sudolp_puzzle *puzzle) {
    for (size_t k = 0; 2 * k < rule->cell_count; ++k)
        for (size_t next = k + 1; 2 * next < rule->cell_count && next <= k + NEAR_PIECES; ++next) {
            add_zipper_piece(rule, k, 1, puzzle);
            add_zipper_piece(rule, next, -1, puzzle);
            slp_end_sum(puzzle, 0, 0);
        }
}

/* Where the path leaves the region that it is in at `first`. */
static size_t end_of_piece(const Rule *rule, size_t first) {
    const size_t region = slp_region_of(rule->puzzle, rule->cells[first]);
    size_t end = first + 1;
    while (end < rule->cell_count && slp_region_of(rule->puzzle, rule->cells[end]) == region)
        ++end;
    return end;
}

static bool region_sum_holds(const Rule *rule, const uint8_t *grid) {
    const int wanted = total(rule, 0, end_of_piece(rule, 0), grid);
    for (size_t first = 0; first < rule->cell_count; first = end_of_piece(rule, first))
        if (total(rule, first, end_of_piece(rule, first), grid) != wanted)
            return false;
    return true;
}

static void lower_region_sum(const Rule *rule, sudolp_puzzle *puzzle) {
    for (size_t first = 0, end = 0; first < rule->cell_count; first = end) {
        end = end_of_piece(rule, first);
        for (size_t next = end, k = 0; next < rule->cell_count && k < NEAR_PIECES; ++k) {
            add_cells(rule, first, end, 1, puzzle);
            add_cells(rule, next, end_of_piece(rule, next), -1, puzzle);
            slp_end_sum(puzzle, 0, 0);
            next = end_of_piece(rule, next);
        }
    }
}

/* ---- A caller's own row ---- */

static bool row_holds(const Rule *rule, const uint8_t *grid) {
    const int32_t *numbers = rule->numbers;
    const int side = slp_side_of(rule);
    int64_t sum = 0;
    for (size_t k = 2; k < rule->number_count; k += 2)
        sum += grid[numbers[k] / side] == numbers[k] % side + 1 ? numbers[k + 1] : 0;
    return (numbers[0] == INT32_MIN || sum >= numbers[0]) &&
           (numbers[1] == INT32_MAX || sum <= numbers[1]);
}

static void lower_row(const Rule *rule, sudolp_puzzle *puzzle) {
    const int side = slp_side_of(rule);
    for (size_t k = 2; k < rule->number_count; k += 2)
        slp_add_weight(puzzle, (Slot)(rule->numbers[k] / side), (size_t)(rule->numbers[k] % side),
                       rule->numbers[k + 1]);
    slp_end_sum(puzzle, rule->numbers[0], rule->numbers[1]);
}

const RuleKind slp_row_rule = {.name = "custom",
                               .meaning = "the rules that were added",
                               .holds = row_holds,
                               .lower = lower_row};

const RuleKind slp_sum_rules[] = {
    {.name = "sum",
     .meaning = "the digits add up to the number, and may repeat",
     .link_key = "sum",
     .layout = LAYOUT_SET,
     .least_numbers = 1,
     .most_numbers = 1,
     .drawing = {MARK_CAGE, "#2060c0"},
     .holds = sum_holds,
     .lower = lower_sum},
    {.name = "little-killer",
     .meaning = "the diagonal adds up to the number",
     .link_key = "littlekillersum",
     .layout = LAYOUT_DIAGONAL,
     .least_numbers = 1,
     .most_numbers = 1,
     .drawing = {MARK_OUTSIDE, "#000000"},
     .holds = sum_holds,
     .lower = lower_sum},
    {.name = "arrow",
     .meaning = "the bulb, which is the first cell or that number of cells, is the sum of the rest",
     .link_key = "arrow",
     .layout = LAYOUT_PATH,
     .most_numbers = 1,
     .drawing = {MARK_ARROW, "#a1a1a1"},
     .accepts = has_bulb_and_shaft,
     .holds = arrow_holds,
     .lower = lower_arrow},
    {.name = "double-arrow",
     .meaning = "the two ends add up to the cells between them",
     .link_key = "doublearrow",
     .layout = LAYOUT_PATH,
     .drawing = {MARK_RINGS, "#d08050"},
     .holds = double_arrow_holds,
     .lower = lower_double_arrow},
    {.name = "zipper",
     .meaning = "cells equally far from the middle have one sum, which a middle cell holds",
     .link_key = "zipperline",
     .layout = LAYOUT_PATH,
     .drawing = {MARK_LINE, "#c0a0f0"},
     .holds = zipper_holds,
     .lower = lower_zipper},
    {.name = "region-sum",
     .meaning = "the borders of the boxes cut the line into pieces with one sum",
     .link_key = "regionsumline",
     .layout = LAYOUT_PATH,
     .drawing = {MARK_LINE, "#8edfff"},
     .holds = region_sum_holds,
     .lower = lower_region_sum,
     .looks_around = true},
    {.name = NULL}};
