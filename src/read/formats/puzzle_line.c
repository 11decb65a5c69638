/* A whole puzzle on one line, with whatever stands beside it. */
#include "read/formats/line_remarks.h"
#include "read/formats/line_words.h"
#include "read/record/cells.h"
#include "read/record/reading.h"
#include "read/record/regions.h"
#include "read/text/fold.h"

enum {
    LONGEST_ROW = 1024, /* bytes */
    MOST_SLIPS = 2      /* cells that a small puzzle has lost or gained, if it is to be known */
};

typedef struct {
    uint64_t shape;                  /* of the piece's first line */
    uint64_t first_row, end_of_rows; /* lines that may be the rows of grids side by side */
} Lines;

static Span last_field(Span line, const char *separators) {
    Span last = {line.at, 0};
    for (Span field; (field = slp_take_field(&line, separators)).size > 0;)
        last = slp_trim(field, " \t");
    return last;
}

/* The status that stands in place of a grid, with or without a path before it, or NULL. It may
 * be misspelt: taken for a title, it would put the later answers out of step. */
static const char *find_status(Span line) {
    static const char *const words[] = {"unsolvable", "undecided", "invalid", "multiple", "unique"};
    if (slp_peek(line, 0) == '#')
        return NULL;
    const Span last = last_field(line, ":");
    for (size_t k = 0; k < LENGTH(words); ++k)
        if (slp_is_one_of(last, words[k]) || slp_is_nearly_one_of(last, words[k]))
            return words[k];
    return NULL;
}

/* The labels of a jigsaw may stand alone under its puzzle. */
static bool is_labels(const Reading *reading, Span line) {
    const size_t side = slp_side_before(reading);
    line = slp_trim(line, " \t");
    return side != 0 && !reading->assembly.open->in_rows && reading->assembly.gaps == 0 &&
           line.size > 0 && slp_are_labels(line, side) && memchr(line.at, ' ', line.size) == NULL;
}

/* No row of a sound grid repeats a digit. */
static bool is_surely_small(const LineScan *scan) {
    const size_t side = slp_nearest_side(scan->count), cells = side * side;
    const DigitTally tally = slp_tally_digits(scan, side);
    if (side < SUDOLP_MIN_SIDE || !tally.repeats)
        return false;
    if (slp_small_side(scan->count) != 0)
        return tally.small > 2 * tally.large;
    return tally.large == 0 && scan->count + MOST_SLIPS >= cells &&
           scan->count <= cells + MOST_SLIPS;
}

/* Adds a row to the digits that each column has. False if one has its digit already. */
static bool add_to_columns(const LineScan *row, uint64_t columns[SUDOLP_MAX_SIDE]) {
    bool fits = true;
    for (size_t k = 0; k < row->count; ++k) {
        const uint64_t digit =
            slp_may_be_blank(row->at[k]) ? 0 : slp_bit(row->at[k] % SUDOLP_MAX_SIDE);
        fits &= (columns[k] & digit) == 0;
        columns[k] |= digit;
    }
    return fits;
}

/* Whether the lines after a sparse one make it the first row of a grid: one has larger digits, or
 * there are just enough and no column has a digit twice. This overwrites `scan`. */
static bool starts_grid(Reading *reading, bool clues, LineScan *scan) {
    const size_t count = scan->count;
    const RawPuzzle *before = reading->assembly.open;
    uint64_t columns[SUDOLP_MAX_SIDE] = {0};
    bool fits = add_to_columns(scan, columns) &&
                (before == NULL || before->in_rows || reading->assembly.gaps > 0);
    size_t offset = 0, rows = 1;
    Span line;
    (void)slp_peek_line(&reading->input, &offset, &line);
    for (size_t lines = 0; rows < count && lines < 3 * count; ++lines) {
        char bytes[LONGEST_ROW];
        Text folded = {bytes, 0, sizeof bytes}; /* it has room, so it needs no budget */
        if (!slp_peek_line(&reading->input, &offset, &line) || line.size > sizeof bytes)
            return false;
        const ScanKind kind = slp_scan_line(slp_fold(NULL, &folded, line), reading->stated, scan);
        if (kind == SCAN_NOTHING)
            continue;
        if (kind != SCAN_ROW || 4 * scan->count < 3 * count || is_surely_small(scan))
            return false;
        const DigitTally tally = slp_tally_digits(scan, slp_small_side(count));
        if (tally.large > 0)
            return true;
        clues |= tally.small > 0;
        fits &= add_to_columns(scan, columns);
        ++rows;
    }
    const bool ends = rows == count && clues && fits &&
                      (!slp_peek_line(&reading->input, &offset, &line) || line.size < count);
    return rows == count && (!clues || ends);
}

/* Whether a small puzzle in groups starts just as many such lines as it has rows, with no digit
 * twice in a column. Only lines at hand count, so that a client on a pipe gets its answer. */
static bool may_start_grids(Reading *reading, const LineScan *first) {
    const size_t side = slp_small_side(first->count);
    const RawPuzzle *before = reading->assembly.open;
    if (side == 0 || first->puzzle.size < first->count + side - 1 ||
        (before != NULL && before->line + 1 == reading->input.line))
        return false;
    uint64_t columns[SUDOLP_MAX_SIDE] = {0};
    Span rest = slp_at_hand(&reading->input);
    size_t rows = 0;
    for (LineScan row; rows <= side; ++rows) {
        char bytes[LONGEST_ROW];
        Text folded = {bytes, 0, sizeof bytes};
        const Span line = {rest.at, slp_min_size(rest.size, slp_find(rest, "\n"))};
        if (line.size > sizeof bytes ||
            slp_scan_line(slp_fold(NULL, &folded, line), reading->stated, &row) < SCAN_ROW ||
            row.count != first->count)
            break;
        if (!add_to_columns(&row, columns))
            return false;
        rest = slp_after(rest, line.size + 1);
    }
    return rows == side;
}

static bool is_last_line(Reading *reading) {
    size_t offset = 0;
    Span line;
    (void)slp_peek_line(&reading->input, &offset, &line);
    const Span rest = slp_after(slp_at_hand(&reading->input), offset);
    return reading->input.ended && slp_run(rest, " \t\n") == rest.size;
}

/* Whether what could be a row is a small puzzle by itself, with no look at the lines after it. An
 * answer is full, so its few digits cannot be a long row. */
static bool is_whole(const Reading *reading, const LineScan *scan) {
    const size_t stated = slp_stated_side(reading->stated), side = slp_square_side(scan->count);
    if (reading->stated->answers && side >= SUDOLP_MIN_SIDE &&
        slp_tally_digits(scan, side).small == scan->count)
        return true;
    return (stated != 0 && side == stated) ||
           ((stated == 0 || stated == slp_nearest_side(scan->count)) && is_surely_small(scan));
}

/* A broken line in a list of small puzzles must not take the next for its second row. */
static bool precedes_puzzle(Reading *reading, size_t count) {
    char bytes[LONGEST_ROW];
    Text folded = {bytes, 0, sizeof bytes};
    size_t offset = 0;
    Span line;
    LineScan scan;
    (void)slp_peek_line(&reading->input, &offset, &line);
    return slp_peek_line(&reading->input, &offset, &line) && line.size <= sizeof bytes &&
           slp_scan_line(slp_fold(NULL, &folded, line), reading->stated, &scan) == SCAN_ROW &&
           scan.count != count && slp_small_side(scan.count) != 0 && is_whole(reading, &scan);
}

static bool recognises(Reading *reading, Span line) {
    LineScan scan;
    if (line.size > LONGEST_LINE)
        return false;
    if ((reading->stated->answers && find_status(line) != NULL) || is_labels(reading, line))
        return true;
    const ScanKind kind = slp_scan_line(line, reading->stated, &scan);
    if (kind != SCAN_ROW || scan.count + MOST_SLIPS < SMALLEST_PUZZLE)
        return kind > SCAN_ROW;
    if (is_whole(reading, &scan) || (reading->expectation == EXPECT_PUZZLE &&
                                     slp_square_side(scan.count) != 0 && is_last_line(reading)))
        return true;
    const size_t side = slp_small_side(scan.count);
    const DigitTally tally = slp_tally_digits(&scan, side);
    if (side == 0)
        return precedes_puzzle(reading, scan.count);
    return slp_stated_side(reading->stated) == 0 && tally.large == 0 &&
           !starts_grid(reading, tally.small > 0, &scan);
}

static void set_puzzle(RawPuzzle *raw, ScanKind kind, const LineScan *scan) {
    const uint64_t line = raw->line;
    if (kind == SCAN_MARKS)
        slp_set_marks(raw, scan->puzzle, scan->count);
    else if (scan->solution.size == 0 && slp_is_classic(scan->puzzle))
        slp_set_classic(raw, scan->puzzle.at);
    else
        slp_set_cells(raw, scan->at, scan->count);
    if (scan->labels.size > 0)
        slp_read_labels(raw, scan->labels, line);
}

/* False, with nothing found, if the line is no puzzle for certain and the table has not said so. */
static bool take_line(Reading *reading, Lines *lines, Span line, Span unfolded) {
    const uint64_t number = reading->input.line;
    const char *status = reading->stated->answers ? find_status(line) : NULL;
    if (is_labels(reading, line)) {
        slp_read_labels(slp_find_raw(reading, RAW_REGIONS, number), line, number);
        return true;
    }
    LineScan scan;
    const ScanKind kind = status != NULL ? SCAN_FAULT : slp_scan_line(line, reading->stated, &scan);
    if (kind < SCAN_ROW || (kind == SCAN_ROW && !reading->starting && !is_whole(reading, &scan)))
        return false;
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, number);
    if (kind == SCAN_FAULT) {
        if (status != NULL && !slp_is_one_of(last_field(line, ":"), status))
            slp_fault(raw, number, "unknown status '%s'; is '%s' meant?",
                      slp_quote(last_field(line, ":")).text, status);
        slp_fault(raw, number, "%s", status != NULL ? status : scan.fault);
        raw->found = CLASSIC_CELLS;
    } else {
        set_puzzle(raw, kind, &scan);
        slp_read_line_remarks(raw, &scan, line, unfolded);
        if (kind == SCAN_ROW && reading->stated->side == 0 && may_start_grids(reading, &scan))
            *lines = (Lines){lines->shape, number, number + slp_small_side(scan.count)};
        if (number >= lines->first_row && number < lines->end_of_rows)
            slp_note(raw, lines->first_row,
                     "each line was read as a puzzle, but they may be grids side by side; state "
                     "--size, or put one below another");
        if (reading->stated->answers && slp_is_one_of(last_field(line, " \t"), "multiple"))
            slp_set_id(raw, (Span){"multiple", strlen("multiple")});
    }
    return true;
}

/* The signs of a line, in order, as a number; 0 if it has anything that needs folding. Other
 * formats are known by their signs, so a line with those of the one before is none of theirs
 * either. */
static uint64_t shape_of(Span line) {
    enum {
        MULTIPLIER = 131
    };
    uint64_t shape = 1;
    for (size_t k = 0; k < line.size; ++k) {
        const unsigned char byte = (unsigned char)line.at[k];
        if (((unsigned char)(byte - '0') <= 9) | ((unsigned char)((byte | 0x20) - 'a') < LETTERS) |
            (byte == '.') | (byte == ' '))
            continue;
        if (byte > '~' || (byte < ' ' && byte != '\t'))
            return 0;
        shape = shape * MULTIPLIER + byte;
    }
    return shape;
}

/* While the next line is at hand and has the shape of the first, the table need not be asked. */
static bool read_line(Reading *reading, void *state) {
    Lines *lines = state;
    uint64_t *shape = &lines->shape;
    size_t offset = 0;
    Span unfolded;
    if (!reading->starting && !slp_line_is_at_hand(reading))
        return false;
    (void)slp_peek_line(&reading->input, &offset, &unfolded);
    if (reading->starting)
        *shape = shape_of(unfolded);
    else if (unfolded.size > LONGEST_LINE || shape_of(unfolded) != *shape ||
             slp_is_classic(unfolded))
        return false;
    if (!take_line(reading, lines, *shape == 0 ? reading->line : unfolded, unfolded) &&
        !reading->starting)
        return false;
    slp_skip_line(&reading->input);
    return *shape != 0;
}

const Format slp_puzzle_line_format = {"a puzzle on one line", "",  recognises, read_line,
                                       sizeof(Lines),          NULL};
