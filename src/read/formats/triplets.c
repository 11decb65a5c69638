/* The format of this file is plain text or CSV, with a clue on each line. */
#include "read/formats/triplets.h"

#include "read/record/cells.h"

#define PARTINGS " \t,;()\""

bool slp_read_triplet_order(Span text, TripletOrder *order) {
    static const char *const names[] = {"row rows r i", "column columns col cols c j",
                                        "digit digits value values val v d k number num clue"};
    size_t last[] = {NONE, NONE, NONE};
    Span word;
    for (size_t k = 0; (word = slp_take_field(&text, SEPARATORS "#%*-")).size > 0;) {
        word = slp_trim(word, ".");
        if (slp_is_one_of(word, "and a the its then index"))
            continue;
        for (size_t part = 0; part < LENGTH(names); ++part)
            last[part] = slp_is_one_of(word, names[part]) ? k : last[part];
        const size_t first = slp_min_size(last[0], slp_min_size(last[1], last[2]));
        if (slp_max_size(last[0], slp_max_size(last[1], last[2])) == k++ && k == first + 3) {
            *order = (TripletOrder){(uint8_t)(last[0] - first), (uint8_t)(last[1] - first),
                                    (uint8_t)(last[2] - first)};
            return true;
        }
    }
    return false;
}

static size_t usual_side(size_t least) {
    static const size_t sides[] = {4, 6, 9, 12, 16, 25, 36, 49, 64};
    for (size_t k = 0; k < LENGTH(sides); ++k)
        if (sides[k] >= least)
            return sides[k];
    return least;
}

static void place_clues(RawPuzzle *raw, const Symbols *numbers, TripletOrder order, size_t side,
                        size_t base) {
    uint8_t digits[MAX_CELLS] = {0};
    for (size_t k = 0; k + 3 <= numbers->size; k += 3) {
        const Symbol *clue = numbers->at + k;
        const size_t row = clue[order.row] - base, column = clue[order.column] - base;
        const size_t digit = slp_is_blank(clue[order.digit]) ? 0 : clue[order.digit];
        if (row >= side || column >= side || digit > side)
            slp_fault(raw, raw->line, "clue %zu does not fit a grid of side %zu", k / 3 + 1, side);
        else if (digits[row * side + column] != 0 && digits[row * side + column] != digit)
            slp_fault(raw, raw->line, "r%zuc%zu is given two digits", row + 1, column + 1);
        else
            digits[row * side + column] = (uint8_t)digit;
    }
    slp_set_digits(raw, digits, side);
}

void slp_set_triplets(RawPuzzle *raw, const Symbols *numbers, TripletOrder order, size_t side) {
    size_t base = 1, last = 0, highest = 0, zeros = 0;
    if (order.row == order.column) {
        slp_fault(raw, raw->line,
                  "a list of triplets whose order is not stated; put a comment or header such as "
                  "'row, column, digit' above it");
        return;
    }
    for (size_t k = 0; k < numbers->size; ++k) {
        const Symbol number = numbers->at[k];
        if (k % 3 == order.digit) {
            zeros += number == 0;
            highest = slp_max_size(highest, slp_is_blank(number) ? 0 : number);
        } else {
            base = number == 0 ? 0 : base;
            last = slp_max_size(last, number);
        }
    }
    const size_t least = slp_max_size(last + 1 - base, highest);
    const bool whole = numbers->size == 3 * least * least, stated = side != 0;
    side = stated ? side : whole ? least : usual_side(least);
    if (numbers->size % 3 != 0 || least >= SYMBOL_HUGE || side < SUDOLP_MIN_SIDE)
        slp_fault(raw, raw->line, "each clue must be three numbers: a row, a column and a digit");
    else if (side > SUDOLP_MAX_SIDE)
        slp_refuse_side(raw, raw->line, side);
    else if (base == 0 && zeros > 0 && !whole && highest < side)
        slp_fault(raw, raw->line,
                  "it is open whether a 0 among the triplets is a digit or a blank");
    else
        place_clues(raw, numbers, order, side, base);
    if (slp_is_sound(raw) &&
        (last + 1 - base < side || (!stated && !whole && side != 9 && side != 16)))
        slp_note(raw, raw->line, "the triplets were taken to count from %zu, in a grid of side %zu",
                 base, side);
}

/* How many fields a line has, if all are numbers of at most `digits` digits; or else 0. */
static size_t count_numbers(Span line, size_t digits) {
    size_t count = 0;
    for (Span field; (field = slp_take_field(&line, PARTINGS)).size > 0; ++count)
        if (field.size > digits || slp_run(field, DIGITS) < field.size)
            return 0;
    return count;
}

static bool is_header(Span line, TripletOrder *order) {
    size_t count = 0;
    for (Span rest = line; slp_take_field(&rest, PARTINGS).size > 0;)
        ++count;
    return (count == 3 || slp_among(slp_peek(line, 0), "#%/")) &&
           slp_read_triplet_order(line, order);
}

/* Without a header it takes more lines than a box has, lest a damaged grid get the wrong name. */
static bool recognises(Reading *reading, Span line) {
    enum {
        LONGEST_HEADER = 80,
        FEWEST_UNHEADED = 5
    };
    TripletOrder order;
    size_t offset = 0;
    if (line.size > LONGEST_HEADER)
        return false;
    const bool headed = !slp_is_usual(slp_peek(line, 0)) && is_header(line, &order);
    if (!headed && count_numbers(line, 1) != 3)
        return false;
    (void)slp_peek_line(&reading->input, &offset, &line);
    for (size_t k = 1; k < (headed ? 2 : FEWEST_UNHEADED); ++k)
        if (!slp_peek_line(&reading->input, &offset, &line) ||
            count_numbers(line, headed ? 2 : 1) != 3)
            return false;
    return true;
}

static bool read_list(Reading *reading, void *state) {
    Input *input = &reading->input;
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, input->line);
    Symbols numbers = {0};
    TripletOrder order = {0};
    (void)state;
    if (is_header(reading->line, &order))
        slp_skip_line(input);
    for (; slp_look_at_line(reading); slp_skip_line(input)) {
        Span rest = slp_trim(reading->line, PARTINGS);
        if (slp_among(slp_peek(rest, 0), "#%") && !is_header(rest, &(TripletOrder){0}))
            continue;
        if (!slp_is_digit(slp_peek(rest, 0)) || slp_run(rest, DIGITS ".") >= SMALLEST_PUZZLE)
            break;
        if (count_numbers(rest, 2) != 3 || numbers.size == 3 * (size_t)MAX_CELLS)
            slp_fault(raw, input->line, "expected three numbers: a row, a column and a digit");
        size_t number = 0;
        while (slp_is_sound(raw) && slp_read_number(slp_take_field(&rest, PARTINGS), &number))
            PUSH(reading->budget, numbers, (Symbol)number);
    }
    slp_set_triplets(raw, &numbers, order, slp_stated_side(reading->stated));
    RELEASE(reading->budget, numbers);
    return false;
}

const Format slp_triplets_format = {"rows, columns and digits", "", recognises, read_list, 0, NULL};
