/* Grids with a field for each cell, as a spreadsheet saves them. */
#include "read/formats/header.h"
#include "read/formats/sheet.h"
#include "read/record/cells.h"
#include "read/record/census.h"
#include "read/record/matrix.h"
#include "read/record/reading.h"
#include "read/record/remarks.h"

typedef struct {
    Sheet sheet;
    Matrix matrix;
    Symbols cells;
    char separator;
} Spreadsheet;

typedef enum {
    ROW_CELLS,   /* or empty fields alone */
    ROW_DAMAGED, /* cells, and something that no spreadsheet puts beside them */
    ROW_TEXT,    /* text alone */
    ROW_OTHER
} RowKind;

static uint16_t marks_of(Span text) {
    unsigned mask = 0;
    for (size_t k = 0; k < text.size && text.at[k] >= '1' && text.at[k] <= '9'; ++k)
        mask |= 1U << (text.at[k] - '1');
    return (uint16_t)(text.size > 1 && slp_count_bits(mask) == text.size ? mask : 0);
}

static bool is_label(Span text, Symbol *symbol) {
    size_t stem = 0, number = 0;
    while (slp_is_alpha(slp_peek(text, stem)))
        ++stem;
    if (!slp_is_one_of((Span){text.at, stem}, "r row c col column v x var field") ||
        !slp_read_number(slp_trim(slp_after(text, stem), " _."), &number) ||
        number > SUDOLP_MAX_SIDE)
        return false;
    *symbol = (Symbol)number;
    return true;
}

static SheetField read_field(Span text) {
    SheetField field = {FIELD_CELL, slp_field_symbol(text), marks_of(text), 0, (uint32_t)text.size};
    const char first = slp_peek(text, 0);
    if (field.symbol == SYMBOL_EMPTY)
        field.kind = FIELD_EMPTY;
    else if (field.symbol != SYMBOL_TEXT)
        return field;
    else if (field.marks != 0)
        field.symbol = SYMBOL_HUGE;
    else if (slp_is_one_of(text, "na")) /* R's blank */
        field.symbol = SYMBOL_BLANK;
    else if (is_label(text, &field.symbol))
        field.kind = FIELD_LABEL;
    else if ((slp_is_alpha(first) && slp_find(text, "err:") != 0) || (unsigned char)first > '~')
        field.kind = FIELD_TEXT;
    else
        field.kind = FIELD_ERROR;
    return field;
}

/* `window` is where the input's bytes at hand start. A text and one number make a title. */
static RowKind read_row(CsvRow text, const char *window, SheetRow *row) {
    size_t cells = 0, texts = 0, strange = 0;
    bool titled = false;
    row->count = 0;
    for (Span part; text.fault == NULL && slp_take_csv_field(&text, &part);) {
        SheetField field = read_field(part);
        if (row->count == SHEET_COLUMNS ||
            (field.symbol == SYMBOL_TEXT && part.size >= SMALLEST_PUZZLE &&
             (slp_has_digit_run(part) || slp_count_character(part, ' ') == 0)))
            return ROW_OTHER;
        field.at = (uint32_t)(part.at - window);
        titled |= field.kind == FIELD_TEXT && cells == 0;
        texts += field.kind == FIELD_TEXT;
        strange += field.kind == FIELD_ERROR && part.at[0] != '#' && !slp_is_alpha(part.at[0]);
        cells += slp_is_occupied(&field);
        row->fields[row->count++] = field;
    }
    for (size_t k = row->count; k < SHEET_COLUMNS; ++k)
        row->fields[k] = (SheetField){.symbol = SYMBOL_EMPTY};
    const SheetField *first = &row->fields[0];
    const bool comment = first->kind == FIELD_ERROR && slp_among(window[first->at], "#%/") &&
                         (cells == 1 || slp_among(window[first->at + 1], " /")) &&
                         slp_lower(window[first->at + 1]) == window[first->at + 1];
    if (row->count < SUDOLP_MIN_SIDE - 1 || comment || (titled && cells > 0 && cells <= texts) ||
        (strange > 0 && 2 * strange >= cells))
        return ROW_OTHER;
    return texts > 0 && cells == 0 ? ROW_TEXT : strange > 0 ? ROW_DAMAGED : ROW_CELLS;
}

static bool is_blank_line(Span line) {
    return slp_run(line, " ") == line.size;
}

/* Sixteen fields with a digit twice, and none above 4, are a puzzle; likewise 36 and 64. */
static bool is_whole_puzzle(const Reading *reading, const SheetRow *row) {
    const size_t side = slp_small_side(row->count);
    uint64_t seen = 0;
    bool repeats = false;
    if (side == 0 || slp_stated_side(reading->stated) != 0)
        return side != 0 && side == slp_stated_side(reading->stated);
    for (size_t k = 0; k < row->count; ++k) {
        const Symbol symbol = row->fields[k].symbol;
        if (slp_may_be_blank(symbol))
            continue;
        if (symbol > side)
            return false;
        repeats |= (seen & slp_bit(symbol)) != 0;
        seen |= slp_bit(symbol);
    }
    return repeats;
}

/* The separator of the sheet that starts here, or '\0'. Bars are left to the grids with frames. */
static char find_separator(Reading *reading) {
    Input *input = &reading->input;
    SheetRow row;
    for (const char *next = CSV_SEPARATORS; *next != '|'; ++next) {
        size_t offset = 0;
        Span line;
        (void)slp_peek_line(input, &offset, &line);
        if (slp_count_character(line, *next) < SUDOLP_MIN_SIDE - 1 || line.size > LONGEST_LINE ||
            read_row((CsvRow){line, *next, NULL}, line.at, &row) != ROW_CELLS)
            continue;
        if (is_whole_puzzle(reading, &row))
            return '\0';
        if (slp_is_empty_row(&row) && *next != '\t')
            return *next;
        bool more = slp_peek_line(input, &offset, &line);
        if (more && is_blank_line(line))
            more = slp_peek_line(input, &offset, &line);
        if (more && slp_count_character(line, *next) >= 2 && !slp_has_digit_run(line))
            return *next;
    }
    return '\0';
}

static bool recognises(Reading *reading, Span line) {
    return !slp_has_digit_run((Span){line.at, slp_min_size(line.size, SMALLEST_PUZZLE)}) &&
           (slp_stated_separator(line) != '\0' || find_separator(reading) != '\0');
}

/* Within a grid, a row may have been typed with other separators. */
static bool read_loose_row(Reading *reading, Spreadsheet *state, Span text, SheetRow *row) {
    const LineCensus census = slp_take_census(text, reading->stated);
    if (!slp_looks_like_cells(&census) || census.plain < census.characters ||
        slp_census_cells(&census) >= SMALLEST_PUZZLE)
        return false;
    state->cells.size = 0;
    slp_add_cells(reading->budget, &state->cells, text, &census);
    memset(row->fields, 0, sizeof row->fields);
    for (row->count = 0; row->count < state->cells.size; ++row->count)
        row->fields[row->count] =
            (SheetField){.kind = FIELD_CELL, .symbol = state->cells.at[row->count]};
    return true;
}

/* Whether a row's text starts to the right of all the cells above it. */
static bool is_aside(const Sheet *sheet, const SheetRow *row) {
    size_t start = 0;
    bool cells = false;
    while (row->fields[start].kind != FIELD_TEXT)
        ++start;
    for (size_t r = 0; r < sheet->height; ++r)
        for (size_t k = 0; k < sheet->rows[r].count; ++k) {
            if (k >= start && slp_is_occupied(&sheet->rows[r].fields[k]))
                return false;
            cells |= slp_is_occupied(&sheet->rows[r].fields[k]);
        }
    return cells && start >= SUDOLP_MIN_SIDE;
}

/* Looks ahead over enough rows to tell where the first grid ends. An empty line or a drawn rule
 * ends them, unless it comes after each band of a grid; but rows that are a whole grid by
 * themselves are no band. Gives the first row that is not empty. */
static size_t gather(Reading *reading, Spreadsheet *state) {
    Input *input = &reading->input;
    Sheet *sheet = &state->sheet;
    size_t offset = 0, first = NONE, band = 0, width = SHEET_COLUMNS, breaks = 0;
    size_t parted = 0, limit = SHEET_COLUMNS; /* the heights at the last break, and at most */
    uint64_t line = input->line;
    sheet->height = 0;
    sheet->starts = reading->starting;
    sheet->titled = false;
    for (CsvRow text;
         sheet->height < limit && slp_peek_csv_row(input, &offset, state->separator, &text);) {
        SheetRow *row = &sheet->rows[sheet->height];
        const size_t filled = first == NONE ? 0 : sheet->height - first;
        row->line = line;
        row->end = offset;
        line += input->one_line ? 0 : 1 + slp_count_character(text.text, '\n');
        if (slp_run(text.text, " -+=") == text.text.size) {
            band = band == 0 ? sheet->height : band;
            if (++breaks > 1 || band == 0 || band >= CLASSIC_SIDE || sheet->height % band != 0 ||
                sheet->height + band > width || (band > 1 && 2 * band > width))
                break;
            continue;
        }
        parted = breaks > 0 ? sheet->height : parted;
        breaks = 0;
        const RowKind kind = read_row(text, slp_at_hand(input).at, row);
        sheet->titled = kind == ROW_TEXT && !is_aside(sheet, row);
        if (offset > LONGEST_LINE || sheet->titled ||
            (kind == ROW_OTHER &&
             (filled == 0 || filled >= width || !read_loose_row(reading, state, text.text, row))))
            break;
        if (first == NONE && !slp_is_empty_row(row)) {
            first = sheet->height;
            width = row->count;
        }
        if (first != NONE)
            limit = slp_min_size(slp_max_size(first, parted) + width + 3, SHEET_ROWS);
        ++sheet->height;
    }
    if (parted > 1 && first < parted && sheet->height == parted + width)
        sheet->height = parted;
    return first;
}

static Span text_of(const Reading *reading, const SheetField *field) {
    return (Span){slp_at_hand(&reading->input).at + field->at, field->size};
}

/* A row with a field too few or too many has lost its columns, so it only shows its length. */
static void add_row(Reading *reading, Spreadsheet *state, const SheetLayout *layout, size_t grid,
                    size_t r, RawPuzzle *raw) {
    const SheetRow *row = &state->sheet.rows[slp_axis_place(layout->rows, r)];
    const size_t side = layout->side;
    size_t occupied = 0, own = 0;
    for (size_t k = 0; k < row->count; ++k)
        occupied += slp_is_occupied(&row->fields[k]);
    for (size_t k = 0; k < side; ++k) {
        const size_t column = slp_axis_place(layout->columns, grid * side + k);
        const SheetField *field = &row->fields[slp_min_size(column, SHEET_COLUMNS - 1)];
        own += slp_is_occupied(field);
        if (field->kind > FIELD_CELL)
            slp_fault(raw, row->line, "r%zuc%zu is '%s', which is no cell", r + 1, k + 1,
                      slp_quote(text_of(reading, field)).text);
        slp_add_symbol(reading->budget, &state->matrix,
                       field->kind == FIELD_EMPTY ? SYMBOL_EMPTY
                       : side <= CLASSIC_SIDE && field->marks != 0 && field->marks >> side == 0
                           ? (Symbol)(SYMBOL_MARKS + field->marks)
                           : field->symbol);
    }
    const size_t count = slp_max_size(side + row->count, layout->width) - layout->width;
    if (count != side && (occupied != side || own != side) && (occupied > 0 || count < side))
        slp_fault(raw, row->line, "row %zu has %zu cell%s, expected %zu", r + 1, count,
                  slp_plural(count), side);
    else if (own < occupied && layout->columns.count == side)
        slp_fault(raw, row->line, "row %zu has a cell outside the grid's columns", r + 1);
    slp_end_row(reading->budget, &state->matrix, row->line);
}

static void read_grid(Reading *reading, Spreadsheet *state, const SheetLayout *layout, size_t grid,
                      size_t end) {
    const Sheet *sheet = &state->sheet;
    const uint64_t line = sheet->rows[slp_min_size(layout->rows.first, end - 1)].line;
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, line);
    raw->in_rows = true;
    slp_clear_matrix(&state->matrix);
    for (size_t r = 0; r < layout->rows.count; ++r)
        add_row(reading, state, layout, grid, r, raw);
    if (layout->open)
        slp_fault(raw, line,
                  "it is open which empty rows and columns belong to the grid; write "
                  "its blanks as 0, or start it in the first row and column");
    if (layout->headed && layout->rows.count < layout->side)
        slp_fault(raw, line, "the grid has %zu row%s under its row of labels, expected %zu",
                  layout->rows.count, slp_plural(layout->rows.count), layout->side);
    const uint64_t fault_line = slp_is_sound(raw) ? 0 : raw->line;
    slp_set_grid(raw, &state->matrix);
    raw->line = fault_line != 0 ? fault_line : raw->line;
    if (layout->assumed)
        slp_note(raw, line,
                 "among empty rows, columns or labels, the grid was taken to start at "
                 "field %zu of this line",
                 slp_axis_place(layout->columns, grid * layout->side) + 1);
    for (size_t r = 0; r < end; ++r)
        for (size_t k = 0; k < sheet->rows[r].count; ++k)
            if (sheet->rows[r].fields[k].kind == FIELD_TEXT)
                slp_note_skipped(raw, text_of(reading, &sheet->rows[r].fields[k]),
                                 sheet->rows[r].line);
}

static void read_row_puzzle(Reading *reading, const SheetRow *row) {
    Symbol cells[SHEET_COLUMNS];
    for (size_t k = 0; k < row->count; ++k)
        cells[k] = row->fields[k].kind == FIELD_LABEL ? SYMBOL_TEXT : row->fields[k].symbol;
    slp_set_cells(slp_find_raw(reading, RAW_PUZZLE, row->line), cells, row->count);
}

/* Gives how many rows have been read. */
static size_t read_grids(Reading *reading, Spreadsheet *state) {
    Sheet *sheet = &state->sheet;
    const SheetLayout layout = slp_lay_out_sheet(sheet, slp_stated_side(reading->stated));
    const size_t end = layout.rows.count > 0
                           ? slp_axis_place(layout.rows, layout.rows.count - 1) + 1
                           : sheet->height;
    for (size_t r = layout.rows.first; layout.row_puzzles && r < end; ++r)
        read_row_puzzle(reading, &sheet->rows[r]);
    for (size_t grid = 0; !layout.row_puzzles && grid * layout.side < layout.columns.count; ++grid)
        read_grid(reading, state, &layout, grid, end);
    return end;
}

/* Empty rows are a grid without clues only if they are the whole input, and square. */
static void read_empty_rows(Reading *reading, const Sheet *sheet) {
    const size_t side = sheet->height;
    RawPuzzle *raw = slp_find_raw(reading, RAW_GAP, sheet->rows[0].line);
    if (side == sheet->rows[0].count && side <= SUDOLP_MAX_SIDE && !reading->assembly.seen &&
        slp_ahead(&reading->input, sheet->rows[side - 1].end + 2).size <=
            sheet->rows[side - 1].end + 1) {
        raw->kind = RAW_PUZZLE;
        raw->side = side;
    }
}

static bool read_sheet(Reading *reading, void *own_state) {
    Spreadsheet *state = own_state;
    Input *input = &reading->input;
    const Sheet *sheet = &state->sheet;
    if (reading->starting && (state->separator = slp_stated_separator(reading->line)) != '\0') {
        slp_skip_line(input);
        return !slp_among(state->separator, ",;\t");
    }
    if (reading->starting)
        state->separator = find_separator(reading);
    size_t rows = 0;
    if (gather(reading, state) != NONE)
        rows = read_grids(reading, state);
    else if ((rows = sheet->height) > 0)
        read_empty_rows(reading, sheet);
    if (rows > 0) {
        slp_skip(input, sheet->rows[rows - 1].end);
    } else if (reading->starting) {
        slp_fault(slp_find_raw(reading, RAW_PUZZLE, input->line), input->line,
                  "the row's quotes do not match");
        slp_skip_line(input);
    }
    return rows > 0 && rows < sheet->height;
}

static void release(Budget *budget, void *own_state) {
    Spreadsheet *state = own_state;
    slp_release_matrix(budget, &state->matrix);
    RELEASE(budget, state->cells);
}

const Format slp_spreadsheet_format = {"a spreadsheet", "csv tsv",           recognises,
                                       read_sheet,      sizeof(Spreadsheet), release};
