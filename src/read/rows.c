#include "read/rows.h"

/* The commonest length of a row, so that the odd one out gets the blame. */
size_t slp_rows_width(const Rows *rows) {
    size_t votes[SUDOLP_MAX_SIDE + 1] = {0}, width = 0;
    for (size_t r = 0; r < rows->height; ++r)
        ++votes[rows->at[r].count];
    for (size_t count = 1; count < LENGTH(votes); ++count)
        if (votes[count] >= votes[width])
            width = count;
    return width;
}

bool slp_rows_complete(const Rows *rows) {
    const size_t width = slp_rows_width(rows);
    return rows->height == SUDOLP_MAX_SIDE || (width >= SUDOLP_MIN_SIDE && rows->height >= width);
}

void slp_drop_rows(Rows *rows, size_t count) {
    rows->height -= count;
    memmove(rows->at, rows->at + count, rows->height * sizeof *rows->at);
    rows->at[0].after_gap = false;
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
        if (slp_may_be_blank(cells[k]))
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

/* All have the length for it, and none has a digit too large. A whole grid without a single clue
 * stays a grid. */
bool slp_rows_are_puzzles(const Rows *rows) {
    size_t clues = 0;
    for (size_t r = 0; r < rows->height; ++r) {
        const Row *row = &rows->at[r];
        const Tally tally = tally_row(row->at, row->count);
        if (slp_small_side(row->count) == 0 || tally.large > 0)
            return false;
        clues += tally.small;
    }
    return clues > 0 || !slp_rows_complete(rows);
}

bool slp_is_small_puzzle(const Cells *line) {
    const Tally tally = tally_row(line->at, line->count);
    return tally.repeats && tally.small > 2 * tally.large;
}

bool slp_row_has(const Row *row, Symbol symbol) {
    for (size_t k = 0; k < row->count; ++k)
        if (row->at[k] == symbol)
            return true;
    return false;
}

static bool starts_count(Symbol symbol) {
    return symbol <= 1 || slp_letter(symbol) == 1;
}

/* 1 2 3 ..., 0 1 2 ... or A B C ..., over `count` columns, perhaps after a blank corner. */
static bool is_ruler(const Row *row, size_t count) {
    if (row->count != count && (row->count != count + 1 || !slp_is_blank(row->at[0])))
        return false;
    const Symbol *labels = row->at + (row->count - count);
    for (size_t k = 0; k < count; ++k)
        if (labels[k] != labels[0] + k)
            return false;
    return starts_count(labels[0]);
}

bool slp_may_have_header(const Rows *rows) {
    const Row *first = &rows->at[0];
    if (first->filler)
        return true;
    if (!is_ruler(first, first->count))
        return false;
    bool clash = false, digits = false;
    for (size_t r = 1; r < rows->height; ++r)
        for (size_t k = 0; k < first->count && k < rows->at[r].count; ++k) {
            clash |= rows->at[r].at[k] == first->at[k] && first->at[k] != 0;
            digits |= rows->at[r].at[k] <= SYMBOL_HUGE;
        }
    return clash || first->at[0] == 0 || (digits && slp_letter(first->at[0]) != 0);
}

static void keep_columns(Row *row, size_t from, size_t count) {
    memmove(row->at, row->at + from, count * sizeof *row->at);
    row->count = count;
}

/* Rows that count up in their first column, and have one cell too many, are labelled. */
static void strip_labels(Rows *rows) {
    const size_t side = slp_rows_width(rows) - 1;
    const size_t first = rows->height - side;
    if (side < SUDOLP_MIN_SIDE || first > 1 || (first == 1 && !is_ruler(&rows->at[0], side)))
        return;
    const Row *labelled = rows->at + first;
    for (size_t r = 0; r < side; ++r)
        if (labelled[r].count != side + 1 || labelled[r].at[0] != labelled[0].at[0] + r)
            return;
    if (!starts_count(labelled[0].at[0]))
        return;
    slp_drop_rows(rows, first);
    for (size_t r = 0; r < side; ++r)
        keep_columns(&rows->at[r], 1, side);
}

/* Empty columns that make the rows wider than the grid is tall. Where they lie on both sides, the
 * grid's own edge may be among them, so they stay and the grid is refused. */
void slp_trim_margins(Rows *rows) {
    const size_t width = slp_rows_width(rows), side = rows->height;
    size_t from = width, to = 0;
    for (size_t r = 0; r < side; ++r) {
        const Row *row = &rows->at[r];
        for (size_t k = 0; k < row->count; ++k) {
            if (row->at[k] == SYMBOL_EMPTY)
                continue;
            if (row->count != width || (side <= CLASSIC_SIDE && row->at[k] > side))
                return;
            from = slp_min_size(from, k);
            to = slp_max_size(to, k + 1);
        }
    }
    if (side >= width || from >= to || to - from > side ||
        (to - from < side && from > 0 && to < width) || (side != CLASSIC_SIDE && width > side + 1))
        return;
    const size_t start = to == width ? width - side : from;
    for (size_t r = 0; r < side; ++r)
        if (rows->at[r].count == width)
            keep_columns(&rows->at[r], start, side);
}

/* A full row has no blank to show that its empty fields are padding, but the other rows do. */
static void drop_padding(Row *row, size_t width) {
    Row full = *row;
    full.count = 0;
    for (size_t k = 0; k < row->count; ++k)
        if (row->at[k] != SYMBOL_EMPTY)
            full.at[full.count++] = row->at[k];
    if (full.count == width)
        *row = full;
}

void slp_tidy_rows(Rows *rows) {
    const size_t width = slp_rows_width(rows);
    for (size_t r = 0; r < rows->height; ++r)
        if (rows->at[r].count > width)
            drop_padding(&rows->at[r], width);
    if (rows->height == CLASSIC_SIDE || slp_default_box_rows(width) == 1)
        slp_trim_margins(rows);
    strip_labels(rows);
}
