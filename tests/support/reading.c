#include "support/reading.h"

#include "support/capture.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool read_trickle(void *context, char *bytes, size_t capacity, size_t *count) {
    Trickle *source = context;
    for (*count = 0; *count < capacity && *count < source->step && *source->rest != '\0'; ++*count)
        bytes[*count] = *source->rest++;
    return *count > 0 || !source->fails;
}

static void put(Capture *output, const char *text) {
    assert_true(capture(output, text, strlen(text)));
}

static void put_between(Capture *output, const char *open, const char *text, const char *close) {
    if (text == NULL || text[0] == '\0')
        return;
    put(output, open);
    put(output, text);
    put(output, close);
}

/* A line end follows each record, so that '~' can stop there. */
static void describe(const sudolp_record *record, Capture *output) {
    const sudolp_puzzle *puzzle = record->puzzle;
    char line[32];
    (void)snprintf(line, sizeof line, "%u:", (unsigned)record->line);
    put(output, line);
    put(output, record->message);
    if (puzzle != NULL) {
        Capture variant = {0};
        assert_ok(sudolp_write_grid(puzzle, sudolp_puzzle_clues(puzzle), SUDOLP_STYLE_STANDARD,
                                    capture, output));
        if (record->solution != NULL) {
            put(output, "=");
            assert_ok(sudolp_write_grid(puzzle, record->solution, SUDOLP_STYLE_STANDARD, capture,
                                        output));
        }
        assert_ok(sudolp_write_variant(puzzle, capture, &variant));
        put_between(output, "{", variant.text, "}");
        put_between(output, "<", record->id, ">");
        put_between(output, "[", record->notes, "]");
        free(variant.text);
    }
    put(output, "\n");
}

static bool matches(const char *text, const char *wanted) {
    const char *retry_text = NULL, *retry_wanted = NULL;
    while (*text != '\0') {
        if (*wanted == '~') {
            retry_wanted = ++wanted;
            retry_text = text;
        } else if (*wanted == (*text == '\n' ? ' ' : *text)) {
            retry_text = *text == '\n' ? NULL : retry_text;
            ++text, ++wanted;
        } else if (retry_text != NULL && *retry_text != '\n') {
            text = ++retry_text;
            wanted = retry_wanted;
        } else {
            return false;
        }
    }
    return *wanted == '\0';
}

void expect_read_with(ReaderSettings settings, const char *text, const char *wanted) {
    for (size_t step = strlen(text) > 100000 ? 2401 : 1; step < 200000; step *= 7) {
        Trickle source = {text, step, false};
        Capture output = {0};
        sudolp_reader *reader = NULL;
        const sudolp_record *record = NULL;
        put(&output, "");
        assert_ok(sudolp_reader_new(read_trickle, &source, &reader));
        if (settings.side != 0)
            assert_ok(sudolp_reader_set_size(reader, settings.side));
        if (settings.alphabet != NULL)
            assert_ok(sudolp_reader_set_alphabet(reader, settings.alphabet));
        sudolp_reader_expect_answers(reader, settings.answers);
        sudolp_reader_set_strict(reader, settings.strict);
        do {
            assert_ok(sudolp_reader_next(reader, &record));
            if (record != NULL)
                describe(record, &output);
        } while (record != NULL);
        sudolp_reader_free(reader);
        if (!matches(output.text, wanted))
            fail_msg("in reads of %u bytes,\n%.400s\ngave\n%.400sand not\n%.400s", (unsigned)step,
                     text, output.text, wanted);
        free(output.text);
    }
}

void expect_read(const char *text, const char *wanted) {
    expect_read_with((ReaderSettings){0}, text, wanted);
}
