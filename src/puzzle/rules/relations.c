/* Rules that relate two cells at a time. Each is a test of two digits, and a reach that says which
 * cells it is made on. */
#include "puzzle/mechanisms.h"
#include "puzzle/rules/table.h"

#include <stdio.h>
#include <stdlib.h>

/* ---- The pairs of a rule ---- */

/* Either checks a grid, or adds the relation to a puzzle. */
typedef struct {
    const Rule *rule;
    const uint8_t *grid;
    bool holds;
    sudolp_puzzle *puzzle;
    uint64_t masks[SUDOLP_MAX_SIDE];
} Walk;

static void visit(Walk *walk, size_t a, size_t b) {
    if (walk->grid != NULL)
        walk->holds &= walk->rule->kind->relates(walk->rule, walk->grid[a], walk->grid[b]);
    else
        slp_relate(walk->puzzle, (Slot)a, (Slot)b, walk->masks);
}

static void visit_around(Walk *walk) {
    const Rule *rule = walk->rule;
    const size_t side = slp_max_size(rule->puzzle->side, SUDOLP_MIN_SIDE);
    bool inside[MAX_CELLS] = {false};
    for (size_t k = 0; k < rule->cell_count; ++k)
        inside[rule->cells[k]] = true;
    for (size_t k = 0; k < rule->cell_count; ++k) {
        const size_t cell = rule->cells[k];
        const size_t others[] = {
            cell >= side ? cell - side : cell, cell % side > 0 ? cell - 1 : cell,
            cell % side + 1 < side ? cell + 1 : cell, cell / side + 1 < side ? cell + side : cell};
        for (size_t n = 0; n < LENGTH(others); ++n)
            if (!inside[others[n]])
                visit(walk, cell, others[n]);
    }
}

static void visit_bare_edges(Walk *walk) {
    const sudolp_puzzle *puzzle = walk->rule->puzzle;
    const size_t side = slp_max_size(puzzle->side, SUDOLP_MIN_SIDE);
    bool right[MAX_CELLS] = {false}, below[MAX_CELLS] = {false};
    for (size_t k = 0; k < puzzle->stated.size; ++k) {
        const Rule mark = slp_rule_at(puzzle, k);
        if (mark.kind->layout != LAYOUT_PAIR || mark.kind->edge != walk->rule->kind->edge)
            continue;
        const size_t first = slp_min_size(mark.cells[0], mark.cells[1]);
        const size_t second = slp_max_size(mark.cells[0], mark.cells[1]);
        right[first] |= second == first + 1;
        below[first] |= second == first + side;
    }
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        if (cell % side + 1 < side && !right[cell])
            visit(walk, cell, cell + 1);
        if (cell / side + 1 < side && !below[cell])
            visit(walk, cell, cell + side);
    }
}

static bool reaches(const Rule *rule, size_t from, size_t to) {
    switch (rule->kind->reach) {
    case REACH_NEXT:
        return to == from + 1;
    case REACH_NEXT_TWO:
        return to <= from + 2;
    case REACH_MIRRORED:
        return from + to + 1 == rule->cell_count;
    case REACH_HALVES:
        return to == from + rule->cell_count / 2;
    default:
        return rule->cells[from] != rule->cells[to];
    }
}

static void visit_pairs(Walk *walk) {
    const Rule *rule = walk->rule;
    if (rule->kind->reach == REACH_AROUND) {
        visit_around(walk);
        return;
    }
    if (rule->kind->reach == REACH_BARE_EDGES)
        visit_bare_edges(walk);
    for (size_t from = 0; from < rule->cell_count; ++from)
        for (size_t to = from + 1; to < rule->cell_count; ++to)
            if (reaches(rule, from, to))
                visit(walk, rule->cells[from], rule->cells[to]);
}

static bool relation_holds(const Rule *rule, const uint8_t *grid) {
    Walk walk = {.rule = rule, .grid = grid, .holds = true};
    visit_pairs(&walk);
    return walk.holds;
}

static void lower_relation(const Rule *rule, sudolp_puzzle *puzzle) {
    Walk walk = {.rule = rule, .puzzle = puzzle};
    for (int a = 1; a <= slp_side_of(rule); ++a)
        for (int b = 1; b <= slp_side_of(rule); ++b)
            walk.masks[a - 1] |= rule->kind->relates(rule, a, b) ? slp_bit((size_t)b - 1) : 0;
    visit_pairs(&walk);
}

/* ---- The tests of two digits ---- */

static bool rises(const Rule *rule, int a, int b) {
    (void)rule;
    return a < b;
}

static bool falls(const Rule *rule, int a, int b) {
    return rises(rule, b, a);
}

static bool never_falls(const Rule *rule, int a, int b) {
    return !falls(rule, a, b);
}

static bool are_equal(const Rule *rule, int a, int b) {
    (void)rule;
    return a == b;
}

static bool have_difference(const Rule *rule, int a, int b) {
    return abs(a - b) == slp_number_or(rule, 1);
}

static bool have_ratio(const Rule *rule, int a, int b) {
    return a == b * slp_number_or(rule, 2) || b == a * slp_number_or(rule, 2);
}

static bool have_total(const Rule *rule, int a, int b) {
    return a + b == rule->numbers[0];
}

static bool are_not_consecutive(const Rule *rule, int a, int b) {
    return !have_difference(rule, a, b);
}

static bool have_no_ratio(const Rule *rule, int a, int b) {
    for (size_t k = 0; k < rule->puzzle->stated.size && (a % b == 0 || b % a == 0); ++k) {
        const Rule dot = slp_rule_at(rule->puzzle, k);
        if (dot.kind->relates == have_ratio && have_ratio(&dot, a, b))
            return false;
    }
    return !have_ratio(rule, a, b);
}

static bool make_no_x_or_v(const Rule *rule, int a, int b) {
    (void)rule;
    return a + b != 5 && a + b != 10;
}

static bool are_far_apart(const Rule *rule, int a, int b) {
    return abs(a - b) >= slp_number_or(rule, (slp_side_of(rule) + 1) / 2);
}

static bool are_two_apart(const Rule *rule, int a, int b) {
    (void)rule;
    return abs(a - b) >= 2;
}

/* The low and the high band are of one size, and the middle has the rest. */
static int band_of(const Rule *rule, int digit) {
    const int outer = (slp_side_of(rule) + 1) / 3;
    return (digit > outer) + (digit > slp_side_of(rule) - outer);
}

static bool differ_in_band(const Rule *rule, int a, int b) {
    return band_of(rule, a) != band_of(rule, b);
}

static bool differ_modulo_3(const Rule *rule, int a, int b) {
    (void)rule;
    return a % 3 != b % 3;
}

static bool are_listed(const Rule *rule, int a, int b) {
    for (size_t k = 0; k < rule->number_count; k += 2)
        if (rule->numbers[k] == a && rule->numbers[k + 1] == b)
            return true;
    return false;
}

/* ---- Further demands ---- */

static bool is_x_or_v(const Rule *rule, char cause[MESSAGE_SIZE]) {
    (void)snprintf(cause, MESSAGE_SIZE, "has %d, expected 10 for an X or 5 for a V",
                   (int)rule->numbers[0]);
    return rule->numbers[0] == 5 || rule->numbers[0] == 10;
}

static bool has_two_halves(const Rule *rule, char cause[MESSAGE_SIZE]) {
    (void)snprintf(cause, MESSAGE_SIZE, "has %u cells, expected some cells and as many clones",
                   (unsigned)rule->cell_count);
    return rule->cell_count % 2 == 0;
}

static bool lists_pairs(const Rule *rule, char cause[MESSAGE_SIZE]) {
    bool digits = rule->number_count % 2 == 0;
    for (size_t k = 0; k < rule->number_count; ++k)
        digits &= rule->numbers[k] >= 1 && rule->numbers[k] <= slp_side_of(rule);
    (void)snprintf(cause, MESSAGE_SIZE, "needs pairs of digits from 1 to %d", slp_side_of(rule));
    return digits;
}

#define RELATION(test, how_far)                                                                    \
    .holds = relation_holds, .lower = lower_relation, .relates = (test), .reach = (how_far)

const RuleKind slp_relation_rules[] = {
    {.name = "nonconsecutive",
     .meaning = "side neighbours with no dot do not differ by 1",
     .link_key = "nonconsecutive",
     .bit = SUDOLP_RULE_NONCONSECUTIVE,
     .edge = EDGE_DOT,
     .looks_around = true,
     RELATION(are_not_consecutive, REACH_BARE_EDGES)},
    {.name = "negative-ratio",
     .meaning = "side neighbours with no dot are not in ratio 2, nor in that of any ratio dot",
     .bit = SUDOLP_RULE_NEGATIVE_RATIO,
     .edge = EDGE_DOT,
     .looks_around = true,
     RELATION(have_no_ratio, REACH_BARE_EDGES)},
    {.name = "negative-xv",
     .meaning = "side neighbours with no X or V add up to neither 5 nor 10",
     .bit = SUDOLP_RULE_NEGATIVE_XV,
     .edge = EDGE_LETTER,
     .looks_around = true,
     RELATION(make_no_x_or_v, REACH_BARE_EDGES)},
    {.name = "difference",
     .meaning = "the digits differ by the number, or else by 1",
     .link_key = "difference",
     .layout = LAYOUT_PAIR,
     .most_numbers = 1,
     .drawing = {MARK_DOT, "#ffffff"},
     .edge = EDGE_DOT,
     RELATION(have_difference, REACH_NEXT)},
    {.name = "ratio",
     .meaning = "one digit is the number times the other, or else twice it",
     .link_key = "ratio",
     .layout = LAYOUT_PAIR,
     .most_numbers = 1,
     .drawing = {MARK_DOT, "#000000"},
     .edge = EDGE_DOT,
     RELATION(have_ratio, REACH_NEXT)},
    {.name = "xv",
     .meaning = "the digits add up to the number, 10 or 5",
     .link_key = "xv",
     .layout = LAYOUT_PAIR,
     .least_numbers = 1,
     .most_numbers = 1,
     .drawing = {MARK_LETTER, "#000000"},
     .accepts = is_x_or_v,
     .edge = EDGE_LETTER,
     RELATION(have_total, REACH_NEXT)},
    {.name = "maximum",
     .meaning = "each digit exceeds its side neighbours outside the list",
     .link_key = "maximum",
     .layout = LAYOUT_SET,
     .drawing = {MARK_OUTWARD, "#dddddd"},
     RELATION(falls, REACH_AROUND)},
    {.name = "minimum",
     .meaning = "each digit is below its side neighbours outside the list",
     .link_key = "minimum",
     .layout = LAYOUT_SET,
     .drawing = {MARK_INWARD, "#dddddd"},
     RELATION(rises, REACH_AROUND)},
    {.name = "clone",
     .meaning = "the second half of the cells repeats the first",
     .link_key = "clone",
     .layout = LAYOUT_PATH,
     .drawing = {MARK_CLONE, "#dddddd"},
     .accepts = has_two_halves,
     RELATION(are_equal, REACH_HALVES)},
    {.name = "thermo",
     .meaning = "the digits rise from the first cell",
     .link_key = "thermometer",
     .layout = LAYOUT_PATH,
     .drawing = {MARK_BULB, "#cfcfcf"},
     RELATION(rises, REACH_NEXT)},
    {.name = "slow-thermo",
     .meaning = "the digits never fall from the first cell",
     .link_key = "slowthermometer",
     .layout = LAYOUT_PATH,
     .drawing = {MARK_BULB, "#ffd9a0"},
     RELATION(never_falls, REACH_NEXT)},
    {.name = "palindrome",
     .meaning = "the digits read the same from both ends",
     .link_key = "palindrome",
     .layout = LAYOUT_PATH,
     .drawing = {MARK_LINE, "#cfcfcf"},
     RELATION(are_equal, REACH_MIRRORED)},
    {.name = "whisper",
     .meaning = "neighbours differ by at least the number, or else by half the side, rounded up",
     .link_key = "whispers",
     .layout = LAYOUT_PATH,
     .most_numbers = 1,
     .drawing = {MARK_LINE, "#67f067"},
     RELATION(are_far_apart, REACH_NEXT)},
    {.name = "nabner",
     .meaning = "any two digits differ by 2 or more",
     .link_key = "nabner",
     .layout = LAYOUT_PATH,
     .drawing = {MARK_LINE, "#e6c619"},
     RELATION(are_two_apart, REACH_ALL)},
    {.name = "entropic",
     .meaning = "any three in a row are a low, a middle and a high digit",
     .link_key = "entropicline",
     .layout = LAYOUT_PATH,
     .drawing = {MARK_LINE, "#ffccaa"},
     RELATION(differ_in_band, REACH_NEXT_TWO)},
    {.name = "modular",
     .meaning = "any three in a row differ modulo 3",
     .link_key = "modularline",
     .layout = LAYOUT_PATH,
     .drawing = {MARK_LINE, "#7cd6c8"},
     RELATION(differ_modulo_3, REACH_NEXT_TWO)},
    {.name = "relation",
     .meaning = "each digit and the next are one of the listed pairs",
     .layout = LAYOUT_PATH,
     .least_numbers = 2,
     .most_numbers = (size_t)2 * MAX_CELLS,
     .drawing = {MARK_LINE, "#b8a8d8"},
     .accepts = lists_pairs,
     RELATION(are_listed, REACH_NEXT)},
    {.name = NULL}};
