/* The public reader: the table of formats finds raw puzzles, and each is decoded into a record. */
#include "read/formats/table.h"
#include "read/record/decode.h"
#include "read/record/dispatch.h"

#include <stdio.h>
#include <stdlib.h>

struct sudolp_reader {
    Budget budget;
    Decoder decoder;
    Stated stated;
    RawPool pool;
    Reading reading;
    RawPuzzle *raw; /* of the last record */
    sudolp_puzzle *puzzle;
    uint8_t solution[MAX_CELLS];
    char id[LONGEST_ID + 1];
    sudolp_record record;
};

sudolp_error sudolp_reader_new(sudolp_read_fn *read, void *context, sudolp_reader **reader) {
    *reader = NULL;
    if (read == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    sudolp_reader *made = calloc(1, sizeof *made);
    if (made == NULL)
        return SUDOLP_ERROR_MEMORY;
    made->decoder.read = read;
    made->decoder.context = context;
    made->pool.budget = &made->budget;
    made->reading =
        (Reading){.input = {.budget = &made->budget, .decoder = &made->decoder, .line = 1},
                  .stated = &made->stated,
                  .budget = &made->budget,
                  .pool = &made->pool,
                  .formats = slp_formats,
                  .format = NONE};
    const sudolp_error error = sudolp_puzzle_new(3, 3, &made->puzzle);
    if (error == SUDOLP_OK)
        *reader = made;
    else
        sudolp_reader_free(made);
    return error;
}

void sudolp_reader_free(sudolp_reader *reader) {
    if (reader == NULL)
        return;
    slp_release_reading(&reader->reading);
    slp_free_raw_pool(&reader->pool);
    sudolp_puzzle_free(reader->puzzle);
    free(reader);
}

sudolp_error sudolp_reader_set_box(sudolp_reader *reader, size_t rows, size_t columns) {
    const sudolp_error error = slp_puzzle_reset(reader->puzzle, rows, columns);
    if (error == SUDOLP_OK) {
        reader->stated.box_rows = rows;
        reader->stated.box_columns = columns;
    }
    return error;
}

sudolp_error sudolp_reader_set_size(sudolp_reader *reader, size_t side) {
    if (side < SUDOLP_MIN_SIDE || side > SUDOLP_MAX_SIDE)
        return SUDOLP_ERROR_ARGUMENT;
    reader->stated.side = side;
    return SUDOLP_OK;
}

sudolp_error sudolp_reader_set_alphabet(sudolp_reader *reader, const char *name) {
    if (name == NULL || !slp_state_alphabet(&reader->stated, name))
        return SUDOLP_ERROR_ARGUMENT;
    return SUDOLP_OK;
}

sudolp_error sudolp_reader_set_rules(sudolp_reader *reader, unsigned rules) {
    if (rules > ALL_RULES)
        return SUDOLP_ERROR_ARGUMENT;
    reader->stated.rules = rules;
    return SUDOLP_OK;
}

void sudolp_reader_expect_answers(sudolp_reader *reader, bool answers) {
    reader->stated.answers = answers;
}

void sudolp_reader_set_strict(sudolp_reader *reader, bool strict) {
    reader->stated.strict = strict;
}

sudolp_error sudolp_reader_next(sudolp_reader *reader, const sudolp_record **record) {
    sudolp_puzzle *puzzle = reader->puzzle;
    *record = NULL;
    slp_drop_raw(&reader->pool, reader->raw);
    RawPuzzle *raw = reader->raw = slp_next_raw(&reader->reading);
    const sudolp_error error =
        raw != NULL ? slp_decode_puzzle(raw, &reader->stated, puzzle, reader->solution) : SUDOLP_OK;
    if (slp_failed(&reader->budget) || error == SUDOLP_ERROR_MEMORY)
        return SUDOLP_ERROR_MEMORY;
    if (raw == NULL)
        return reader->reading.input.failed ? SUDOLP_ERROR_INPUT : SUDOLP_OK;
    memcpy(reader->id, slp_text(&raw->id).at, raw->id.size);
    reader->id[raw->id.size] = '\0';
    reader->record = (sudolp_record){raw->line, NULL, NULL, raw->fault, reader->id, ""};
    if (error == SUDOLP_OK) {
        reader->record.puzzle = puzzle;
        reader->record.solution = raw->solution.size > 0 ? reader->solution : NULL;
        reader->record.notes = slp_puzzle_notes(puzzle);
        if (raw->solution.size > 0 && reader->stated.answers)
            memcpy(puzzle->clues.at, reader->solution, puzzle->cells);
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
