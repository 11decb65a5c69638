/* The public reader: it joins the stages, and gives each record its boxes. */
#include "read/alphabet.h"
#include "read/groups.h"

#include <stdio.h>
#include <stdlib.h>

struct sudolp_reader {
    Groups groups;
    size_t box_rows, box_columns; /* 0 unless stated */
    unsigned rules;
    sudolp_puzzle *puzzle;
    uint8_t solution[MAX_CELLS];
    sudolp_record record;
};

sudolp_error sudolp_reader_new(sudolp_read_fn *read, void *context, sudolp_reader **reader) {
    *reader = NULL;
    if (read == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    *reader = calloc(1, sizeof **reader);
    if (*reader == NULL)
        return SUDOLP_ERROR_MEMORY;
    Decoder *decoder = &(*reader)->groups.records.items.lines.decoder;
    decoder->read = read;
    decoder->context = context;
    const sudolp_error error = sudolp_puzzle_new(3, 3, &(*reader)->puzzle);
    if (error != SUDOLP_OK) {
        sudolp_reader_free(*reader);
        *reader = NULL;
    }
    return error;
}

void sudolp_reader_free(sudolp_reader *reader) {
    if (reader == NULL)
        return;
    slp_items_free(&reader->groups.records.items);
    sudolp_puzzle_free(reader->puzzle);
    free(reader);
}

sudolp_error sudolp_reader_set_box(sudolp_reader *reader, size_t rows, size_t columns) {
    const sudolp_error error = slp_puzzle_reset(reader->puzzle, rows, columns);
    if (error == SUDOLP_OK) {
        reader->box_rows = rows;
        reader->box_columns = columns;
    }
    return error;
}

sudolp_error sudolp_reader_set_size(sudolp_reader *reader, size_t side) {
    if (side < SUDOLP_MIN_SIDE || side > SUDOLP_MAX_SIDE)
        return SUDOLP_ERROR_ARGUMENT;
    reader->groups.records.stated.side = side;
    return SUDOLP_OK;
}

sudolp_error sudolp_reader_set_alphabet(sudolp_reader *reader, const char *name) {
    if (name == NULL || !slp_state_alphabet(&reader->groups.records.stated, name))
        return SUDOLP_ERROR_ARGUMENT;
    return SUDOLP_OK;
}

sudolp_error sudolp_reader_set_rules(sudolp_reader *reader, unsigned rules) {
    if (rules > ALL_RULES)
        return SUDOLP_ERROR_ARGUMENT;
    reader->rules = rules;
    return SUDOLP_OK;
}

void sudolp_reader_expect_answers(sudolp_reader *reader, bool answers) {
    reader->groups.records.stated.answers = answers;
}

/* The rows of a box, or 0 with a message in the draft. A jigsaw's answer may have any side. */
static size_t choose_box_rows(const sudolp_reader *reader, Draft *draft) {
    const Stated *stated = &reader->groups.records.stated;
    const Form *form = &draft->form;
    const size_t side = draft->side;
    if (stated->side != 0 && stated->side != side) {
        (void)snprintf(draft->message, MESSAGE_SIZE, "the side is %zu, but --size is %zu", side,
                       stated->side);
        return 0;
    }
    const size_t height = form->box_rows != 0 ? form->box_rows : reader->box_rows;
    const size_t width = form->box_rows != 0 ? form->box_columns : reader->box_columns;
    if (height * width == side)
        return height;
    const size_t rows = slp_default_box_rows(side);
    if (height != 0)
        (void)snprintf(draft->message, MESSAGE_SIZE, "%zux%zu boxes do not fit a grid of side %zu",
                       height, width, side);
    else if (rows == 1 && form->regions.line == 0 && !stated->answers)
        (void)snprintf(draft->message, MESSAGE_SIZE,
                       "a grid of side %zu has no boxes; for a Latin square use --box 1x%zu", side,
                       side);
    else
        return rows;
    return 0;
}

static void decode_classic(const char *restrict digits, uint8_t *restrict grid) {
    for (size_t cell = 0; cell < CLASSIC_CELLS; ++cell)
        grid[cell] = (uint8_t)(digits[cell] == '.' ? 0 : digits[cell] - '0');
}

static bool decode_draft(sudolp_reader *reader, Draft *draft) {
    const Stated *stated = &reader->groups.records.stated;
    sudolp_puzzle *puzzle = reader->puzzle;
    if (draft->digits != NULL && stated->first == '\0' && stated->symbols[0] == '\0') {
        decode_classic(draft->digits, puzzle->clues.at);
        return true;
    }
    slp_draft_keep_digits(draft);
    if (draft->numbered) {
        for (size_t cell = 0; cell < puzzle->cells; ++cell)
            puzzle->clues.at[cell] = (uint8_t)draft->cells[cell];
        return slp_choose_alphabet(puzzle, stated, draft->cells, 0, draft->message);
    }
    const size_t count = (draft->paired ? 2 : 1) * puzzle->cells;
    if (!slp_choose_alphabet(puzzle, stated, draft->cells, count, draft->message) ||
        !slp_decode_grid(puzzle, draft->cells, puzzle->clues.at, draft->message))
        return false;
    if (!draft->paired)
        return true;
    if (slp_decode_grid(puzzle, draft->cells + puzzle->cells, reader->solution, draft->message) &&
        memchr(reader->solution, 0, puzzle->cells) == NULL)
        return true;
    slp_draft_fault(
        draft, draft->role == ROLE_PLAIN
                   ? "the second grid on the line is not a full solution; give one puzzle a line"
                   : "the solution beside the puzzle is not a full grid");
    return false;
}

static sudolp_error set_marks(sudolp_puzzle *puzzle, const Draft *draft) {
    sudolp_error error = SUDOLP_OK;
    for (size_t cell = 0; draft->marked && cell < puzzle->cells && error == SUDOLP_OK; ++cell)
        error = sudolp_puzzle_set_candidates(puzzle, cell, draft->marks[cell]);
    return error;
}

/* SUDOLP_ERROR_INPUT leaves the cause in the draft or in its form. */
static sudolp_error build_puzzle(sudolp_reader *reader, Draft *draft) {
    sudolp_puzzle *puzzle = reader->puzzle;
    Form *form = &draft->form;
    const bool sound = draft->message[0] == '\0' && form->fault[0] == '\0';
    const size_t rows = sound ? choose_box_rows(reader, draft) : 0;
    if (rows == 0)
        return SUDOLP_ERROR_INPUT;
    sudolp_error error = slp_puzzle_reset(puzzle, rows, draft->side / rows);
    if (error == SUDOLP_OK)
        error = set_marks(puzzle, draft);
    if (error != SUDOLP_OK)
        return error;
    puzzle->box_assumed =
        reader->box_rows == 0 && form->box_rows == 0 && rows * rows != draft->side;
    if (!decode_draft(reader, draft))
        return SUDOLP_ERROR_INPUT;
    form->rules |= reader->rules;
    return form->line != 0 || form->rules != 0 ? slp_apply_form(form, puzzle) : SUDOLP_OK;
}

sudolp_error sudolp_reader_next(sudolp_reader *reader, const sudolp_record **record) {
    Draft *draft = slp_next_puzzle(&reader->groups);
    *record = NULL;
    if (draft == NULL)
        return reader->groups.records.items.lines.error;
    const sudolp_error error = build_puzzle(reader, draft);
    if (error != SUDOLP_OK && error != SUDOLP_ERROR_INPUT)
        return error;
    const Form *form = &draft->form;
    reader->record = (sudolp_record){draft->line, NULL, NULL, draft->message};
    if (error == SUDOLP_OK) {
        reader->record.puzzle = reader->puzzle;
        reader->record.solution = draft->paired ? reader->solution : NULL;
        if (draft->paired && reader->groups.records.stated.answers)
            memcpy(reader->puzzle->clues.at, reader->solution, reader->puzzle->cells);
    } else if (form->fault[0] != '\0') {
        reader->record.line = form->line != 0 ? form->line : draft->line;
        reader->record.message = form->fault;
    }
    *record = &reader->record;
    return SUDOLP_OK;
}

static bool read_span(void *context, char *bytes, size_t capacity, size_t *count) {
    Span *rest = context;
    *count = slp_min_size(capacity, rest->size);
    memcpy(bytes, rest->at, *count);
    *rest = (Span){rest->at + *count, rest->size - *count};
    return true;
}

static sudolp_error read_only_puzzle(sudolp_reader *reader, sudolp_puzzle **puzzle,
                                     const char **cause) {
    const sudolp_record *record = NULL;
    sudolp_error error = SUDOLP_OK;
    while ((error = sudolp_reader_next(reader, &record)) == SUDOLP_OK && record != NULL) {
        if (record->puzzle == NULL || *puzzle != NULL) {
            *cause = record->puzzle == NULL ? record->message : "more than one puzzle";
            return SUDOLP_ERROR_INPUT;
        }
        error = sudolp_puzzle_copy(record->puzzle, puzzle);
        if (error != SUDOLP_OK)
            return error;
    }
    if (error != SUDOLP_OK || *puzzle != NULL)
        return error;
    *cause = "no puzzle found";
    return SUDOLP_ERROR_INPUT;
}

sudolp_error sudolp_puzzle_parse(const char *text, sudolp_puzzle **puzzle, char *message,
                                 size_t size) {
    Span rest = {text, text != NULL ? strlen(text) : 0};
    sudolp_reader *reader = NULL;
    const char *cause = NULL;
    *puzzle = NULL;
    sudolp_error error =
        text != NULL ? sudolp_reader_new(read_span, &rest, &reader) : SUDOLP_ERROR_ARGUMENT;
    if (error == SUDOLP_OK)
        error = read_only_puzzle(reader, puzzle, &cause);
    if (error != SUDOLP_OK) {
        (void)snprintf(message, size, "%s", cause != NULL ? cause : sudolp_error_text(error));
        sudolp_puzzle_free(*puzzle);
        *puzzle = NULL;
    }
    sudolp_reader_free(reader);
    return error;
}
