/* Lines whose inner digits lie between the two ends, or outside them. Which end is the higher, or
 * which way a digit lies, is a choice between two cases. */
#include "puzzle/mechanisms.h"
#include "puzzle/rules/table.h"

#include <stdlib.h>

static void keep_apart(sudolp_puzzle *puzzle, Cell a, Cell b, int gap) {
    uint64_t masks[SUDOLP_MAX_SIDE];
    for (int digit = 1; digit <= (int)puzzle->side; ++digit)
        masks[digit - 1] = slp_low_bits(puzzle->side) &
                           ~slp_digits_between(puzzle, digit - gap + 1, digit + gap - 1);
    slp_relate(puzzle, a, b, masks);
}

/* Below 0 if inner cell k is between the ends, and above 0 if it is outside them. */
static int way_of(const Rule *rule, size_t k, const uint8_t *grid) {
    const int digit = grid[rule->cells[k]];
    return (digit - grid[rule->cells[0]]) * (digit - grid[rule->cells[rule->cell_count - 1]]);
}

static bool between_holds(const Rule *rule, const uint8_t *grid) {
    for (size_t k = 1; k + 1 < rule->cell_count; ++k)
        if (way_of(rule, k, grid) >= 0)
            return false;
    return true;
}

static void lower_between(const Rule *rule, sudolp_puzzle *puzzle) {
    const Cell ends[] = {rule->cells[0], rule->cells[rule->cell_count - 1]};
    if (rule->cell_count == 2)
        return;
    const Slot lower_end = slp_add_choice(puzzle, 2);
    keep_apart(puzzle, ends[0], ends[1], 2);
    for (size_t k = 1; k + 1 < rule->cell_count; ++k) {
        slp_allow(puzzle, rule->cells[k], slp_digits_between(puzzle, 2, slp_side_of(rule) - 1));
        for (size_t which = 0; which < 2; ++which) {
            keep_apart(puzzle, ends[which], rule->cells[k], 1);
            slp_exceed_if(puzzle, rule->cells[k], ends[which], lower_end, which);
            slp_exceed_if(puzzle, ends[1 - which], rule->cells[k], lower_end, which);
        }
    }
}

static int gap_of(const Rule *rule) {
    return slp_number_or(rule, slp_side_of(rule) / 2);
}

static bool lockout_holds(const Rule *rule, const uint8_t *grid) {
    for (size_t k = 1; k + 1 < rule->cell_count; ++k)
        if (way_of(rule, k, grid) <= 0)
            return false;
    return abs(grid[rule->cells[0]] - grid[rule->cells[rule->cell_count - 1]]) >= gap_of(rule);
}

static void lower_lockout(const Rule *rule, sudolp_puzzle *puzzle) {
    const Cell ends[] = {rule->cells[0], rule->cells[rule->cell_count - 1]};
    keep_apart(puzzle, ends[0], ends[1], gap_of(rule));
    for (size_t k = 1; k + 1 < rule->cell_count; ++k) {
        const Slot above = slp_add_choice(puzzle, 2);
        for (size_t which = 0; which < 2; ++which) {
            keep_apart(puzzle, ends[which], rule->cells[k], 1);
            slp_exceed_if(puzzle, ends[which], rule->cells[k], above, 0);
            slp_exceed_if(puzzle, rule->cells[k], ends[which], above, 1);
        }
    }
}

const RuleKind slp_between_rules[] = {
    {.name = "between",
     .meaning = "the inner digits lie strictly between the two ends",
     .link_key = "betweenline",
     .layout = LAYOUT_PATH,
     .drawing = {MARK_RINGS, "#a1a1a1"},
     .holds = between_holds,
     .lower = lower_between},
    {.name = "lockout",
     .meaning = "the ends differ by at least the number, or else half the side, and inner digits "
                "lie outside them",
     .link_key = "lockout",
     .layout = LAYOUT_PATH,
     .most_numbers = 1,
     .drawing = {MARK_DIAMONDS, "#7f9fdf"},
     .holds = lockout_holds,
     .lower = lower_lockout},
    {.name = NULL}};
