#include "read/record/cells.h"

#include "read/record/regions.h"

void slp_refuse_side(RawPuzzle *raw, uint64_t line, size_t side) {
    slp_fault(raw, line, "the side is %zu, and the limit is %d", side, SUDOLP_MAX_SIDE);
}

/* Room for the cells of a side, which the caller fills; or NULL. */
static Symbol *take_cells(RawPuzzle *raw, size_t side) {
    if (!RESERVE(raw->budget, raw->cells, side * side))
        return NULL;
    raw->side = side;
    raw->found = raw->cells.size = side * side;
    return raw->cells.at;
}

static void find_regions(RawPuzzle *raw) {
    if (!slp_is_region_map(raw->cells.at, raw->cells.size, raw->side))
        return;
    slp_set_labels(raw, raw->cells.at, raw->cells.size, raw->line);
    raw->kind = RAW_REGIONS;
}

/* Digits alone, too few for a 9x9, and not a sound 8x8 or 6x6 either. */
static bool has_lost_zeros(const Symbol *cells, size_t count) {
    if (count >= CLASSIC_CELLS || count <= LAST_LETTERED_SIDE || cells[0] == 0)
        return false;
    size_t nines = 0, zeros = 0;
    for (size_t k = 0; k < count; ++k) {
        if (cells[k] > CLASSIC_SIDE)
            return false;
        nines += cells[k] == CLASSIC_SIDE;
        zeros += cells[k] == 0;
    }
    return zeros > 0 && (nines > 0 || slp_square_side(count) == 0);
}

void slp_set_cells(RawPuzzle *raw, const Symbol *cells, size_t count) {
    /* Twice a square is never a square, so this cannot split a puzzle. */
    const bool paired = count % 2 == 0 && slp_square_side(count / 2) >= SUDOLP_MIN_SIDE;
    count = paired ? count / 2 : count;
    const size_t side = slp_square_side(count);
    raw->found = count;
    if (side > SUDOLP_MAX_SIDE) {
        slp_refuse_side(raw, raw->line, side);
    } else if (has_lost_zeros(cells, count)) {
        slp_fault(raw, raw->line,
                  "the line has %zu cells, and a 9x9 puzzle has 81; if a spreadsheet has dropped "
                  "leading zeros, import the column as text",
                  count);
    } else if (side < SUDOLP_MIN_SIDE) {
        slp_fault(raw, raw->line,
                  "the line has %zu cells, which is not a square; a 9x9 puzzle has 81", count);
    } else if (take_cells(raw, side) != NULL) {
        memcpy(raw->cells.at, cells, count * sizeof *cells);
        if (!paired)
            find_regions(raw);
        else if (slp_is_region_map(cells + count, count, side))
            slp_set_labels(raw, cells + count, count, raw->line);
        else
            slp_append_symbols(raw, &raw->solution, cells + count, count);
    }
}

void slp_set_digits(RawPuzzle *raw, const uint8_t *digits, size_t side) {
    Symbol *cells = take_cells(raw, side);
    for (size_t cell = 0; cells != NULL && cell < side * side; ++cell)
        cells[cell] = digits[cell];
    raw->numbered = true;
}

bool slp_is_classic(Span text) {
    if (text.size != CLASSIC_CELLS)
        return false;
    unsigned char strange = 0; /* no early exit, so that the loop is vectorised */
    for (size_t k = 0; k < CLASSIC_CELLS; ++k)
        strange |= (unsigned char)(((unsigned char)(text.at[k] - '0') > 9) & (text.at[k] != '.'));
    return strange == 0;
}

/* A spreadsheet keeps 15 to 17 digits of a number, and shows zeros for the rest. */
static bool has_lost_tail(const char *digits) {
    enum {
        KEPT = 17
    };
    const Span head = {digits, KEPT}, tail = {digits + KEPT, CLASSIC_CELLS - KEPT};
    if (digits[0] <= '0' || slp_run(tail, "0") < tail.size || slp_run(head, DIGITS) < KEPT)
        return false;
    const Span kept = slp_trim(head, "0");
    return kept.size > CLASSIC_SIDE && slp_count_character(kept, '0') > 2;
}

/* A quick test that sound puzzles fail: some digits are the same as the one before. */
static bool has_runs(const char *digits) {
    unsigned char runs = 0;
    for (size_t k = 1; k < CLASSIC_CELLS; ++k)
        runs = (unsigned char)(runs + ((digits[k] == digits[k - 1]) & (digits[k] > '0')));
    return runs >= CLASSIC_SIDE;
}

static void read_digits(const char *restrict digits, Symbol *restrict cells) {
    for (size_t cell = 0; cell < CLASSIC_CELLS; ++cell)
        cells[cell] = (Symbol)(digits[cell] == '.' ? SYMBOL_BLANK : digits[cell] - '0');
}

void slp_set_classic(RawPuzzle *raw, const char *digits) {
    if (take_cells(raw, CLASSIC_SIDE) == NULL)
        return;
    read_digits(digits, raw->cells.at);
    raw->classic = true;
    if (has_lost_tail(digits))
        slp_fault(raw, raw->line,
                  "all but the first digits are 0, as when a spreadsheet has rounded the puzzle; "
                  "if they are meant, write the blanks as dots");
    if (digits[0] != '.' && has_runs(digits))
        find_regions(raw);
}

void slp_set_cell_marks(RawPuzzle *raw, size_t cell, uint64_t mask) {
    if (cell >= raw->cells.size || !RESERVE(raw->budget, raw->marks, raw->cells.size))
        return;
    while (raw->marks.size < raw->cells.size)
        raw->marks.at[raw->marks.size++] = slp_low_bits(raw->side);
    raw->marks.at[cell] = mask;
}

/* A cell with one candidate is a clue. A 0 is a blank, unless it only ever stands first. */
void slp_set_marks(RawPuzzle *raw, Span marks, size_t side) {
    bool from_zero = side > CLASSIC_SIDE;
    for (size_t k = 0; k < marks.size; ++k)
        from_zero &= marks.at[k] != '0' || k % side == 0;
    Symbol *cells = take_cells(raw, side);
    raw->numbered = true;
    for (size_t cell = 0; cells != NULL && cell < side * side; ++cell) {
        uint64_t mask = 0;
        for (size_t k = 0; k < side; ++k) {
            const Symbol symbol = slp_symbol(marks.at[cell * side + k]);
            mask |= slp_is_blank(symbol) || (symbol == 0 && !from_zero) ? 0 : slp_bit(k);
        }
        slp_set_cell_marks(raw, cell, mask);
        cells[cell] = (Symbol)(slp_count_bits(mask) == 1 ? slp_lowest_bit(mask) + 1 : 0);
    }
}
