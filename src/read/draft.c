#include "read/draft.h"

#include <stdio.h>

void slp_clear_draft(Draft *draft) {
    draft->message[0] = '\0';
    draft->digits = draft->statements.at = NULL;
    draft->count = 0;
    draft->paired = draft->marked = draft->numbered = draft->ends_group = false;
    draft->gridded = draft->is_map = false;
    slp_clear_form(&draft->form);
}

void slp_draft_fault(Draft *draft, const char *message) {
    (void)snprintf(draft->message, MESSAGE_SIZE, "%s", message);
}

/* Takes `count` cells from `first` on as regions, if that is what they are. */
static bool take_regions(Draft *draft, size_t first, size_t count) {
    if (!slp_is_region_map(draft->cells + first, count, draft->side))
        return false;
    slp_set_labels(&draft->form, draft->cells + first, count, draft->line);
    draft->paired = false;
    draft->is_map = first == 0;
    if (draft->is_map)
        slp_draft_fault(draft, "the regions of a jigsaw, apart from its clues, so the puzzle "
                               "before is not classic; put both on one line, or write two grids");
    return true;
}

void slp_draft_empty(Draft *draft, size_t side) {
    draft->side = side;
    draft->count = side * side;
    draft->numbered = true;
    memset(draft->cells, 0, draft->count * sizeof *draft->cells);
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

void slp_draft_line(Draft *draft, const Symbol *cells, size_t count, bool paired) {
    draft->side = slp_square_side(count);
    draft->count = count;
    draft->paired = paired;
    if (draft->side > SUDOLP_MAX_SIDE) {
        (void)snprintf(draft->message, MESSAGE_SIZE, "the side is %zu, and the limit is %d",
                       draft->side, SUDOLP_MAX_SIDE);
    } else if (has_lost_zeros(cells, count)) {
        (void)snprintf(draft->message, MESSAGE_SIZE,
                       "the line has %zu cells, and a 9x9 puzzle has 81; if a spreadsheet has "
                       "dropped leading zeros, import the column as text",
                       count);
    } else if (draft->side < SUDOLP_MIN_SIDE) {
        (void)snprintf(draft->message, MESSAGE_SIZE,
                       "the line has %zu cells, which is not a square; a 9x9 puzzle has 81", count);
    } else {
        memcpy(draft->cells, cells, (paired ? 2 : 1) * count * sizeof *cells);
        (void)take_regions(draft, paired ? count : 0, count);
    }
}

/* A spreadsheet keeps 15 to 17 digits of a number, and shows zeros for the rest. */
static bool has_lost_tail(const char *digits) {
    enum {
        KEPT = 17
    };
    const Span head = {digits, KEPT}, tail = {digits + KEPT, CLASSIC_CELLS - KEPT};
    if (slp_run(tail, "0") < tail.size || digits[0] == '0' || slp_run(head, DIGITS) < KEPT)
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

void slp_draft_classic(Draft *draft, const char *digits) {
    draft->digits = digits;
    draft->side = CLASSIC_SIDE;
    draft->count = CLASSIC_CELLS;
    if (has_lost_tail(digits))
        slp_draft_fault(draft, "all but the first digits are 0, as when a spreadsheet has rounded "
                               "the puzzle; if they are meant, write the blanks as dots");
    if (has_runs(digits)) {
        slp_draft_keep_digits(draft);
        (void)take_regions(draft, 0, CLASSIC_CELLS);
    }
}

/* A cell with one candidate is a clue. A 0 is a blank, unless it only ever stands first. */
void slp_draft_marks(Draft *draft, Span marks, size_t side) {
    bool from_zero = side > CLASSIC_SIDE;
    for (size_t k = 0; k < marks.size; ++k)
        from_zero &= marks.at[k] != '0' || k % side == 0;
    draft->side = side;
    draft->count = side * side;
    draft->marked = draft->numbered = true;
    for (size_t cell = 0; cell < side * side; ++cell) {
        uint64_t mask = 0;
        for (size_t k = 0; k < side; ++k) {
            const Symbol symbol = slp_symbol(marks.at[cell * side + k]);
            mask |= slp_is_blank(symbol) || (symbol == 0 && !from_zero) ? 0 : slp_bit(k);
        }
        draft->marks[cell] = mask;
        draft->cells[cell] = (Symbol)(slp_count_bits(mask) == 1 ? slp_lowest_bit(mask) + 1 : 0);
    }
}

/* Among blanks, a cell or two of several digits are more likely a slip than pencil marks. */
static void find_marks(Draft *draft) {
    enum {
        MOST_SLIPS = 2
    };
    size_t marked = 0, blanks = 0, last = 0;
    for (size_t cell = 0; cell < draft->count; ++cell) {
        const Symbol symbol = draft->cells[cell];
        blanks += slp_may_be_blank(symbol);
        draft->marks[cell] = slp_low_bits(draft->side);
        if (symbol < SYMBOL_MARKS)
            continue;
        draft->marks[cell] = (uint64_t)(symbol - SYMBOL_MARKS);
        draft->cells[cell] = SYMBOL_BLANK;
        ++marked;
        last = cell;
    }
    draft->marked = marked > 0;
    if (marked > 0 && marked <= MOST_SLIPS && blanks > 0)
        (void)snprintf(draft->message, MESSAGE_SIZE, "r%zuc%zu has more than one digit",
                       last / draft->side + 1, last % draft->side + 1);
}

void slp_draft_grid(Draft *draft, Rows *rows, size_t height) {
    const size_t side = slp_rows_width(rows);
    const Row *at = rows->at;
    size_t r = 0;
    while (r < height && at[r].count == side)
        ++r;
    for (size_t k = 0; k < height; ++k)
        memcpy(draft->cells + k * side, at[k].at, side * sizeof(Symbol));
    draft->line = at[r < height ? r : 0].line;
    draft->side = side;
    draft->count = side * height;
    draft->gridded = true;
    const bool is_map = take_regions(draft, 0, draft->count);
    if (r < height) {
        (void)snprintf(draft->message, MESSAGE_SIZE, "row %zu has %zu cell%s, expected %zu", r + 1,
                       at[r].count, slp_plural(at[r].count), side);
    } else if (height == 1 || side < SUDOLP_MIN_SIDE) {
        (void)snprintf(draft->message, MESSAGE_SIZE,
                       "the line has %zu cell%s, and is neither a puzzle nor a row of one%s", side,
                       slp_plural(side),
                       side == 3 && height > 3 ? "; lists of row, column and digit are not read"
                                               : "");
    } else if (height != side) {
        (void)snprintf(draft->message, MESSAGE_SIZE, "the grid has %zu rows, expected %zu%s",
                       height, side,
                       slp_small_side(side) != 0 ? "; if each line is a puzzle, state --size" : "");
    } else if (!is_map) {
        find_marks(draft);
    }
    if (is_map && (r < height || height != side))
        slp_form_fault(&draft->form, draft->line, "in the regions, %s", draft->message);
    slp_drop_rows(rows, height);
}

void slp_draft_keep_digits(Draft *draft) {
    if (draft->digits == NULL)
        return;
    for (size_t cell = 0; cell < CLASSIC_CELLS; ++cell)
        draft->cells[cell] =
            (Symbol)(draft->digits[cell] == '.' ? SYMBOL_BLANK : draft->digits[cell] - '0');
    draft->digits = NULL;
}
