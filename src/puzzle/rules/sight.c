/* Clues outside the grid that look along a row or column. Each cell gets a choice, of what it is to
 * the clue. Relations tie that to the cell's digit and to the cells before it, and a sum over the
 * cases makes the clue. */
#include "puzzle/mechanisms.h"
#include "puzzle/rules/table.h"

#include <stdio.h>

static bool fits_side(const Rule *rule, int largest, char cause[MESSAGE_SIZE]) {
    (void)snprintf(cause, MESSAGE_SIZE, "needs a side of at most %d", largest);
    return slp_side_of(rule) <= largest;
}

static bool fits_a_case_a_digit(const Rule *rule, char cause[MESSAGE_SIZE]) {
    return fits_side(rule, MOST_CASES - 2, cause);
}

static bool fits_two_cases_a_digit(const Rule *rule, char cause[MESSAGE_SIZE]) {
    return fits_side(rule, MOST_CASES / 2, cause);
}

/* Whether `count` different digits from `least` to `most` can make a sum. */
static bool can_make(int sum, int count, int least, int most) {
    const int spread = count * (count - 1) / 2;
    return count <= most - least + 1 && sum >= count * least + spread &&
           sum <= count * most - spread;
}

/* ---- Sandwiches ---- */

/* After these, case FILLING + k is a cell in the sandwich with digit k + 2. */
enum {
    BEFORE,
    FIRST_CRUST,
    SECOND_CRUST,
    AFTER,
    FILLING
};

static bool sandwich_holds(const Rule *rule, const uint8_t *grid) {
    int crusts = 0, sum = 0;
    for (size_t k = 0; k < rule->cell_count; ++k) {
        const int digit = grid[rule->cells[k]];
        if (digit == 1 || digit == slp_side_of(rule))
            ++crusts;
        else if (crusts == 1)
            sum += digit;
    }
    return sum == rule->numbers[0];
}

/* How many cells the filling can have, and a bound on the digits in it. */
typedef struct {
    int least, most;
    uint64_t digits;
} Filling;

static Filling filling_of(const Rule *rule) {
    const int side = slp_side_of(rule), sum = rule->numbers[0];
    Filling filling = {side, 0, 0};
    for (int count = 0; count <= side - 2; ++count) {
        if (!can_make(sum, count, 2, side - 1))
            continue;
        filling.least = filling.least < count ? filling.least : count;
        filling.most = count;
        for (int digit = 2; digit < side && count > 0; ++digit)
            if (can_make(sum - digit, count - 1, 2, side - 1))
                filling.digits |= slp_bit((size_t)digit - 1);
    }
    return filling;
}

/* The cases that leave room for both crusts and the shortest filling. */
static uint64_t cases_at(size_t k, size_t side, Filling filling) {
    const size_t span = (size_t)filling.least + 1;
    return (k + span + 1 < side ? slp_bit(BEFORE) : 0) |
           (k + span < side ? slp_bit(FIRST_CRUST) : 0) | (k >= span ? slp_bit(SECOND_CRUST) : 0) |
           (k > span ? slp_bit(AFTER) : 0) |
           (k > 0 && k + 1 < side ? filling.digits << (FILLING - 1) : 0);
}

static void bound_filling(Filling filling, const Slot *slots, sudolp_puzzle *puzzle) {
    for (size_t k = 0; k < puzzle->side; ++k)
        for (size_t which = FILLING; which < puzzle->side + 2; ++which)
            slp_add_weight(puzzle, slots[k], which, 1);
    slp_end_sum(puzzle, filling.least,
                filling.least <= filling.most ? filling.most : filling.least);
}

static void lower_sandwich(const Rule *rule, sudolp_puzzle *puzzle) {
    const size_t side = puzzle->side, cases = side + 2;
    const uint64_t inner = slp_digits_between(puzzle, 2, (int)side - 1);
    const uint64_t crust = slp_low_bits(side) & ~inner;
    const uint64_t within = (slp_low_bits(cases) & ~slp_low_bits(FILLING)) | slp_bit(SECOND_CRUST);
    const uint64_t first = slp_bit(BEFORE) | slp_bit(FIRST_CRUST);
    const Filling filling = filling_of(rule);
    uint64_t next[MOST_CASES] = {first, within, slp_bit(AFTER), slp_bit(AFTER)};
    Slot slots[SUDOLP_MAX_SIDE] = {0};
    for (size_t k = 0; k < side; ++k) {
        uint64_t digits[MOST_CASES] = {inner, crust, crust, inner};
        const uint64_t possible = cases_at(k, side, filling);
        slots[k] = slp_add_choice(puzzle, cases);
        for (size_t which = FILLING; which < cases; ++which) {
            digits[which] = slp_bit(which - FILLING + 1);
            next[which] = within & ~slp_bit(which);
            slp_add_weight(puzzle, slots[k], which, (int)(which - FILLING + 2));
        }
        for (size_t which = 0; which < cases; ++which)
            digits[which] = (possible & slp_bit(which)) != 0 ? digits[which] : 0;
        slp_relate(puzzle, slots[k], rule->cells[k], digits);
        if (k > 0)
            slp_relate(puzzle, slots[k - 1], slots[k], next);
    }
    slp_end_sum(puzzle, rule->numbers[0], rule->numbers[0]);
    bound_filling(filling, slots, puzzle);
}

/* ---- X-sums. Case d - 1 is a cell that counts and holds digit d, and case `side` any other. ----
 */

static bool x_sum_holds(const Rule *rule, const uint8_t *grid) {
    int sum = 0;
    for (size_t k = 0; k < grid[rule->cells[0]]; ++k)
        sum += grid[rule->cells[k]];
    return sum == rule->numbers[0];
}

/* Whether x and x - 1 other digits can make the sum, by the least and the most that they make. */
static bool can_lead(const Rule *rule, int x) {
    int least = x, most = x;
    for (int k = 1; k < x; ++k) {
        const int high = slp_side_of(rule) + 1 - k;
        least += k;
        most += high > x ? high : high - 1;
    }
    return rule->numbers[0] >= least && rule->numbers[0] <= most;
}

static void lower_x_sum(const Rule *rule, sudolp_puzzle *puzzle) {
    const int side = slp_side_of(rule);
    for (int x = 1; x <= side; ++x)
        slp_allow(puzzle, rule->cells[0], can_lead(rule, x) ? UINT64_MAX : ~slp_bit((size_t)x - 1));
    slp_add_digit(puzzle, rule->cells[0], 1);
    for (int k = 1; k < side; ++k) {
        const Slot slot = slp_add_choice(puzzle, puzzle->side + 1);
        uint64_t digits[MOST_CASES], leaders[MOST_CASES];
        for (size_t which = 0; which < puzzle->side; ++which) {
            digits[which] = slp_bit(which);
            leaders[which] = slp_digits_between(puzzle, k + 1, side) & ~slp_bit(which);
            slp_add_weight(puzzle, slot, which, (int)which + 1);
        }
        digits[side] = slp_low_bits(puzzle->side);
        leaders[side] = slp_digits_between(puzzle, 1, k);
        slp_relate(puzzle, slot, rule->cells[k], digits);
        slp_relate(puzzle, slot, rule->cells[0], leaders);
    }
    slp_end_sum(puzzle, rule->numbers[0], rule->numbers[0]);
}

/* ---- Skyscrapers. Case d - 1 is a cell that is seen and holds digit d, and case side + d - 1 one
 * that is hidden behind digit d. ---- */

static bool skyscraper_holds(const Rule *rule, const uint8_t *grid) {
    int seen = 0, highest = 0;
    for (size_t k = 0; k < rule->cell_count; ++k)
        if (grid[rule->cells[k]] > highest) {
            highest = grid[rule->cells[k]];
            ++seen;
        }
    return seen == rule->numbers[0];
}

/* Besides a cell itself, at most the k before it and the higher digits are seen. The first cell and
 * the highest digit always are. */
static void lower_skyscraper(const Rule *rule, sudolp_puzzle *puzzle) {
    const int side = slp_side_of(rule);
    Slot previous = 0;
    for (int k = 0; k < side; ++k) {
        const Slot slot = slp_add_choice(puzzle, 2 * puzzle->side);
        uint64_t digits[MOST_CASES], next[MOST_CASES];
        for (int digit = 1; digit <= side; ++digit) {
            const size_t seen = (size_t)digit - 1, hidden = puzzle->side + seen;
            const int least = 1 + (digit < side), most = k + side - digit, clue = rule->numbers[0];
            const bool may_show = digit > k && least + (k > 0) <= clue && clue <= most + 1;
            const bool may_hide = digit > k && k > 0 && least <= clue && clue <= most;
            digits[seen] = may_show ? slp_bit(seen) : 0;
            digits[hidden] = may_hide ? slp_digits_between(puzzle, 1, digit - 1) : 0;
            next[seen] = next[hidden] =
                slp_digits_between(puzzle, digit + 1, side) | slp_bit(hidden);
            slp_add_weight(puzzle, slot, seen, 1);
        }
        slp_relate(puzzle, slot, rule->cells[k], digits);
        if (k > 0)
            slp_relate(puzzle, previous, slot, next);
        previous = slot;
    }
    slp_end_sum(puzzle, rule->numbers[0], rule->numbers[0]);
}

const RuleKind slp_sight_rules[] = {
    {.name = "sandwich",
     .meaning = "the digits between the lowest and the highest add up to the number",
     .link_key = "sandwichsum",
     .layout = LAYOUT_SIGHT,
     .least_numbers = 1,
     .most_numbers = 1,
     .drawing = {MARK_OUTSIDE, "#000000"},
     .accepts = fits_a_case_a_digit,
     .holds = sandwich_holds,
     .lower = lower_sandwich},
    {.name = "x-sum",
     .meaning = "if the first digit is x, the first x digits add up to the number",
     .link_key = "xsum",
     .layout = LAYOUT_SIGHT,
     .least_numbers = 1,
     .most_numbers = 1,
     .drawing = {MARK_OUTSIDE, "#c03030"},
     .accepts = fits_a_case_a_digit,
     .holds = x_sum_holds,
     .lower = lower_x_sum},
    {.name = "skyscraper",
     .meaning = "that number of digits exceed all before them",
     .link_key = "skyscraper",
     .layout = LAYOUT_SIGHT,
     .least_numbers = 1,
     .most_numbers = 1,
     .drawing = {MARK_OUTSIDE, "#2060c0"},
     .accepts = fits_two_cases_a_digit,
     .holds = skyscraper_holds,
     .lower = lower_skyscraper},
    {.name = NULL}};
