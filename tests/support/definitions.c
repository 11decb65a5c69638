#include "support/definitions.h"

#include <stdlib.h>
#include <string.h>

static int number_or(const Claim *claim, int otherwise) {
    return claim->number_count > 0 ? claim->numbers[0] : otherwise;
}

static bool is_named(const Claim *claim, const char *name) {
    return name != NULL && strcmp(claim->kind->name, name) == 0;
}

static int rows_apart(const Sketch *s, int a, int b) {
    return abs(a / s->side - b / s->side);
}

static int columns_apart(const Sketch *s, int a, int b) {
    return abs(a % s->side - b % s->side);
}

static bool are_neighbours(const Sketch *s, int a, int b) {
    return rows_apart(s, a, b) + columns_apart(s, a, b) == 1;
}

/* From 1, in reading order. */
static int place_in_region(const Sketch *s, int cell) {
    int place = 0;
    for (int other = 0; other <= cell; ++other)
        place += s->regions[other] == s->regions[cell];
    return place;
}

/* ---- Cells that must differ ---- */

static bool on_falling(const Sketch *s, int a, int b) {
    return a / s->side == a % s->side && b / s->side == b % s->side;
}

static bool on_rising(const Sketch *s, int a, int b) {
    return a / s->side + a % s->side == s->side - 1 && b / s->side + b % s->side == s->side - 1;
}

static bool on_a_diagonal(const Sketch *s, int a, int b) {
    return on_falling(s, a, b) || on_rising(s, a, b);
}

static bool share_a_band_of_windows(const Sketch *s, int a, int b) {
    const int period = s->box_rows + 1;
    return a % period != 0 && b % period != 0 && a / period == b / period;
}

static bool in_a_window(const Sketch *s, int a, int b) {
    return share_a_band_of_windows(s, a / s->side, b / s->side) &&
           share_a_band_of_windows(s, a % s->side, b % s->side);
}

static bool by_knight(const Sketch *s, int a, int b) {
    return rows_apart(s, a, b) * columns_apart(s, a, b) == 2;
}

static bool by_king(const Sketch *s, int a, int b) {
    return rows_apart(s, a, b) <= 1 && columns_apart(s, a, b) <= 1;
}

static bool at_one_place(const Sketch *s, int a, int b) {
    return place_in_region(s, a) == place_in_region(s, b);
}

/* ---- Digits that may not be side by side ---- */

static bool consecutive(const Sketch *s, int a, int b) {
    (void)s;
    return abs(a - b) == 1;
}

static bool in_ratio(int a, int b, int ratio) {
    return a * ratio == b || b * ratio == a;
}

static bool in_a_dots_ratio(const Sketch *s, int a, int b) {
    for (const Claim *dot = s->claims; dot < s->claims + s->claim_count; ++dot)
        if (is_named(dot, "ratio") && in_ratio(a, b, number_or(dot, 2)))
            return true;
    return in_ratio(a, b, 2);
}

static bool five_or_ten(const Sketch *s, int a, int b) {
    (void)s;
    return a + b == 5 || a + b == 10;
}

/* ---- Rules on given cells ---- */

/* The rule fails unless the condition holds at each place k, or at each two places j < k. */
#define AT_EACH(name, condition)                                                                   \
    static bool name(const Reading *r) {                                                           \
        const int *d = r->digits;                                                                  \
        for (int k = 0; k < r->length; ++k)                                                        \
            if (!(condition))                                                                      \
                return false;                                                                      \
        return true;                                                                               \
    }
#define AT_EACH_TWO(name, condition)                                                               \
    static bool name(const Reading *r) {                                                           \
        const int *d = r->digits;                                                                  \
        for (int k = 0; k < r->length; ++k)                                                        \
            for (int j = 0; j < k; ++j)                                                            \
                if (!(condition))                                                                  \
                    return false;                                                                  \
        return true;                                                                               \
    }

static int total(const Reading *r, int first, int end) {
    return first < end ? r->digits[first] + total(r, first + 1, end) : 0;
}

static int last(const Reading *r) {
    return r->digits[r->length - 1];
}

static int low_end(const Reading *r) {
    return r->digits[0] < last(r) ? r->digits[0] : last(r);
}

static int high_end(const Reading *r) {
    return r->digits[0] + last(r) - low_end(r);
}

static bool is_end(const Reading *r, int k) {
    return k == 0 || k == r->length - 1;
}

static bool same_cell(const Reading *r, int j, int k) {
    return r->claim->cells[j] == r->claim->cells[k];
}

static int cells_visited(const Reading *r) {
    bool seen[SKETCH_CELLS] = {false};
    int count = 0;
    for (int k = 0; k < r->length; seen[r->claim->cells[k++]] = true)
        count += !seen[r->claim->cells[k]];
    return count;
}

static int band(const Reading *r, int digit) {
    static const char *const bands[] = {"lmmh",    "llmhh",    "llmmhh",
                                        "llmmmhh", "lllmmhhh", "lllmmmhhh"};
    return bands[r->side - 4][digit - 1];
}

static bool is_listed(const Claim *claim, int a, int b) {
    bool found = false;
    for (int k = 0; k < claim->number_count; k += 2)
        found |= claim->numbers[k] == a && claim->numbers[k + 1] == b;
    return found;
}

/* Whether `sign` times the digit at place k exceeds that of each neighbour outside the claim. */
static bool stands_out(const Reading *r, int k, int digit, int sign) {
    for (int cell = 0; cell < r->side * r->side; ++cell) {
        bool compared = are_neighbours(r->sketch, cell, r->claim->cells[k]);
        for (int j = 0; j < r->length; ++j)
            compared &= r->claim->cells[j] != cell;
        if (compared && sign * digit <= sign * r->grid[cell])
            return false;
    }
    return true;
}

static int row_at(const Reading *r, int k) {
    return r->claim->cells[k] / r->side;
}

static int column_at(const Reading *r, int k) {
    return r->claim->cells[k] % r->side;
}

/* The digit at a place of the region that the claim's cell k is in. */
static int in_region(const Reading *r, int k, int place) {
    int cell = 0;
    while (r->sketch->regions[cell] != r->sketch->regions[r->claim->cells[k]] ||
           place_in_region(r->sketch, cell) != place)
        ++cell;
    return r->grid[cell];
}

static int zipped(const Reading *r, int k) {
    return 2 * k + 1 == r->length ? r->digits[k] : r->digits[k] + r->digits[r->length - 1 - k];
}

AT_EACH(odd, d[k] % 2 == 1)
AT_EACH(even, d[k] % 2 == 0)
AT_EACH(maximum, stands_out(r, k, d[k], 1))
AT_EACH(minimum, stands_out(r, k, d[k], -1))
AT_EACH(column_indexer, r->grid[row_at(r, k) * r->side + d[k] - 1] == column_at(r, k) + 1)
AT_EACH(row_indexer, r->grid[(d[k] - 1) * r->side + column_at(r, k)] == row_at(r, k) + 1)
AT_EACH(box_indexer, in_region(r, k, d[k]) == place_in_region(r->sketch, r->claim->cells[k]))
AT_EACH(cloned, d[k] == d[k % (r->length / 2)])
AT_EACH(palindrome, d[k] == d[r->length - 1 - k])
AT_EACH(whisper, k == 0 || abs(d[k] - d[k - 1]) >= number_or(r->claim, r->side - r->side / 2))
AT_EACH(relation, k == 0 || is_listed(r->claim, d[k - 1], d[k]))
AT_EACH(between, is_end(r, k) || (low_end(r) < d[k] && d[k] < high_end(r)))
AT_EACH(lockout, is_end(r, k) ? high_end(r) - low_end(r) >= number_or(r->claim, r->side / 2)
                              : d[k]<low_end(r) || d[k]>
                                    high_end(r))
AT_EACH_TWO(distinct, d[j] != d[k])
AT_EACH_TWO(renban, same_cell(r, j, k) || (d[j] != d[k] && abs(d[j] - d[k]) < cells_visited(r)))
AT_EACH_TWO(nabner, same_cell(r, j, k) || abs(d[j] - d[k]) > 1)
AT_EACH_TWO(thermo, d[j] < d[k])
AT_EACH_TWO(slow_thermo, d[j] <= d[k])
AT_EACH_TWO(entropic, k - j > 2 || band(r, d[j]) != band(r, d[k]))
AT_EACH_TWO(modular, k - j > 2 || (d[j] - d[k]) % 3 != 0)
AT_EACH_TWO(difference, abs(d[j] - d[k]) == number_or(r->claim, 1))
AT_EACH_TWO(ratio, in_ratio(d[j], d[k], number_or(r->claim, 2)))

static bool zipper(const Reading *r) {
    bool equal = true;
    for (int k = 0; k < r->length; ++k)
        equal &= zipped(r, k) == zipped(r, 0);
    return equal;
}

static bool sum(const Reading *r) {
    return total(r, 0, r->length) == r->claim->numbers[0];
}

static bool cage(const Reading *r) {
    return distinct(r) && (number_or(r->claim, 0) == 0 || sum(r));
}

static bool quadruple(const Reading *r) {
    int spare[SKETCH_SIDE + 1] = {0};
    for (int k = 0; k < r->length; ++k)
        ++spare[r->digits[k]];
    for (int k = 0; k < r->claim->number_count; ++k)
        if (--spare[r->claim->numbers[k]] < 0)
            return false;
    return true;
}

static bool arrow(const Reading *r) {
    const int bulb = number_or(r->claim, 1);
    return total(r, bulb, r->length) ==
           (bulb == 1 ? r->digits[0] : 10 * r->digits[0] + r->digits[1]);
}

static bool double_arrow(const Reading *r) {
    return r->length == 2 || 2 * (r->digits[0] + last(r)) == total(r, 0, r->length);
}

static bool region_sum(const Reading *r) {
    const uint8_t *regions = r->sketch->regions;
    for (int k = 1, start = 0, wanted = 0; k <= r->length; ++k) {
        if (k < r->length && regions[r->claim->cells[k]] == regions[r->claim->cells[start]])
            continue;
        if (start > 0 && total(r, start, k) != wanted)
            return false;
        wanted = total(r, start, k);
        start = k;
    }
    return true;
}

static int place_of(const Reading *r, int digit) {
    int place = 0;
    while (place < r->length - 1 && r->digits[place] != digit)
        ++place;
    return place;
}

static bool sandwich(const Reading *r) {
    const int low = place_of(r, 1), high = place_of(r, r->side);
    return total(r, low + 1, high) + total(r, high + 1, low) == r->claim->numbers[0];
}

static bool x_sum(const Reading *r) {
    return total(r, 0, r->digits[0]) == r->claim->numbers[0];
}

static bool skyscraper(const Reading *r) {
    int seen = 0;
    for (int k = 0; k < r->length; ++k) {
        bool hidden = false;
        for (int j = 0; j < k; ++j)
            hidden |= r->digits[j] > r->digits[k];
        seen += !hidden;
    }
    return seen == r->claim->numbers[0];
}

static const Definition DEFINITIONS[] = {
    {"diagonal", .sees = on_a_diagonal},
    {"diagonal-up", .sees = on_rising},
    {"diagonal-down", .sees = on_falling},
    {"windoku", .sees = in_a_window},
    {"anti-knight", .sees = by_knight},
    {"anti-king", .sees = by_king},
    {"disjoint", .sees = at_one_place},
    {"nonconsecutive", .bars = consecutive, .marks = {"difference", "ratio"}},
    {"negative-ratio", .bars = in_a_dots_ratio, .marks = {"difference", "ratio"}},
    {"negative-xv", .bars = five_or_ten, .marks = {"xv"}},
    {"cage", ON_SET, WITH_CAGE_SUM, .holds = cage},
    {"distinct", ON_SET, .holds = distinct},
    {"sum", ON_SET, WITH_TOTAL, .holds = sum},
    {"odd", ON_SET, .holds = odd},
    {"even", ON_SET, .holds = even},
    {"maximum", ON_SET, .holds = maximum},
    {"minimum", ON_SET, .holds = minimum},
    {"column-indexer", ON_SET, .holds = column_indexer},
    {"row-indexer", ON_SET, .holds = row_indexer},
    {"box-indexer", ON_SET, .holds = box_indexer},
    {"quadruple", ON_FOUR, WITH_DIGITS, .holds = quadruple},
    {"difference", ON_EDGE, WITH_GAP, .holds = difference},
    {"ratio", ON_EDGE, WITH_GAP, .holds = ratio},
    {"xv", ON_EDGE, WITH_X_OR_V, .holds = sum},
    {"clone", ON_EVEN_PATH, .holds = cloned},
    {"renban", ON_PATH, .holds = renban},
    {"thermo", ON_PATH, .holds = thermo},
    {"slow-thermo", ON_PATH, .holds = slow_thermo},
    {"palindrome", ON_PATH, .holds = palindrome},
    {"whisper", ON_PATH, WITH_GAP, .holds = whisper},
    {"nabner", ON_PATH, .holds = nabner},
    {"entropic", ON_PATH, .holds = entropic},
    {"modular", ON_PATH, .holds = modular},
    {"relation", ON_PATH, WITH_PAIRS, .holds = relation},
    {"arrow", ON_PATH, WITH_BULB, .holds = arrow},
    {"double-arrow", ON_PATH, .holds = double_arrow},
    {"zipper", ON_PATH, .holds = zipper},
    {"region-sum", ON_PATH, .holds = region_sum},
    {"between", ON_PATH, .holds = between},
    {"lockout", ON_PATH, WITH_GAP, .holds = lockout},
    {"little-killer", ON_DIAGONAL, WITH_TOTAL, .holds = sum},
    {"sandwich", ON_LINE, WITH_TOTAL, .holds = sandwich},
    {"x-sum", ON_LINE, WITH_TOTAL, .holds = x_sum},
    {"skyscraper", ON_LINE, WITH_TOTAL, .holds = skyscraper},
    {.name = NULL}};

const Definition *definition_of(const char *name) {
    const Definition *kind = DEFINITIONS;
    while (kind->name != NULL && strcmp(kind->name, name) != 0)
        ++kind;
    if (kind->name == NULL)
        fail_msg("the rule %s needs a definition in %s", name, __FILE__);
    return kind;
}

static bool is_excused(const Sketch *s, const Definition *kind, int a, int b) {
    for (const Claim *mark = s->claims; mark < s->claims + s->claim_count; ++mark)
        if (((mark->cells[0] == a && mark->cells[1] == b) ||
             (mark->cells[0] == b && mark->cells[1] == a)) &&
            (is_named(mark, kind->marks[0]) || is_named(mark, kind->marks[1])))
            return true;
    return false;
}

bool claim_holds(const Sketch *sketch, const Claim *claim, const uint8_t *grid) {
    const Definition *kind = claim->kind;
    Reading reading = {sketch, claim, grid, sketch->side, claim->length, {0}};
    for (int k = 0; k < claim->length; ++k)
        reading.digits[k] = grid[claim->cells[k]];
    if (kind->holds != NULL)
        return kind->holds(&reading);
    for (int b = 0; b < sketch->side * sketch->side; ++b)
        for (int a = 0; a < b; ++a)
            if (kind->sees != NULL
                    ? grid[a] == grid[b] && kind->sees(sketch, a, b)
                    : are_neighbours(sketch, a, b) && kind->bars(sketch, grid[a], grid[b]) &&
                          !is_excused(sketch, kind, a, b))
                return false;
    return true;
}

bool sketch_holds(const Sketch *sketch, const uint8_t *grid) {
    for (int k = 0; k < sketch->claim_count; ++k)
        if (!claim_holds(sketch, &sketch->claims[k], grid))
            return false;
    return true;
}
