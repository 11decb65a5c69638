#include "read/record/matrix.h"

#include "read/record/cells.h"
#include "read/record/regions.h"
#include "read/text/fold.h"

void slp_clear_matrix(Matrix *matrix) {
    matrix->cells.size = matrix->rows.size = 0;
    matrix->open = matrix->dropped = matrix->widest = 0;
}

void slp_release_matrix(Budget *budget, Matrix *matrix) {
    RELEASE(budget, matrix->cells);
    RELEASE(budget, matrix->rows);
}

Symbol slp_field_symbol(Span field) {
    enum {
        LONGEST_CELL = 64 /* bytes: 5.000000000000000000e+00, or a digit amid wide spaces */
    };
    char bytes[LONGEST_CELL];
    Symbol symbol = SYMBOL_TEXT;
    field = slp_trim(field, " \t\n");
    if (field.size > sizeof bytes)
        return SYMBOL_TEXT;
    Text folded = {bytes, 0, sizeof bytes}; /* it has room, so it needs no budget */
    return slp_is_one_cell(slp_trim(slp_fold(NULL, &folded, field), " "), &symbol) ? symbol
                                                                                   : SYMBOL_TEXT;
}

void slp_add_symbol(Budget *budget, Matrix *matrix, Symbol symbol) {
    ++matrix->open;
    if (matrix->cells.size < MOST_MATRIX_CELLS)
        PUSH(budget, matrix->cells, symbol);
}

void slp_end_row(Budget *budget, Matrix *matrix, uint64_t line) {
    const MatrixRow *last = matrix->rows.size > 0 ? &matrix->rows.at[matrix->rows.size - 1] : NULL;
    const size_t count = matrix->open;
    matrix->open = 0;
    matrix->widest = slp_max_size(matrix->widest, count);
    if (count == 0)
        return;
    if (matrix->dropped > 0 || matrix->rows.size == MOST_ROWS ||
        (last != NULL ? last->first + last->count : 0) + count > matrix->cells.size)
        ++matrix->dropped;
    else
        PUSH(budget, matrix->rows, ((MatrixRow){line, matrix->cells.size - count, count}));
}

size_t slp_matrix_width(const Matrix *matrix) {
    size_t width = matrix->rows.size > 0 ? 0 : matrix->widest, most = 0;
    for (size_t r = 0; r < matrix->rows.size; ++r) {
        const size_t count = matrix->rows.at[r].count;
        size_t votes = 0;
        for (size_t other = 0; count != width && other < matrix->rows.size; ++other)
            votes += matrix->rows.at[other].count == count;
        if (votes > most || (votes == most && count > width)) {
            width = count;
            most = votes;
        }
    }
    return width;
}

static bool starts_count(Symbol symbol) {
    return symbol <= 1 || slp_letter(symbol) == 1;
}

/* 1 2 3 ..., 0 1 2 ... or A B C ..., over `side` columns, perhaps after a corner. */
static bool is_ruler(const Matrix *matrix, size_t side) {
    const size_t count = matrix->rows.at[0].count;
    if (count != side && count != side + 1)
        return false;
    const Symbol *labels = slp_row_cells(matrix, 0) + (count - side);
    for (size_t k = 0; k < side; ++k)
        if (labels[k] != labels[0] + k)
            return false;
    return starts_count(labels[0]);
}

static bool has_row_labels(const Matrix *matrix, size_t first, size_t side) {
    const Symbol start = slp_row_cells(matrix, first)[0];
    for (size_t r = 0; r < side; ++r)
        if (matrix->rows.at[first + r].count != side + 1 ||
            slp_row_cells(matrix, first + r)[0] != start + r)
            return false;
    return starts_count(start);
}

void slp_strip_labels(Matrix *matrix) {
    const size_t height = matrix->rows.size, width = slp_matrix_width(matrix);
    if (height < SUDOLP_MIN_SIDE || width < SUDOLP_MIN_SIDE || matrix->dropped > 0)
        return;
    const size_t side = height == width + 1 ? width : width - 1, first = height - side;
    if (side < SUDOLP_MIN_SIDE || first > 1 || (first == 1 && !is_ruler(matrix, side)) ||
        (width > side && !has_row_labels(matrix, first, side)))
        return;
    matrix->rows.size = side;
    for (size_t r = 0; r < side; ++r) {
        const MatrixRow row = matrix->rows.at[first + r];
        matrix->rows.at[r] =
            (MatrixRow){row.line, row.first + (width - side), row.count - (width - side)};
    }
}

/* Among blanks, a cell or two of several digits are more likely a slip than pencil marks. */
static void find_marks(RawPuzzle *raw, const Matrix *matrix) {
    enum {
        MOST_SLIPS = 2
    };
    size_t marked = 0, blanks = 0, last = 0;
    for (size_t cell = 0; cell < raw->cells.size; ++cell) {
        const Symbol symbol = raw->cells.at[cell];
        blanks += slp_may_be_blank(symbol);
        if (symbol < SYMBOL_MARKS)
            continue;
        slp_set_cell_marks(raw, cell, (uint64_t)(symbol - SYMBOL_MARKS));
        raw->cells.at[cell] = SYMBOL_BLANK;
        ++marked;
        last = cell;
    }
    if (marked > 0 && marked <= MOST_SLIPS && blanks > 0)
        slp_fault(raw, matrix->rows.at[last / raw->side].line, "r%zuc%zu has more than one digit",
                  last / raw->side + 1, last % raw->side + 1);
}

/* One such character is more likely a slip. The letter is a blank only among digits up to 9. */
static void find_odd_blanks(RawPuzzle *raw) {
    Symbol mark = 0;
    size_t count = 0, letters = 0;
    for (size_t cell = 0; cell < raw->cells.size; ++cell) {
        const Symbol symbol = raw->cells.at[cell];
        if (slp_is_blank(symbol) || (symbol == 0 && raw->side <= CLASSIC_SIDE))
            return;
        if (mark == 0 && (symbol & ~0xFF) == SYMBOL_CHARACTER &&
            slp_among((char)(symbol & 0xFF), ODD_BLANKS) &&
            (slp_letter(symbol) == 0 || raw->side <= CLASSIC_SIDE))
            mark = symbol;
        count += mark != 0 && symbol == mark;
        letters += slp_letter(symbol) != 0 && symbol != mark;
    }
    if (count < 2 || (slp_letter(mark) != 0 && letters > 0))
        return;
    for (size_t cell = 0; cell < raw->cells.size; ++cell)
        if (raw->cells.at[cell] == mark)
            raw->cells.at[cell] = SYMBOL_BLANK + '.';
}

void slp_set_grid(RawPuzzle *raw, const Matrix *matrix) {
    const size_t side = slp_matrix_width(matrix), height = matrix->rows.size + matrix->dropped;
    const MatrixRow *rows = matrix->rows.at;
    size_t odd = 0;
    raw->line = matrix->rows.size > 0 ? rows[0].line : raw->line;
    raw->found = side * height;
    if (side > SUDOLP_MAX_SIDE) {
        slp_refuse_side(raw, raw->line, side);
        return;
    }
    raw->side = side;
    for (size_t r = 0; r < matrix->rows.size; ++r) {
        odd += odd == r && rows[r].count == side;
        slp_append_symbols(raw, &raw->cells, slp_row_cells(matrix, r), rows[r].count);
        PUSH(raw->budget, raw->row_lines, rows[r].line);
    }
    find_odd_blanks(raw);
    const bool regions = slp_is_region_map(raw->cells.at, raw->cells.size, side);
    const char *where = regions ? "in the regions, " : "";
    if (regions) {
        slp_set_labels(raw, raw->cells.at, raw->cells.size, raw->line);
        raw->kind = RAW_REGIONS;
    }
    if (odd < matrix->rows.size)
        slp_fault(raw, rows[odd].line, "%srow %zu has %zu cell%s, expected %zu", where, odd + 1,
                  rows[odd].count, slp_plural(rows[odd].count), side);
    else if (height == 1 || side < SUDOLP_MIN_SIDE)
        slp_fault(raw, raw->line,
                  "the line has %zu cell%s, and is neither a puzzle nor a row of one", side,
                  slp_plural(side));
    else if (2 * height == side && height >= SUDOLP_MIN_SIDE && slp_small_side(side) == 0)
        slp_fault(raw, raw->line,
                  "%sthe grid has %zu rows, expected %zu; if two stand side by side, put one below "
                  "another",
                  where, height, side);
    else if (height != side)
        slp_fault(raw, raw->line, "%sthe grid has %zu rows, expected %zu%s", where, height, side,
                  slp_small_side(side) != 0 ? "; if each line is a puzzle, state --size" : "");
    else if (!regions)
        find_marks(raw, matrix);
}
