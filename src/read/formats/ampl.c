/* The data of AMPL and MathProg: `param given: 1 2 3 4 := 1 . . 4 . 2 ... ;` is a table, and
 * `param given := 1 3 4 ... ;` a list of row, column and digit. */
#include "read/formats/triplets.h"
#include "read/record/matrix.h"
#include "read/record/remarks.h"

typedef enum {
    IN_HEAD,
    IN_COLUMNS,
    IN_DATA,
    IN_MODEL /* a declaration or a formula, which is skipped */
} Part;

typedef struct {
    RawPuzzle *raw;
    Part part;
    bool transposed;
    Symbols columns, numbers;
    Symbol row;
    size_t place; /* in a table's row, whose label is at 0 */
} Parameter;

static bool recognises(Reading *reading, Span line) {
    (void)reading;
    line = slp_trim(line, " \t");
    if (!slp_among(slp_peek(line, 0), "pde"))
        return false;
    return slp_is_one_of(line, "data; end;") ||
           slp_is_one_of(slp_take_field(&line, " \t:"), "param");
}

static void add_number(Parameter *parameter, Symbols *target, Symbol number) {
    if (target->size < 3 * (size_t)MAX_CELLS)
        PUSH(parameter->raw->budget, *target, number);
    else
        slp_fault(parameter->raw, parameter->raw->line, "the parameter has too many values");
}

static void add_entry(Parameter *parameter, Symbol symbol) {
    const Symbols *columns = &parameter->columns;
    if (columns->size > 0 && parameter->place == 0) {
        parameter->row = symbol;
    } else {
        if (columns->size > 0) {
            add_number(parameter, &parameter->numbers, parameter->row);
            add_number(parameter, &parameter->numbers, columns->at[parameter->place - 1]);
        }
        add_number(parameter, &parameter->numbers, symbol);
    }
    parameter->place = (parameter->place + 1) % (columns->size + 1);
}

static void add_word(Parameter *parameter, Span word) {
    const Symbol symbol = slp_field_symbol(word);
    if (slp_is_one_of(word, "tr"))
        parameter->transposed = true;
    else if (parameter->part == IN_COLUMNS && slp_is_digit(word.at[0]))
        add_number(parameter, &parameter->columns, symbol);
    else if (parameter->part == IN_DATA && word.at[0] != '*')
        add_entry(parameter, symbol);
}

/* True at the semicolon. */
static bool read_line(Parameter *parameter, Span text, uint64_t line) {
    const size_t before = parameter->numbers.size;
    if (parameter->part == IN_DATA && slp_count_character(text, '*') == 1)
        slp_fault(parameter->raw, line, "AMPL's slices are not read; write a table");
    while (text.size > 0 && !slp_among(text.at[0], "#;")) {
        size_t size = 0;
        while (size < text.size && !slp_among(text.at[size], " \t,:=;#[](){"))
            ++size;
        if (size > 0) {
            add_word(parameter, (Span){text.at, size});
        } else if (text.at[0] == '{') {
            parameter->part = IN_MODEL;
        } else if (text.at[0] == ':' && parameter->part != IN_MODEL) {
            parameter->part = slp_peek(text, 1) == '=' ? IN_DATA : IN_COLUMNS;
            parameter->columns.size *= parameter->part == IN_DATA;
            parameter->place = 0;
        }
        text = slp_after(text, slp_max_size(size, 1));
    }
    if (parameter->place != 0 && parameter->numbers.size > before)
        slp_fault(parameter->raw, line, "expected a row's number and %zu cells",
                  parameter->columns.size);
    if (slp_peek(text, 0) == '#')
        slp_note_rule_words(parameter->raw, text, line);
    return slp_peek(text, 0) == ';';
}

static bool read_parameter(Reading *reading, void *state) {
    Input *input = &reading->input;
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, input->line);
    Parameter parameter = {.raw = raw};
    bool ended = false;
    (void)state;
    for (; !ended && slp_look_at_line(reading); slp_skip_line(input)) {
        const Span line = reading->line;
        const size_t end = slp_find(line, ";");
        ended = read_line(&parameter, line, input->line);
        if (ended && !slp_is_one_of(slp_trim(line, " \t"), "data; end;"))
            slp_note_skipped(raw, slp_after(line, end + 1), input->line);
    }
    if (parameter.numbers.size <= 3 && slp_is_sound(raw)) {
        raw->kind = RAW_REMARK; /* a size, say */
    } else {
        if (!ended)
            slp_fault(raw, raw->line, "the parameter does not end with a semicolon");
        slp_set_triplets(raw, &parameter.numbers,
                         parameter.transposed ? (TripletOrder){1, 0, 2} : (TripletOrder){0, 1, 2},
                         slp_stated_side(reading->stated));
        if (parameter.columns.size > 0 && parameter.numbers.size != 3 * raw->cells.size)
            slp_note(raw, raw->line, "the cells that the table leaves out were taken for blanks");
    }
    RELEASE(reading->budget, parameter.columns);
    RELEASE(reading->budget, parameter.numbers);
    return false;
}

const Format slp_ampl_format = {"AMPL data", "dat", recognises, read_parameter, 0, NULL};
