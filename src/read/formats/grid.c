/* A puzzle with a row on each line, with or without a frame. */
#include "read/formats/grid_frame.h"
#include "read/record/matrix.h"

extern const Format slp_remark_format;

typedef struct {
    GridLines lines;
    Grid grid, spare;
    Matrix matrix;
} GridState;

/* A line with a word in front is a title, unless the word is a row's name or its cells. */
static bool recognises(Reading *reading, Span line) {
    GridRow row;
    const char first = slp_peek(line, slp_run(line, " \t"));
    return !slp_is_alpha(first) || slp_find(line, "  ") != NONE ||
           slp_scan_row(line, reading->stated, slp_side_before(reading), &row);
}

/* Numbers in columns two wide run together, as in " 5 . 110", and would pass for a puzzle's line.
 */
static bool has_touching_numbers(Reading *reading, Span line) {
    size_t spaces = 0, touching = 0;
    (void)reading;
    if (line.size <= (size_t)2 * CLASSIC_SIDE || line.size > (size_t)2 * SUDOLP_MAX_SIDE)
        return false;
    for (size_t k = line.size % 2; k < line.size; k += 2) {
        const bool number = slp_among(line.at[k], "123456") && slp_is_digit(line.at[k + 1]);
        if (!number && (line.at[k] != ' ' || !slp_among(line.at[k + 1], DIGITS "._-*#")))
            return false;
        spaces += !number;
        touching += number && k > 0;
    }
    return touching > 0 && spaces >= SUDOLP_MIN_SIDE;
}

static void skip_lines(Reading *reading, size_t count) {
    while (count-- > 0)
        slp_skip_line(&reading->input);
}

/* In a legacy code page, a frame cannot be told from the blanks. */
static bool refuse_code_page(Reading *reading, GridLines *lines) {
    size_t count = 0, clues = 0;
    for (const GridLine *line; (line = slp_grid_line(lines, count))->legacy; ++count) {
        Span rest = slp_grid_text(lines, line);
        for (Span field; (field = slp_take_field(&rest, " ")).size > 0;)
            clues += field.size == 1 && slp_is_digit(field.at[0]);
    }
    if (count < SUDOLP_MIN_SIDE || clues < count)
        return false;
    const uint64_t line = reading->input.line;
    slp_fault(slp_find_raw(reading, RAW_PUZZLE, line), line,
              "the grid is drawn in a legacy code page; save the file as UTF-8");
    skip_lines(reading, count);
    return true;
}

/* '#' is a blank only in a grid that has no other. */
static bool starts_with_comment(const Grid *grid) {
    const GridRow *last = &grid->rows[grid->height - 1];
    size_t blanks = 0;
    for (size_t k = 0; k < last->count; ++k)
        blanks += last->at[k] == 0 || last->at[k] == slp_symbol('.');
    return blanks > 1 && grid->rows[0].at[0] == slp_symbol('#') &&
           grid->rows[0].count != last->count;
}

/* A title such as "No. 12" is told from a damaged first row by the length of the next. In a list,
 * digits that are too few for a puzzle are still more likely to be a damaged one. */
static bool is_title(const Reading *reading, const Grid *grid) {
    const GridRow *first = &grid->rows[0];
    const RawPuzzle *before = reading->assembly.open;
    if (grid->height == 0 || (grid->height == 1 && first->count < SUDOLP_MIN_SIDE))
        return true;
    if (grid->height == 1)
        return slp_is_filler(first) ||
               (first->wordy && first->count < SMALLEST_PUZZLE &&
                !(before != NULL && !before->in_rows && first->at[0] <= CLASSIC_SIDE));
    if (starts_with_comment(grid))
        return true;
    const size_t next = grid->rows[1].count;
    return first->wordy && !slp_is_ruler(first) &&
           (first->count + 1 < next || first->count < SUDOLP_MIN_SIDE - 1 ||
            (first->count > next && next <= CLASSIC_SIDE));
}

/* Takes in the rows and rules that follow with no gap, and gives the number of those rows. */
static size_t extend(GridLines *lines, Grid *grid, size_t most) {
    size_t rows = 0;
    for (size_t k = grid->end; rows < most && slp_grid_line(lines, k)->kind >= LINE_RULE; ++k)
        if (slp_grid_line(lines, k)->kind == LINE_ROW) {
            ++rows;
            grid->end = k + 1;
        }
    return rows;
}

/* Several grids in the same rows have digits up to a fraction of the width, and so repeat them. */
static bool has_several_grids(const Grid *grid) {
    size_t repeating = 0, largest = 0;
    for (size_t r = 0; r < grid->height; ++r) {
        uint64_t seen = 0;
        bool repeats = false;
        for (size_t k = 0; k < grid->rows[r].count; ++k) {
            const Symbol symbol = grid->rows[r].at[k];
            if (slp_may_be_blank(symbol))
                continue;
            const size_t digit = symbol <= SYMBOL_HUGE ? symbol : CLASSIC_SIDE + slp_letter(symbol);
            if (digit > SUDOLP_MAX_SIDE || symbol >= SYMBOL_TEXT)
                return false;
            repeats |= (seen & slp_bit(digit - 1)) != 0;
            seen |= slp_bit(digit - 1);
            largest = slp_max_size(largest, digit);
        }
        repeating += repeats;
    }
    return largest >= SUDOLP_MIN_SIDE && 2 * largest <= grid->width && repeating > 1 &&
           grid->height >= largest;
}

static bool has_several_frames(GridLines *lines) {
    const GridLine *top = slp_grid_line(lines, 0);
    Span rest = slp_grid_text(lines, top);
    size_t frames = 0;
    for (Span word; top->kind == LINE_RULE && (word = slp_take_field(&rest, " \t")).size > 0;)
        frames += word.size > CLASSIC_SIDE && word.at[0] == '+';
    return frames > 1;
}

static void refuse_several(RawPuzzle *raw, GridLines *lines, Grid *grid) {
    enum {
        SAMURAI_SIDE = 21
    };
    const size_t height = grid->height + extend(lines, grid, NONE);
    const bool overlap = height == SAMURAI_SIDE || (height > CLASSIC_SIDE && height % 3 == 0 &&
                                                    height % CLASSIC_SIDE != 0 && height != 12);
    slp_fault(raw, raw->line, "%s",
              overlap ? GRIDS_OVERLAP : "the grids stand side by side; put one below another");
}

/* A few rows too many belong to the grid. Nearly a grid's worth may be a grid that lost a row, or
 * lent one to this. */
static void check_followers(RawPuzzle *raw, GridLines *lines, Grid *grid) {
    if (grid->followers == 0 || grid->followers == grid->height)
        return;
    if (2 * grid->followers > grid->height && slp_is_sound(raw)) {
        slp_note(raw, raw->line,
                 "the grid directly under this one lacks a row, and this one may have taken it");
    } else if (2 * grid->followers <= grid->height) {
        const size_t height = grid->height + extend(lines, grid, grid->followers);
        slp_fault(raw, raw->line, "the grid has %zu rows, expected %zu", height, grid->width);
    }
}

static void make_puzzle(RawPuzzle *raw, GridState *state) {
    GridLines *lines = &state->lines;
    Grid *grid = &state->grid;
    Matrix *matrix = &state->matrix;
    slp_clear_matrix(matrix);
    for (size_t r = 0; r < grid->height; ++r) {
        for (size_t k = 0; k < grid->rows[r].count; ++k)
            slp_add_symbol(raw->budget, matrix, grid->rows[r].at[k]);
        slp_end_row(raw->budget, matrix, slp_grid_line_number(lines, grid->lines[r]));
    }
    slp_strip_labels(matrix);
    raw->line = slp_grid_line_number(lines, grid->lines[0]);
    raw->in_rows = true;
    const bool square = grid->height == grid->width && slp_odd_rows(grid) == 0;
    if (has_several_grids(grid) || (!square && has_several_frames(lines)))
        refuse_several(raw, lines, grid);
    slp_set_grid(raw, matrix);
    if (2 * slp_odd_rows(grid) >= grid->height)
        (void)extend(lines, grid, NONE); /* its width is anyone's guess, and so is its end */
    else
        check_followers(raw, lines, grid);
    if (slp_is_sound(raw) && raw->kind == RAW_PUZZLE && !slp_failed(raw->budget))
        slp_read_frame(raw, lines, grid);
}

/* The bottom of the frame, and a second ruler under it. */
static void take_foot(GridLines *lines, Grid *grid) {
    const bool ruled = slp_is_ruler(&slp_grid_line(lines, 0)->row);
    grid->end += slp_grid_line(lines, grid->end)->kind == LINE_RULE;
    const GridLine *next = slp_grid_line(lines, grid->end);
    grid->end += ruled && next->kind == LINE_ROW && slp_is_ruler(&next->row) &&
                 slp_grid_line(lines, grid->end + 1)->kind < LINE_RULE;
}

static bool read_grid(Reading *reading, void *memory) {
    GridState *state = memory;
    slp_start_grid_lines(&state->lines, reading);
    if (refuse_code_page(reading, &state->lines))
        return false;
    slp_find_grid(&state->lines, &state->grid, &state->spare);
    if (is_title(reading, &state->grid))
        return slp_remark_format.read(reading, NULL);
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, reading->input.line);
    make_puzzle(raw, state);
    take_foot(&state->lines, &state->grid);
    slp_note_beside(raw, &state->lines, &state->grid);
    skip_lines(reading, state->grid.end);
    return false;
}

static void release(Budget *budget, void *memory) {
    GridState *state = memory;
    slp_release_grid_lines(budget, &state->lines);
    slp_release_matrix(budget, &state->matrix);
}

const Format slp_narrow_grid_format = {
    "a grid in columns two wide", "", has_touching_numbers, read_grid, sizeof(GridState), release};

const Format slp_grid_format = {"a grid",  "txt ss sdk sdx md", recognises,
                                read_grid, sizeof(GridState),   release};
