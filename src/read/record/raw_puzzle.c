#include "read/record/raw_puzzle.h"

#include "read/text/fold.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

/* Field by field, since a list of puzzles does this for each line. */
static void clear(RawPuzzle *raw) {
    RawVariant *variant = &raw->variant;
    raw->fault[0] = '\0';
    raw->found = raw->side = raw->frame_rows = raw->frame_columns = raw->more_notes = 0;
    raw->cells.size = raw->solution.size = raw->marks.size = raw->id.size = raw->notes.size = 0;
    raw->numbered = raw->classic = raw->in_rows = raw->has_clues_key = raw->in_comment = false;
    raw->row_lines.size = 0;
    raw->next = NULL;
    variant->line = variant->regions_line = 0;
    variant->rules = 0;
    variant->box_rows = variant->box_columns = 0;
    variant->label_fields.size = variant->label_characters.size = 0;
    variant->cages = variant->stated.size = variant->numbers.size = variant->places.size = 0;
}

RawPuzzle *slp_new_raw(RawPool *pool, RawKind kind, uint64_t line) {
    RawPuzzle *raw = pool->free;
    if (raw != NULL) {
        pool->free = raw->next;
    } else if ((raw = calloc(1, sizeof *raw)) != NULL) {
        raw->sister = pool->all;
        pool->all = raw;
    } else {
        pool->budget->state = MEMORY_EXHAUSTED;
        raw = &pool->spare;
    }
    clear(raw);
    raw->budget = pool->budget;
    raw->kind = kind;
    raw->line = line;
    return raw;
}

void slp_drop_raw(RawPool *pool, RawPuzzle *raw) {
    if (raw == NULL || raw == &pool->spare)
        return;
    raw->next = pool->free;
    pool->free = raw;
}

void slp_free_raw_pool(RawPool *pool) {
    Budget *budget = pool->budget;
    while (pool->all != NULL) {
        RawPuzzle *raw = pool->all;
        pool->all = raw->sister;
        RELEASE(budget, raw->cells);
        RELEASE(budget, raw->solution);
        RELEASE(budget, raw->marks);
        RELEASE(budget, raw->row_lines);
        RELEASE(budget, raw->id);
        RELEASE(budget, raw->notes);
        RELEASE(budget, raw->variant.label_fields);
        RELEASE(budget, raw->variant.label_characters);
        RELEASE(budget, raw->variant.stated);
        RELEASE(budget, raw->variant.numbers);
        RELEASE(budget, raw->variant.places);
        free(raw);
    }
    pool->free = NULL;
}

void slp_fault(RawPuzzle *raw, uint64_t line, const char *format, ...) {
    if (!slp_is_sound(raw))
        return;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(raw->fault, sizeof raw->fault, format, arguments);
    va_end(arguments);
    raw->line = line;
}

void slp_add_note(RawPuzzle *raw, const Note *note) {
    for (size_t k = 0; k < raw->notes.size; ++k)
        if (raw->notes.at[k].line == note->line && strcmp(raw->notes.at[k].text, note->text) == 0)
            return;
    if (raw->notes.size < MOST_NOTES)
        PUSH(raw->budget, raw->notes, *note);
    else
        ++raw->more_notes;
}

void slp_note(RawPuzzle *raw, uint64_t line, const char *format, ...) {
    Note note = {.line = line};
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(note.text, sizeof note.text, format, arguments);
    va_end(arguments);
    slp_add_note(raw, &note);
}

/* Takes whole characters off the front of `text` while they fit in `room` bytes. */
static size_t take_printable(Span *text, char *bytes, size_t room) {
    size_t size = 0;
    while (text->size > 0) {
        char encoded[LONGEST_CHARACTER];
        uint32_t code = 0;
        const size_t taken = slp_decode_character(*text, &code);
        const bool control = code < ' ' || (code > FOREIGN && code < 0xA0);
        const size_t length = slp_encode_character(control           ? ' '
                                                   : code == FOREIGN ? '?'
                                                                     : code,
                                                   encoded);
        if (size + length > room)
            break;
        memcpy(bytes + size, encoded, length);
        size += length;
        *text = slp_after(*text, taken);
    }
    return size;
}

void slp_set_id(RawPuzzle *raw, Span text) {
    text = slp_trim(text, " \t\n");
    raw->id.size = 0;
    if (text.size > 0 && RESERVE(raw->budget, raw->id, LONGEST_ID))
        raw->id.size = take_printable(&text, raw->id.at, LONGEST_ID);
}

Quote slp_quote(Span text) {
    Quote quote = {{0}};
    text = slp_trim(text, " \t\n");
    const size_t size = take_printable(&text, quote.text, sizeof quote.text - sizeof "...");
    if (text.size > 0)
        memcpy(quote.text + size, "...", sizeof "...");
    return quote;
}

void slp_append_symbols(RawPuzzle *raw, Symbols *target, const Symbol *symbols, size_t count) {
    if (count == 0 || !RESERVE(raw->budget, *target, target->size + count))
        return;
    memcpy(target->at + target->size, symbols, count * sizeof *symbols);
    target->size += count;
}
