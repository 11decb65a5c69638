/* The literals of a program, and JSON that is not strict. A program's variables are the names of an
 * object, and the code between them is skipped. */
#include "read/formats/code_line.h"
#include "read/formats/expression.h"
#include "read/formats/names.h"
#include "read/formats/text_form.h"
#include "read/formats/triplets.h"
#include "read/record/matrix.h"
#include "read/record/remarks.h"

#include <stdio.h>

typedef struct {
    LiteralScanner scanner;
    Expression expression;
    Document document;
    Text name;
    Text lead;      /* what stands before the literal on its line */
    Text last_name; /* of the last literal that may be a puzzle */
    Symbols numbers;
    TripletOrder order; /* as the last comment states it */
    size_t gaps;
    bool in_code;    /* more statements may follow */
    bool in_literal; /* a step has ended amid one */
    bool passing;    /* the document has the start of this literal */
    bool in_object, has_puzzle;
} Program;

/* What a literal is made of. */
typedef struct {
    size_t values, cells, blanks, highest, long_strings, names;
    size_t triplets; /* lists of three values */
} Census;

static Census take_census(const Expression *expression) {
    Census census = {0};
    size_t run = 0;
    for (size_t k = 0; k < expression->items.size; ++k) {
        const Item *item = &expression->items.at[k];
        census.names += item->kind == ITEM_NAME;
        census.triplets += item->kind == ITEM_CLOSE && run == 3;
        run = item->kind == ITEM_VALUE ? run + 1 : item->kind == ITEM_NOTHING ? run : 0;
        if (item->kind != ITEM_VALUE)
            continue;
        const Span text = slp_item_text(expression, item);
        const Symbol symbol = slp_field_symbol(text);
        ++census.values;
        census.cells += symbol != SYMBOL_TEXT;
        census.blanks += slp_may_be_blank(symbol);
        census.highest = slp_max_size(census.highest, symbol <= SYMBOL_HUGE ? symbol : 0);
        for (size_t c = 0, usual = 0; symbol == SYMBOL_TEXT && c < text.size; ++c)
            census.long_strings += slp_is_usual(text.at[c]) && ++usual % SUDOLP_MIN_SIDE == 0;
    }
    return census;
}

static void close_object(Program *program, Reading *reading) {
    if (program->in_object)
        slp_close_value(&program->document, reading);
    program->in_object = program->has_puzzle = false;
}

/* A full grid, a solution or rules join the puzzle before them; any other value starts afresh. */
static void announce(Program *program, Reading *reading, Span name, bool full) {
    const uint64_t line = program->expression.open[0].line;
    const NameKind kind = slp_name_kind(name);
    const bool puzzle = kind == NAME_PUZZLE || (kind == NAME_OTHER && !full);
    if (name.size == 0 || (puzzle && program->has_puzzle))
        close_object(program, reading);
    program->passing = true;
    if (name.size == 0)
        return;
    if (!program->in_object)
        slp_open_object(&program->document, reading, line);
    program->in_object = true;
    program->has_puzzle |= puzzle;
    if (puzzle) {
        program->last_name.size = 0;
        slp_append(reading->budget, &program->last_name, slp_text(&program->name));
    }
    slp_name_value(&program->document, reading, name, line);
}

static void read_triplets(Program *program, Reading *reading) {
    const Expression *expression = &program->expression;
    program->numbers.size = 0;
    for (size_t k = 0; k < expression->items.size; ++k)
        if (expression->items.at[k].kind == ITEM_VALUE)
            PUSH(reading->budget, program->numbers,
                 slp_field_symbol(slp_item_text(expression, &expression->items.at[k])));
    close_object(program, reading);
    slp_set_triplets(slp_find_raw(reading, RAW_PUZZLE, expression->open[0].line), &program->numbers,
                     program->order, slp_stated_side(reading->stated));
}

/* Among code, most literals are no puzzles: small lists, tables of indices, grids yet to be filled.
 */
static bool is_mere_code(const Program *program, Census census, NameKind kind) {
    if (!program->in_code || kind == NAME_RULES || kind == NAME_REGIONS ||
        census.long_strings >= SUDOLP_MIN_SIDE - 1)
        return program->expression.computed && census.long_strings == 0 &&
               census.cells < SMALLEST_PUZZLE;
    const bool indices =
        8 * census.blanks < census.cells && census.highest * census.highest > 2 * census.cells;
    return census.cells < SMALLEST_PUZZLE - SUDOLP_MIN_SIDE || (kind == NAME_OTHER && indices) ||
           (program->expression.computed && census.highest == 0);
}

/* A variable such as `thermos` holds a rule's data. */
static void note_plural(Reading *reading, Span name, uint64_t line) {
    if (name.size > 0 && name.at[name.size - 1] == 's')
        slp_note_rule_words(slp_find_raw(reading, RAW_REMARK, line), (Span){name.at, name.size - 1},
                            line);
}

static void end_literal(Program *program, Reading *reading) {
    Expression *expression = &program->expression;
    Span name = slp_text(&program->name);
    const NameKind kind = slp_name_kind(name);
    slp_end_expression(expression, reading->budget);
    if (!program->passing) {
        const Census census = take_census(expression);
        const bool ordered = program->order.row != program->order.column;
        if (census.triplets > 3 && census.names == 0 && census.cells == census.values &&
            8 * (3 * census.triplets) > 7 * census.values && kind != NAME_REGIONS) {
            if (ordered || kind == NAME_PUZZLE || census.triplets > CLASSIC_SIDE ||
                !program->in_code)
                read_triplets(program, reading);
            return;
        }
        if (is_mere_code(program, census, kind)) {
            note_plural(reading, name, expression->open[0].line);
            return;
        }
        if (name.size > 0 && kind == NAME_OTHER && census.names == 0 &&
            census.cells > census.values / 2 && 8 * census.blanks >= census.cells)
            name = (Span){"puzzle", strlen("puzzle")};
        announce(program, reading, name, census.blanks == 0 && census.cells == census.values);
    }
    slp_pass_items(expression, expression->items.size, &program->document, reading);
}

static void begin_literal(Program *program, Reading *reading, Span name) {
    program->name.size = 0;
    slp_append(reading->budget, &program->name, name);
    slp_begin_expression(&program->expression, reading->budget, reading->input.line);
    program->in_code |= name.size > 0;
    program->in_literal = true;
    program->passing = program->scanner.after_close = false;
}

static void skip_remark(Program *program, Reading *reading, Span text, uint64_t line) {
    if (text.size == 0)
        return;
    (void)slp_read_triplet_order(text, &program->order);
    slp_note_rule_words(slp_find_raw(reading, RAW_REMARK, line), text, line);
}

/* The lines that go on with a broken literal are skipped with it, so that it makes one message. */
static void break_literal(Program *program, Reading *reading, uint64_t line, const char *cause) {
    Input *input = &reading->input;
    if (!program->passing)
        close_object(program, reading);
    slp_break_document(&program->document, reading, line, cause);
    program->in_object = program->in_literal = false;
    const bool nested = program->expression.depth > 1 && program->expression.open[1].line < line;
    const bool rows = program->expression.depth > 2 && program->expression.open[1].mark == '[';
    slp_skip_line(input);
    while ((nested || rows) && slp_look_at_line(reading) &&
           slp_among(slp_peek(reading->line, 0), " \t[]})\"'"))
        slp_skip_line(input);
}

static void set_lead(Program *program, Budget *budget, Span line, size_t start) {
    program->lead.size = 0;
    slp_append(budget, &program->lead, slp_trim((Span){line.at, start}, " \t"));
}

/* Rows with no bracket around them go on while the lines start alike, until they make a square.
 * This moves on to the next row, if there is one. */
static bool take_next_row(Program *program, Reading *reading) {
    const Bracket *outer = &program->expression.open[0], *row = outer + 1;
    size_t offset = 0;
    Span line, name;
    if (outer->children == 0 || row->rows || row->largest_end - row->largest != 1 ||
        program->passing || program->expression.items.size <= row->first ||
        program->expression.items.at[row->first].kind != ITEM_LIST ||
        row->children > SUDOLP_MAX_SIDE || outer->children >= row->children ||
        !slp_peek_line(&reading->input, &offset, &line))
        return false;
    if (program->name.size == 0 && slp_look_at_line(reading) &&
        slp_peek(slp_trim(reading->line, " \t"), 0) == row->mark)
        return true;
    const size_t start = slp_find_literal(line, &name);
    if (start == NONE || !slp_is_next_lead(slp_text(&program->lead),
                                           slp_trim((Span){line.at, start}, " \t"), name.size > 0))
        return false;
    set_lead(program, reading->budget, line, start);
    slp_skip(&reading->input, start);
    return true;
}

/* Whether an open literal is so far code with no sign of a grid, which need not be understood. */
static bool is_formula(const Program *program) {
    const Expression *expression = &program->expression;
    if (!program->in_code || program->passing || expression->depth == 1 ||
        expression->items.size >= CLASSIC_CELLS)
        return false;
    const Census census = take_census(expression);
    return census.values > 0 && census.long_strings == 0 && census.blanks < SUDOLP_MIN_SIDE;
}

/* In `f(i % 3)` or `a[i // 3]`, what looks like a comment closes a bracket. */
static bool is_operator(Span comment) {
    size_t depth = 0;
    for (size_t k = 0; k < comment.size && slp_among(comment.at[0], "%/"); ++k) {
        depth += slp_among(comment.at[k], "([");
        if (slp_among(comment.at[k], ")]") && depth-- == 0)
            return true;
    }
    return false;
}

/* False once the literal has ended. */
static bool read_token(Program *program, Reading *reading) {
    Expression *expression = &program->expression;
    const LiteralToken token = slp_next_literal(&program->scanner, &reading->input);
    const bool outside = expression->depth == 1;
    const char *cause = NULL;
    char message[MESSAGE_SIZE];
    if (token.kind == LITERAL_FAULT) {
        (void)snprintf(message, sizeof message, "%.*s", (int)token.text.size, token.text.at);
        cause = message;
    } else if (token.kind == LITERAL_END && !outside) {
        break_literal(program, reading, expression->open[1].line, "a bracket is not closed");
        return false;
    } else if (token.kind == LITERAL_COMMENT && is_operator(token.text) && is_formula(program)) {
        return program->in_literal = false;
    } else if (token.kind == LITERAL_COMMENT) {
        skip_remark(program, reading, token.text, token.line);
    } else if (outside && token.kind == LITERAL_NAME) {
        if (!slp_is_one_of(token.text, "dtype")) {
            end_literal(program, reading);
            begin_literal(program, reading, token.text);
        }
    } else if (outside && (token.kind == LITERAL_END ||
                           (token.kind == LITERAL_LINE_END && !take_next_row(program, reading)))) {
        end_literal(program, reading);
        return program->in_literal = false;
    } else {
        cause = slp_add_token(expression, reading->budget, token);
    }
    if (cause != NULL && token.kind == LITERAL_CLOSE && program->name.size > 0 &&
        slp_name_kind(slp_text(&program->name)) == NAME_OTHER && is_formula(program) &&
        expression->open[1].mark == '(') {
        slp_skip_line(&reading->input);
        program->in_literal = false;
    } else if (cause != NULL) {
        break_literal(program, reading, token.line, cause);
    }
    return cause == NULL;
}

static void read_literal(Program *program, Reading *reading) {
    Expression *expression = &program->expression;
    for (size_t k = 0; k < MAX_CELLS && !slp_failed(reading->budget); ++k) {
        if (!read_token(program, reading))
            return;
        if (!slp_expression_is_full(expression))
            continue;
        if (!program->passing)
            announce(program, reading, slp_text(&program->name), false);
        slp_pass_items(expression, (expression->items.size + 1) / 2, &program->document, reading);
        return;
    }
}

static bool recognises(Reading *reading, Span line) {
    TripletOrder order;
    Span name;
    size_t offset = 0;
    if (slp_find_literal(line, &name) != NONE || slp_starts_program(line))
        return true;
    if (!slp_among(slp_peek(line, 0), "#%/") || !slp_read_triplet_order(line, &order))
        return false;
    (void)slp_peek_line(&reading->input, &offset, &line);
    return !slp_peek_line(&reading->input, &offset, &line) ||
           !slp_is_digit(slp_peek(slp_trim(line, " \t"), 0)); /* or else the triplets are bare */
}

/* Starts a literal, or skips a line of code. False if the line is no part of the program. */
static bool read_line(Program *program, Reading *reading) {
    Input *input = &reading->input;
    size_t offset = 0;
    Span line, name;
    if (!slp_peek_line(input, &offset, &line) ||
        (!reading->starting && slp_find_statement(slp_trim(line, " \t")) == 0))
        return false;
    if (slp_changes_variable(line, slp_text(&program->last_name)))
        slp_note(slp_find_raw(reading, RAW_REMARK, input->line), input->line,
                 "'%s' changes the puzzle, and was skipped", slp_quote(line).text);
    size_t start = slp_find_literal(line, &name);
    if (start == NONE && reading->starting && slp_find_literal(reading->line, &name) != NONE)
        start = 0; /* it shows only when folded */
    program->gaps = slp_trim(line, " \t").size == 0 ? program->gaps + 1 : 0;
    if (start != NONE) {
        skip_remark(program, reading, (Span){line.at, start}, input->line);
        begin_literal(program, reading, name);
        set_lead(program, reading->budget, line, start);
        slp_skip(input, start);
        return true;
    }
    if (program->gaps > 2 || (program->gaps == 0 && !reading->starting && !slp_is_plain_code(line)))
        return false;
    program->in_code = true;
    if (program->gaps == 0 && !slp_among(slp_peek(slp_trim(line, " \t"), 0), "#%/"))
        slp_note_rule_words(slp_find_raw(reading, RAW_REMARK, input->line), line, input->line);
    else
        skip_remark(program, reading, line, input->line);
    slp_skip_line(input);
    return true;
}

static bool read_program(Reading *reading, void *state) {
    Program *program = state;
    if (reading->starting) {
        program->order = (TripletOrder){0};
        program->in_code = program->in_literal = false;
        program->gaps = program->last_name.size = 0;
    }
    const bool goes_on = program->in_literal || read_line(program, reading);
    if (program->in_literal)
        read_literal(program, reading);
    if (goes_on && (program->in_literal || program->in_code))
        return true;
    close_object(program, reading);
    return false;
}

static void release(Budget *budget, void *state) {
    Program *program = state;
    RELEASE(budget, program->scanner.text);
    RELEASE(budget, program->expression.items);
    RELEASE(budget, program->expression.texts);
    RELEASE(budget, program->name);
    RELEASE(budget, program->lead);
    RELEASE(budget, program->last_name);
    RELEASE(budget, program->numbers);
    slp_release_document(budget, &program->document);
}

const Format slp_program_format = {"a program's literals",
                                   "py js mjs ts c h cc cpp cs java m jl r dzn mzn",
                                   recognises,
                                   read_program,
                                   sizeof(Program),
                                   release};
