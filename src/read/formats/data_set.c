/* A table whose header names its columns. Each row is one puzzle, or else one clue. */
#include "read/formats/document.h"
#include "read/formats/header.h"
#include "read/formats/triplets.h"
#include "read/record/cells.h"
#include "read/record/dispatch.h"
#include "read/record/matrix.h"
#include "read/record/remarks.h"

enum {
    ROWS_AHEAD = 3 /* in which a header must be borne out */
};

typedef struct {
    Header header;
    Document document;
    Text text;
    Symbols cells;
} DataSet;

/* How a row lies under the header. */
typedef struct {
    size_t fields, filled; /* in all, and up to the last that is not empty */
    size_t texts;          /* fields that are not empty, nor a rule as Markdown draws it */
    size_t first_long;     /* the first field that could be a puzzle, or NONE */
    bool prose;            /* some field starts with a letter */
} Fit;

static bool could_be_puzzle(Span field) {
    size_t cells = 0;
    if (field.size < SMALLEST_PUZZLE)
        return false;
    for (size_t k = 0; k < field.size && cells < SMALLEST_PUZZLE; ++k)
        cells += slp_is_usual(field.at[k]) || slp_among(field.at[k], "-_*?xX");
    return cells == SMALLEST_PUZZLE || slp_square_side(field.size) != 0;
}

static Fit measure(const Header *header, CsvRow row) {
    Fit fit = {.first_long = NONE};
    for (Span field; slp_take_csv_field(&row, &field); ++fit.fields) {
        if (field.size == 0 || (row.separator == '|' && slp_run(field, "-:") == field.size))
            continue;
        fit.filled = fit.fields + 1;
        ++fit.texts;
        fit.prose |= slp_is_alpha(field.at[0]);
        if ((fit.first_long == NONE || fit.fields == header->puzzle) && could_be_puzzle(field))
            fit.first_long = fit.fields;
    }
    return fit;
}

static bool is_aligned(const Header *header, Fit fit) {
    return fit.fields >= header->columns.size && fit.filled <= header->columns.size;
}

static size_t grid_columns(const Header *header) {
    return header->puzzle != NONE ? header->columns.at[header->puzzle].cells : 0;
}

/* Sixteen numbered columns may also be those of one 16x16, but a row of that repeats no digit. */
static bool is_small_puzzle(const Header *header, CsvRow row, size_t stated_side) {
    const size_t count = grid_columns(header), side = slp_square_side(count);
    size_t clues = 0, k = 0;
    if (stated_side != 0)
        return stated_side == side;
    for (Span field; slp_take_csv_field(&row, &field); ++k) {
        const Symbol symbol = slp_field_symbol(field);
        if (k < header->puzzle || k >= header->puzzle + count || slp_may_be_blank(symbol))
            continue;
        if (symbol > side)
            return false;
        ++clues;
    }
    return clues >= side;
}

static bool is_clue(const Header *header, CsvRow row) {
    size_t numbers = 0, number, k = 0;
    for (Span field; slp_take_csv_field(&row, &field); ++k)
        numbers += (k == header->row || k == header->column) && slp_read_number(field, &number);
    return numbers == 2;
}

/* A title such as "Puzzle, easy" must not make a table of what follows. */
static bool bears_out(const Reading *reading, const Header *header, CsvRow row) {
    const Fit fit = measure(header, row);
    const size_t cells = grid_columns(header), columns = header->columns.size;
    if (cells > 0)
        return (slp_small_side(cells) == 0 && cells > SUDOLP_MAX_SIDE) ||
               is_small_puzzle(header, row, slp_stated_side(reading->stated));
    if (columns == 1)
        return slp_count_character(row.text, '\n') > 0;
    if (fit.fields < columns || fit.fields > columns + 1)
        return false;
    return fit.first_long != NONE || (slp_lists_clues(header) && is_clue(header, row)) ||
           (header->puzzle != NONE && header->known > 1 && header->unnamed == 0 &&
            columns < SUDOLP_MIN_SIDE);
}

static bool is_borne_out(Reading *reading, const Header *header, size_t offset) {
    const size_t rows = header->columns.size == 1 || grid_columns(header) > 0 ? 1 : ROWS_AHEAD;
    CsvRow row;
    for (size_t k = 0; k < rows; ++k)
        if (slp_peek_csv_row(&reading->input, &offset, header->separator, &row) &&
            bears_out(reading, header, row))
            return true;
    return false;
}

/* How many lines the header at the front of the input has, or 0 if there is none. */
static size_t find_header(Reading *reading, Header *header) {
    size_t offset = 0;
    Span line;
    (void)slp_peek_line(&reading->input, &offset, &line);
    const char stated[] = {slp_stated_separator(line), '\0'};
    const size_t start = stated[0] != '\0' ? offset : 0;
    bool parted = false;
    for (const char *next = start > 0 ? stated : CSV_SEPARATORS; *next != '\0'; ++next) {
        offset = start;
        if (!slp_peek_line(&reading->input, &offset, &line) || slp_has_digit_run(line))
            return 0;
        const bool found = slp_count_character(line, *next) > 0;
        const bool alone =
            !parted && next[1] == '\0' && slp_name_kind(slp_trim(line, "\"")) == NAME_PUZZLE;
        parted |= found;
        if ((found || alone) && slp_read_header(reading->budget, header, line, *next) &&
            is_borne_out(reading, header, offset))
            return 1 + (start > 0);
    }
    return 0;
}

/* Numbers alone name only the cells of a grid, and then some of them have two digits. */
static bool may_be_header(Span line) {
    size_t run = 0, longest = 0;
    bool word = false;
    for (size_t k = 0; k < line.size && longest < CLASSIC_SIDE; ++k) {
        run = slp_is_usual(line.at[k]) ? run + 1 : 0;
        longest = slp_max_size(longest, run);
        word |= slp_is_alpha(line.at[k]);
    }
    return longest < CLASSIC_SIDE && (word || longest > 1);
}

static bool recognises(Reading *reading, Span line) {
    if (!may_be_header(line))
        return false;
    Header header = {0};
    const bool found = find_header(reading, &header) > 0;
    slp_release_header(reading->budget, &header);
    return found;
}

static void set_cell(RawPuzzle *raw, Symbol *cell, Span field, const Column *column) {
    *cell = slp_field_symbol(field);
    if (*cell == SYMBOL_TEXT)
        slp_fault(raw, raw->line, "column '%s' has '%s', which is no cell",
                  slp_quote(column->name).text, slp_quote(field).text);
}

/* `field` is the first of them. */
static void add_cell_columns(Reading *reading, DataSet *set, const Column *first, Span field,
                             CsvRow *row) {
    const char *name = first->kind == NAME_SOLUTION ? "solution" : "puzzle";
    RawPuzzle *raw = slp_new_raw(reading->pool, RAW_PUZZLE, reading->input.line);
    if (RESERVE(reading->budget, set->cells, first->cells)) {
        for (size_t k = 0; k < first->cells; ++k) {
            if (k > 0)
                (void)slp_take_csv_field(row, &field);
            set_cell(raw, &set->cells.at[first[k].cell], field, &first[k]);
        }
        slp_set_cells(raw, set->cells.at, first->cells);
    }
    slp_name_value(&set->document, reading, (Span){name, strlen(name)}, raw->line);
    slp_add_raw_value(&set->document, reading, raw);
}

static void add_field(Reading *reading, DataSet *set, size_t place, Span field, uint64_t line) {
    const Header *header = &set->header;
    const Column *column = place < header->columns.size ? &header->columns.at[place] : NULL;
    const bool puzzle = place == header->puzzle;
    const bool brief = field.size < SMALLEST_PUZZLE - SUDOLP_MIN_SIDE;
    Span name = column != NULL && column->name.size > 0 ? column->name : (Span){"?", 1};
    if (!puzzle && brief && (field.size == 0 || slp_is_one_of(field, "na n/a nan null -")))
        return;
    if (!puzzle && column != NULL && column->kind == NAME_PUZZLE && !could_be_puzzle(field)) {
        if (!slp_is_named(name, "game"))
            return; /* a count */
        name = (Span){"name", strlen("name")};
    }
    if (slp_peek(field, 0) == '=' && slp_peek(field, 1) == '"') /* keeps a number's zeros */
        field = slp_trim(slp_after(field, 1), "\"");
    const bool bare =
        !puzzle && brief &&
        (slp_run(field, DIGITS ".") == field.size || slp_is_one_of(field, "true false"));
    slp_name_value(&set->document, reading, name, line);
    slp_add_value(&set->document, reading, bare ? VALUE_BARE : VALUE_LINES,
                  slp_csv_text(reading->budget, &set->text, field), line);
}

static void read_fields(Reading *reading, DataSet *set, CsvRow row) {
    const Header *header = &set->header;
    const bool lines = !reading->input.one_line && memchr(row.text.at, '\n', row.text.size) != NULL;
    uint64_t line = reading->input.line;
    size_t place = 0;
    slp_open_object(&set->document, reading, line);
    for (Span field; slp_take_csv_field(&row, &field);) {
        const size_t cells = place < header->columns.size ? header->columns.at[place].cells : 0;
        if (cells > 0)
            add_cell_columns(reading, set, &header->columns.at[place], field, &row);
        else
            add_field(reading, set, place, field, line);
        line += lines ? slp_count_character(field, '\n') : 0;
        place += slp_max_size(cells, 1);
    }
    slp_close_value(&set->document, reading);
}

/* A row that the header does not describe is read as it would be with no header. */
static void read_as_text(Reading *reading, Span text) {
    Reading *inner = slp_open_field(reading, text, reading->input.line, false, EXPECT_PUZZLE);
    for (RawPuzzle *raw; (raw = slp_next_raw(inner)) != NULL;)
        slp_hand_over(reading, raw);
}

static void read_remark(Reading *reading, Span text) {
    RawPuzzle *raw = slp_find_raw(reading, RAW_REMARK, reading->input.line);
    slp_note_skipped(raw, slp_trim(text, CSV_SEPARATORS), raw->line);
}

/* Its fields may have moved to other columns, so only a puzzle that is in its place is trusted. */
static void read_odd_row(Reading *reading, DataSet *set, CsvRow row, Fit fit) {
    const Header *header = &set->header;
    const uint64_t line = reading->input.line;
    const bool placed = fit.first_long != NONE && fit.first_long == header->puzzle;
    if (placed && header->variants)
        read_fields(reading, set, row);
    else if (!header->variants && grid_columns(header) == 0)
        read_as_text(reading, row.text);
    RawPuzzle *raw = reading->found.first;
    if (raw == NULL)
        slp_fault(slp_find_raw(reading, RAW_PUZZLE, line), line,
                  "the row has %zu field%s, and the header has %zu", fit.fields,
                  slp_plural(fit.fields), header->columns.size);
    else if (header->variants)
        slp_note(raw, line, "the row has %zu field%s, and the header has %zu", fit.fields,
                 slp_plural(fit.fields), header->columns.size);
}

/* Whether the table goes on after a line that is no row of it. */
static bool resumes(Reading *reading, const Header *header, size_t offset) {
    CsvRow row;
    for (size_t k = 0; k < ROWS_AHEAD; ++k) {
        if (!slp_peek_csv_row(&reading->input, &offset, header->separator, &row))
            return false;
        const Fit fit = measure(header, row);
        if (is_aligned(header, fit))
            return fit.first_long != NONE || grid_columns(header) > 0;
    }
    return false;
}

/* False if the table has ended before the row. The row is peeked again after each look ahead. */
static bool read_row(Reading *reading, DataSet *set) {
    const Header *header = &set->header;
    Input *input = &reading->input;
    size_t offset = 0, again = 0;
    CsvRow row;
    if (!slp_peek_csv_row(input, &offset, header->separator, &row))
        return false;
    const Fit fit = measure(header, row);
    const bool aligned = is_aligned(header, fit), none = fit.first_long == NONE;
    const bool comment = slp_peek(row.text, 0) == '#' && (!aligned || none || header->puzzle == 0);
    if (row.fault == NULL && fit.texts > 0 && (none || !aligned)) {
        if ((none && may_be_header(row.text) && recognises(reading, row.text)) ||
            (!aligned && !comment && (none || fit.fields == 1) && grid_columns(header) == 0 &&
             !resumes(reading, header, offset)))
            return false;
        (void)slp_peek_csv_row(input, &again, header->separator, &row);
    }
    const bool has_id =
        aligned && fit.texts > 0 && header->columns.at[fit.filled - 1].kind == NAME_ID;
    if (row.fault != NULL)
        slp_fault(slp_find_raw(reading, RAW_PUZZLE, input->line), input->line, "%s", row.fault);
    else if (comment || (none && fit.texts == 1 && fit.prose && !has_id))
        read_remark(reading, row.text);
    else if (fit.texts > 0 && aligned)
        read_fields(reading, set, row);
    else if (fit.texts > 0)
        read_odd_row(reading, set, row, fit);
    slp_skip_csv_row(input, &row);
    return true;
}

static bool is_key_column(const Column *column) {
    return column->kind == NAME_ID || column->kind == NAME_PUZZLE;
}

/* The fields of a row that lists one clue, and the one that tells its puzzle from the next. */
static Span split_clue(const Header *header, CsvRow row, Span clue[3]) {
    Span key = {"", 0};
    size_t k = 0;
    for (Span field; k < header->columns.size && slp_take_csv_field(&row, &field); ++k)
        if (k == header->row || k == header->column || k == header->digit)
            clue[k == header->row ? 0 : k == header->column ? 1 : 2] = field;
        else if (is_key_column(&header->columns.at[k]) && key.size == 0)
            key = field;
    return key;
}

/* Reads the rows of one puzzle. False if there are none. */
static bool read_clues(Reading *reading, DataSet *set) {
    const Header *header = &set->header;
    Input *input = &reading->input;
    RawPuzzle *raw = NULL;
    size_t offset = 0;
    set->cells.size = set->text.size = 0;
    for (CsvRow row; slp_peek_csv_row(input, &offset, header->separator, &row); offset = 0) {
        Span clue[3] = {{0}};
        const Span key = split_clue(header, row, clue);
        const Fit fit = measure(header, row);
        if (fit.texts > 0 && raw == NULL && fit.fields > 1) {
            raw = slp_find_raw(reading, RAW_PUZZLE, input->line);
            slp_append(reading->budget, &set->text, key);
            slp_set_id(raw, key);
        }
        if (fit.texts > 0 && (fit.fields == 1 || key.size != set->text.size ||
                              memcmp(key.at, slp_text(&set->text).at, key.size) != 0))
            break;
        if (fit.texts > 0 && (!is_aligned(header, fit) || !is_clue(header, row) ||
                              set->cells.size == LENGTH(clue) * MAX_CELLS))
            slp_fault(raw, input->line, "expected a row, a column and a digit under their names");
        for (size_t k = 0; fit.texts > 0 && k < LENGTH(clue) && slp_is_sound(raw); ++k)
            PUSH(reading->budget, set->cells, slp_field_symbol(clue[k]));
        slp_skip_csv_row(input, &row);
    }
    for (size_t k = 0; raw != NULL && k < header->columns.size; ++k) {
        const Column *column = &header->columns.at[k];
        if (k != header->row && k != header->column && k != header->digit &&
            column->name.size > 0 && column->kind != NAME_ID && k != header->puzzle)
            slp_note(raw, raw->line, "the column '%s' was skipped", slp_quote(column->name).text);
    }
    if (raw != NULL)
        slp_set_triplets(raw, &set->cells, (TripletOrder){0, 1, 2},
                         slp_stated_side(reading->stated));
    return raw != NULL;
}

static bool read_table(Reading *reading, void *state) {
    DataSet *set = state;
    Header *header = &set->header;
    if (!reading->starting)
        return slp_lists_clues(header) ? read_clues(reading, set) : read_row(reading, set);
    const size_t lines = find_header(reading, header);
    for (size_t k = 0; k < lines; ++k)
        slp_skip_line(&reading->input);
    size_t offset = 0;
    CsvRow row;
    if (slp_lists_clues(header) &&
        slp_peek_csv_row(&reading->input, &offset, header->separator, &row) &&
        header->puzzle != NONE && measure(header, row).first_long == header->puzzle)
        header->row = NONE; /* a move beside its puzzle */
    return lines > 0;
}

static void release(Budget *budget, void *state) {
    DataSet *set = state;
    slp_release_header(budget, &set->header);
    slp_release_document(budget, &set->document);
    RELEASE(budget, set->text);
    RELEASE(budget, set->cells);
}

const Format slp_data_set_format = {"a table with a header", "csv tsv", recognises, read_table,
                                    sizeof(DataSet),         release};
