#include "read/record/dispatch.h"

#include "read/record/assemble.h"

#include <stdlib.h>

enum {
    DEEPEST_FIELD = 3 /* a string in a script in a page */
};

static void *take_zeroed(Budget *budget, size_t size) {
    void *memory = calloc(1, size);
    if (memory == NULL)
        budget->state = MEMORY_EXHAUSTED;
    return memory;
}

/* False at the end of the input. The table's last format recognises every line. */
static bool choose_format(Reading *reading) {
    if (!slp_look_at_line(reading))
        return false;
    size_t k = 0;
    while (reading->formats[k + 1] != NULL &&
           !reading->formats[k]->recognises(reading, reading->line))
        ++k;
    if (reading->states[k] == NULL && reading->formats[k]->state_size > 0)
        reading->states[k] = take_zeroed(reading->budget, reading->formats[k]->state_size);
    reading->format = k;
    reading->starting = true;
    return !slp_failed(reading->budget);
}

static bool has_failed(const Reading *reading) {
    return reading->input.failed || slp_failed(reading->budget);
}

RawPuzzle *slp_next_raw(Reading *reading) {
    while (reading != NULL && !has_failed(reading)) {
        RawPuzzle *raw = slp_dequeue(&reading->assembly.ready);
        if (raw != NULL)
            return raw;
        if ((raw = slp_dequeue(&reading->found)) != NULL) {
            slp_assemble(reading, raw);
        } else if (slp_answer_is_due(reading)) {
            slp_close_puzzle(reading);
        } else if (reading->format != NONE || choose_format(reading)) {
            const size_t k = reading->format;
            if (!reading->formats[k]->read(reading, reading->states[k]))
                reading->format = NONE;
            reading->starting = false;
        } else if (!has_failed(reading) && !slp_end_assembly(reading)) {
            break;
        }
    }
    return NULL;
}

Reading *slp_open_field(Reading *outer, Span text, uint64_t line, bool one_line,
                        Expectation expectation) {
    Reading *inner = outer->inner;
    if (inner == NULL) {
        inner = outer->inner = take_zeroed(outer->budget, sizeof *inner);
        if (inner == NULL)
            return NULL;
        inner->stated = outer->stated;
        inner->budget = inner->input.budget = outer->budget;
        inner->pool = outer->pool;
        inner->formats = outer->formats;
        inner->depth = outer->depth + 1;
        inner->format = NONE;
        inner->input.ended = true;
    }
    for (RawPuzzle *raw; (raw = slp_next_raw(inner)) != NULL;)
        slp_drop_raw(inner->pool, raw); /* so that no format is left halfway */
    const bool refused = inner->depth > DEEPEST_FIELD || text.size > LONGEST_LINE;
    slp_input_from_text(&inner->input, refused ? (Span){NULL, 0} : text, line,
                        one_line || outer->input.one_line);
    inner->expectation = expectation;
    if (refused)
        slp_fault(slp_find_raw(inner, RAW_PUZZLE, line), line, "%s",
                  text.size > LONGEST_LINE ? LINE_TOO_LONG
                                           : "documents are nested in too many strings");
    return inner;
}

void slp_release_reading(Reading *reading) {
    for (Reading *next = reading; next != NULL;) {
        Reading *level = next;
        for (size_t k = 0; level->formats[k] != NULL; ++k) {
            if (level->states[k] != NULL && level->formats[k]->release != NULL)
                level->formats[k]->release(level->budget, level->states[k]);
            free(level->states[k]);
        }
        RELEASE(level->budget, level->folded);
        RELEASE(level->budget, level->input.window);
        next = level->inner;
        if (level != reading)
            free(level);
    }
}
