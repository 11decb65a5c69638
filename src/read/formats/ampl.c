/* The data of AMPL and MathProg: `param given: 1 2 3 4 := 1 . . 4 . 2 ... ;` is a table, and
 * `param given := 1 3 4 ... ;` a list of row, column and digit. In a list, a slice such as [2,*]
 * fixes the row or the column of the entries after it. */
#include "read/formats/names.h"
#include "read/formats/triplets.h"
#include "read/record/matrix.h"
#include "read/record/remarks.h"

typedef enum {
    IN_HEAD,
    IN_COLUMNS,
    IN_DATA,
    IN_SLICE,
    IN_MODEL /* a declaration or a formula, which is skipped */
} Part;

typedef struct {
    RawPuzzle *raw;
    uint64_t line;
    Part part;
    bool transposed, has_tuples;
    Symbols columns, numbers;
    Symbol indices[2];
    bool fixed[2];
    size_t place; /* in a slice, in an entry, or in a table's row, whose label is at 0 */
} Statement;

static bool recognises(Reading *reading, Span line) {
    (void)reading;
    line = slp_trim(line, " \t");
    if (!slp_among(slp_peek(line, 0), "pdes"))
        return false;
    if (slp_is_one_of(line, "data; end;"))
        return true;
    const Span keyword = slp_take_field(&line, " \t:");
    return slp_is_one_of(keyword, "param") ||
           (slp_is_one_of(keyword, "set") && slp_find(line, ":=") != NONE);
}

static void add_number(Statement *statement, Symbols *target, Symbol number) {
    if (target->size < 3 * (size_t)MAX_CELLS)
        PUSH(statement->raw->budget, *target, number);
    else
        slp_fault(statement->raw, statement->line, "the parameter has too many values");
}

static void add_clue(Statement *statement, Symbol row, Symbol column, Symbol digit) {
    add_number(statement, &statement->numbers, row);
    add_number(statement, &statement->numbers, column);
    add_number(statement, &statement->numbers, digit);
}

static void add_to_table(Statement *statement, Symbol symbol) {
    const Symbols *columns = &statement->columns;
    if (statement->place == 0)
        statement->indices[0] = symbol;
    else
        add_clue(statement, statement->indices[0], columns->at[statement->place - 1], symbol);
    statement->place = (statement->place + 1) % (columns->size + 1);
}

static void add_to_list(Statement *statement, Symbol symbol) {
    while (statement->place < 2 && statement->fixed[statement->place])
        ++statement->place;
    if (statement->place < 2)
        statement->indices[statement->place] = symbol;
    else
        add_clue(statement, statement->indices[0], statement->indices[1], symbol);
    statement->place = (statement->place + 1) % 3;
}

static void add_word(Statement *statement, Span word) {
    const Symbol symbol = slp_field_symbol(word);
    if (slp_is_one_of(word, "tr")) {
        statement->transposed = true;
    } else if (statement->part == IN_COLUMNS && slp_is_digit(word.at[0])) {
        add_number(statement, &statement->columns, symbol);
    } else if (statement->part == IN_SLICE && statement->place >= 2) {
        slp_fault(statement->raw, statement->line, "a parameter with three indices is not read");
    } else if (statement->part == IN_SLICE) {
        statement->fixed[statement->place] = word.at[0] != '*';
        statement->indices[statement->place++] = symbol;
    } else if (statement->part == IN_DATA) {
        (statement->columns.size > 0 ? add_to_table : add_to_list)(statement, symbol);
    }
}

static void add_mark(Statement *statement, char mark, char next) {
    const Part part = statement->part;
    statement->has_tuples |= mark == '(';
    if (mark == '{' || part == IN_MODEL) {
        statement->part = IN_MODEL;
    } else if (mark == ':' || (mark == '[' && part == IN_DATA) ||
               (mark == ']' && part == IN_SLICE)) {
        if (statement->place != 0 && part == IN_DATA)
            slp_fault(statement->raw, statement->line, "the entry before this one is not complete");
        statement->part = mark == '['                  ? IN_SLICE
                          : mark == ']' || next == '=' ? IN_DATA
                                                       : IN_COLUMNS;
        statement->columns.size *= next == '=';
        statement->place = 0;
    }
}

/* True at the semicolon. */
static bool read_line(Statement *statement, Span text) {
    const size_t before = statement->numbers.size;
    while (text.size > 0 && !slp_among(text.at[0], "#;")) {
        size_t size = 0;
        while (size < text.size && !slp_among(text.at[size], " \t,:=;#[](){"))
            ++size;
        if (size > 0)
            add_word(statement, (Span){text.at, size});
        else
            add_mark(statement, text.at[0], slp_peek(text, 1));
        text = slp_after(text, slp_max_size(size, 1));
    }
    if (statement->columns.size > 0 && statement->place != 0 && statement->numbers.size > before)
        slp_fault(statement->raw, statement->line, "expected a row's number and %zu cells",
                  statement->columns.size);
    if (slp_peek(text, 0) == '#')
        slp_note_rule_words(statement->raw, text, statement->line);
    return slp_peek(text, 0) == ';';
}

/* Another statement may follow on the line. */
static void skip_statement(Input *input) {
    size_t offset = 0;
    Span line = {NULL, 0};
    (void)slp_peek_line(input, &offset, &line);
    const Span rest = slp_after(line, slp_find(line, ";") + 1);
    if (rest.size < line.size && slp_trim(rest, " \t").size > 0)
        slp_skip(input, line.size - rest.size);
    else
        slp_skip_line(input);
}

/* A set's tuples have no stated order. */
static void set_puzzle(const Statement *statement, Reading *reading, bool is_set) {
    RawPuzzle *raw = statement->raw;
    const TripletOrder order =
        statement->transposed ? (TripletOrder){1, 0, 2} : (TripletOrder){0, 1, 2};
    if (statement->place != 0)
        slp_fault(raw, statement->line, "each clue must be a row, a column and a digit");
    slp_set_triplets(raw, &statement->numbers, is_set ? (TripletOrder){0} : order,
                     slp_stated_side(reading->stated));
    if (statement->columns.size > 0 && statement->numbers.size != 3 * raw->cells.size)
        slp_note(raw, raw->line, "the cells that the table leaves out were taken for blanks");
    raw->in_rows = true;
}

static bool read_statement(Reading *reading, void *state) {
    Input *input = &reading->input;
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, input->line);
    Statement statement = {.raw = raw};
    Span head = reading->line;
    const bool is_set = slp_is_one_of(slp_take_field(&head, " \t:"), "set");
    const bool regions = slp_name_kind(slp_take_field(&head, " \t:")) == NAME_REGIONS;
    bool ended = false;
    (void)state;
    while (!ended && slp_look_at_line(reading)) {
        statement.line = input->line;
        ended = read_line(&statement, reading->line);
        (ended ? skip_statement : slp_skip_line)(input);
    }
    if (regions || (is_set && !statement.has_tuples) ||
        (statement.numbers.size <= 3 && slp_is_sound(raw))) {
        raw->kind = RAW_REMARK; /* a size, say */
        if (regions)
            slp_note(raw, raw->line,
                     "regions or cages in AMPL's data are not read, and were skipped");
    } else {
        if (!ended)
            slp_fault(raw, raw->line, "the parameter does not end with a semicolon");
        set_puzzle(&statement, reading, is_set);
    }
    RELEASE(reading->budget, statement.columns);
    RELEASE(reading->budget, statement.numbers);
    return false;
}

const Format slp_ampl_format = {"AMPL data", "dat mod", recognises, read_statement, 0, NULL};
