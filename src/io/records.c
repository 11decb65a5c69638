#include "io/records.h"

#include <stdio.h>

static const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

static bool is_classic(Span line) {
    if (line.size != CLASSIC_CELLS)
        return false;
    unsigned char strange = 0; /* no early exit, so that the loop is vectorised */
    for (size_t k = 0; k < CLASSIC_CELLS; ++k)
        strange |= (unsigned char)(((unsigned char)(line.at[k] - '0') > 9) & (line.at[k] != '.'));
    return strange == 0;
}

/* The commonest length of a row, so that the odd one out gets the blame. */
static size_t grid_width(const Records *records) {
    size_t votes[SUDOLP_MAX_SIDE + 1] = {0}, width = 0;
    for (size_t r = 0; r < records->height; ++r)
        ++votes[records->rows[r].count];
    for (size_t count = 1; count < LENGTH(votes); ++count)
        if (votes[count] >= votes[width])
            width = count;
    return width;
}

static bool is_complete(const Records *records) {
    return records->height >= SUDOLP_MIN_SIDE && records->height >= grid_width(records);
}

static void drop_rows(Records *records, size_t count) {
    records->height -= count;
    memmove(records->rows, records->rows + count, records->height * sizeof *records->rows);
    records->rows[0].after_gap = false;
}

/* The digits of a row, sorted by whether a small puzzle could hold them. */
typedef struct {
    size_t small, large;
    bool repeats; /* a small one does, which no row of a sound grid allows */
} Tally;

static bool has_digit(const Symbol *cells, size_t count) {
    for (size_t k = 0; k < count; ++k)
        if (cells[k] > 0 && cells[k] <= SYMBOL_HUGE)
            return true;
    return false;
}

static Tally tally_row(const Symbol *cells, size_t count) {
    const size_t side = slp_small_side(count);
    const bool lettered = !has_digit(cells, count); /* so A would be 1 */
    Tally tally = {0};
    uint64_t seen = 0;
    for (size_t k = 0; k < count; ++k) {
        if (cells[k] == 0 || cells[k] == SYMBOL_BLANK || slp_is_cross(cells[k]))
            continue;
        const size_t digit = lettered ? slp_letter(cells[k]) : cells[k];
        if (digit == 0 || digit > side) {
            ++tally.large;
            continue;
        }
        ++tally.small;
        tally.repeats |= (seen & slp_bit(digit)) != 0;
        seen |= slp_bit(digit);
    }
    return tally;
}

/* Whether the rows so far are better read as a small puzzle each: all have the length for it, and
 * none has a digit too large. A whole grid without a single clue stays a grid. */
static bool rows_are_puzzles(const Records *records) {
    size_t clues = 0;
    for (size_t r = 0; r < records->height; ++r) {
        const Row *row = &records->rows[r];
        const Tally tally = tally_row(row->at, row->count);
        if (slp_small_side(row->count) == 0 || tally.large > 0)
            return false;
        clues += tally.small;
    }
    return clues > 0 || !is_complete(records);
}

static bool is_row(const Records *records) {
    const Cells *line = &records->line;
    if (line->kind != LINE_ROW)
        return false;
    const Tally tally = tally_row(line->at, line->count);
    const bool puzzle = tally.repeats && tally.small > 2 * tally.large;
    /* Amid a grid it is a row all the same, unless the list is one of small puzzles. */
    return !puzzle || (records->height > 1 && !rows_are_puzzles(records));
}

/* Nine places to a cell, each blank or holding its own digit. That must not pass for a 27x27. */
static bool is_pencil_marks(const Symbol *cells, size_t count) {
    if (count != (size_t)CLASSIC_CELLS * CLASSIC_SIDE)
        return false;
    for (size_t k = 0; k < count; ++k)
        if (cells[k] != 0 && cells[k] != SYMBOL_BLANK && cells[k] != k % CLASSIC_SIDE + 1)
            return false;
    return has_digit(cells, count);
}

static void draft_line(Draft *draft, const Symbol *cells, size_t count) {
    draft->cells = cells;
    draft->side = slp_square_side(count);
    if (draft->side > SUDOLP_MAX_SIDE)
        (void)snprintf(draft->message, MESSAGE_SIZE, "the side is %zu, and the limit is %d",
                       draft->side, SUDOLP_MAX_SIDE);
    else if (is_pencil_marks(cells, count))
        (void)snprintf(draft->message, MESSAGE_SIZE, "the line holds pencil marks, not clues");
    else if (draft->side == 0)
        (void)snprintf(draft->message, MESSAGE_SIZE,
                       "the line has %zu cells, which is not a square; a 9x9 puzzle has 81", count);
}

static void draft_single(Records *records, Draft *draft) {
    const Row *row = &records->rows[0];
    memcpy(records->grid, row->at, sizeof row->at);
    draft->line = row->line;
    draft_line(draft, records->grid, row->count);
    drop_rows(records, 1);
    --records->singles;
}

/* Makes a record of the first `height` rows. */
static void draft_grid(Records *records, size_t height, Draft *draft) {
    const size_t side = grid_width(records);
    const Row *rows = records->rows;
    size_t r = 0;
    for (; r < height && rows[r].count == side; ++r)
        memcpy(records->grid + r * side, rows[r].at, side * sizeof(Symbol));
    draft->line = rows[r < height ? r : 0].line;
    draft->cells = records->grid;
    draft->side = side;
    if (r < height)
        (void)snprintf(draft->message, MESSAGE_SIZE, "row %zu has %zu cell%s, expected %zu", r + 1,
                       rows[r].count, plural(rows[r].count), side);
    else if (height == 1 || side < SUDOLP_MIN_SIDE)
        (void)snprintf(draft->message, MESSAGE_SIZE,
                       "the line has %zu cell%s, and is neither a puzzle nor a row of one", side,
                       plural(side));
    else if (height != side)
        (void)snprintf(draft->message, MESSAGE_SIZE, "the grid has %zu rows, expected %zu", height,
                       side);
    drop_rows(records, height);
}

static void draft_rows(Records *records, Draft *draft) {
    if (rows_are_puzzles(records)) {
        records->singles = records->height;
        draft_single(records, draft);
    } else {
        draft_grid(records, records->height, draft);
    }
}

/* The rows before the last empty line of the grid, or 0 if it has none. */
static size_t last_gap(const Records *records) {
    size_t r = records->height - 1;
    while (r > 0 && !records->rows[r].after_gap)
        --r;
    return r;
}

static bool scan_next(Records *records) {
    Span line;
    if (!records->held && slp_next_line(&records->lines, &line)) {
        slp_scan_line(line, &records->line);
        records->held = true;
    }
    return records->held;
}

/* Empty lines may part the bands of a grid, or follow a grid that lacks a row. In the second case
 * the count of rows is made up from the next grid, whose other rows then run on past the end. */
static void close_grid(Records *records, Draft *draft) {
    const size_t gap = last_gap(records);
    if (gap > 0 && !rows_are_puzzles(records) && scan_next(records) && is_row(records))
        draft_grid(records, gap, draft);
    else
        draft_rows(records, draft);
}

static void gather_grid(Records *records, Draft *draft) {
    bool gap = false;
    while (!is_complete(records) && scan_next(records)) {
        const Cells *line = &records->line;
        if (is_row(records)) {
            Row *row = &records->rows[records->height++];
            *row = (Row){records->lines.number, line->count, gap, {0}};
            memcpy(row->at, line->at, line->count * sizeof(Symbol));
            gap = false;
        } else if (line->kind == LINE_EMPTY) {
            gap = true;
        } else if (line->kind != LINE_IGNORED) {
            break;
        }
        records->held = false;
    }
    if (is_complete(records))
        close_grid(records, draft);
    else
        draft_rows(records, draft);
}

/* Uses up the held line, which is not a row. False if it makes no record. */
static bool draft_held(Records *records, Draft *draft) {
    const Cells *line = &records->line;
    records->held = false;
    draft->line = records->lines.number;
    switch (line->kind) {
    case LINE_ROW:
    case LINE_PUZZLE:
        draft->paired = line->paired;
        draft_line(draft, line->at, line->count);
        return true;
    case LINE_BINARY:
        (void)snprintf(draft->message, MESSAGE_SIZE, "binary data, not ASCII or UTF-8 text");
        if (!records->seen) /* a binary file, rather than a damaged line in a list */
            slp_abandon_lines(&records->lines);
        return true;
    case LINE_TOO_LONG:
        (void)snprintf(draft->message, MESSAGE_SIZE, "the line is longer than %d bytes",
                       LONGEST_LINE);
        return true;
    default:
        return false;
    }
}

static bool find_draft(Records *records, Draft *draft) {
    if (records->singles > 0) {
        draft_single(records, draft);
        return true;
    }
    while (records->height == 0) {
        if (!records->held) {
            Span line;
            if (!slp_next_line(&records->lines, &line))
                return false;
            if (is_classic(line)) {
                draft->line = records->lines.number;
                draft->digits = line.at;
                draft->side = CLASSIC_SIDE;
                return true;
            }
            slp_scan_line(line, &records->line);
            records->held = true;
        }
        if (is_row(records))
            break;
        if (draft_held(records, draft))
            return true;
    }
    gather_grid(records, draft);
    return true;
}

bool slp_next_draft(Records *records, Draft *draft) {
    draft->message[0] = '\0';
    draft->digits = NULL;
    draft->paired = false;
    const bool found = find_draft(records, draft);
    records->seen |= found;
    return found && records->lines.error == SUDOLP_OK;
}
