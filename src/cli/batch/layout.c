#include "cli/batch/layout.h"

#include "cli/batch/job.h"
#include "cli/batch/notes.h"
#include "cli/batch/report.h"
#include "cli/options/puzzle_argument.h"
#include "cli/platform/platform.h"

#include <errno.h>
#include <string.h>

typedef struct {
    const char *name;
    FILE *file;       /* or NULL, and then */
    const char *rest; /* the text that has not been read */
    Text message;
} Source;

static bool read_source(void *context, char *bytes, size_t capacity, size_t *count) {
    Source *source = context;
    if (source->file != NULL) {
        *count = fread(bytes, 1, capacity, source->file);
        return ferror(source->file) == 0;
    }
    for (*count = 0; *count < capacity && *source->rest != '\0';)
        bytes[(*count)++] = *source->rest++;
    return true;
}

static bool refuse(Source *source, uint64_t line, const char *cause, const char *detail) {
    report_place(&source->message, &(Job){.source = source->name, .line = line});
    text_add(&source->message, cause);
    text_add_escaped(&source->message, detail, ESCAPE_TERMINAL);
    text_add(&source->message, "\n");
    return false;
}

static void add_notes(Source *source, const sudolp_record *record) {
    const Job place = {.source = source->name, .line = record->line};
    const size_t side = sudolp_puzzle_side(record->puzzle);
    bool has_clues = sudolp_puzzle_candidates(record->puzzle) != NULL;
    for (size_t cell = 0; cell < side * side; ++cell)
        has_clues |= sudolp_puzzle_clues(record->puzzle)[cell] != 0;
    report_notes(&source->message, &place, record->notes, "");
    if (has_clues)
        report_notes(&source->message, &place, "only its rules are kept, and not its clues", "");
}

static bool take_layout(Source *source, sudolp_reader *reader, bool quiet, sudolp_puzzle **layout) {
    for (;;) {
        const sudolp_record *record = NULL;
        sudolp_error error = sudolp_reader_next(reader, &record);
        if (error != SUDOLP_OK)
            return refuse(source, 0, sudolp_error_text(error), "");
        if (record == NULL)
            return *layout != NULL ||
                   refuse(source, 0, "no layout found; its statements end with 'clues: none'", "");
        if (record->puzzle == NULL)
            return refuse(source, record->line, "invalid: ", record->message);
        if (*layout != NULL)
            return refuse(source, record->line, "a second layout: generate takes one", "");
        error = sudolp_puzzle_copy(record->puzzle, layout);
        if (error != SUDOLP_OK)
            return refuse(source, 0, sudolp_error_text(error), "");
        if (!quiet)
            add_notes(source, record);
    }
}

static bool open_source(Source *source) {
    if (platform_inspect(source->name).kind == PATH_MISSING && looks_like_puzzle(source->name)) {
        source->rest = source->name;
        source->name = "argument";
        return true;
    }
    source->file = strcmp(source->name, "-") == 0 ? stdin : fopen(source->name, "rb");
    if (source->file != NULL)
        return true;
    const char *cause = strerror(errno);
    if (strspn(source->name, "0123456789") == strlen(source->name))
        cause = "there is no such layout; --count N makes N puzzles";
    return refuse(source, 0, "cannot open: ", cause);
}

sudolp_puzzle *read_layout(const Settings *settings) {
    Source source = {.name = settings->inputs[0]};
    sudolp_reader *reader = NULL;
    sudolp_puzzle *layout = NULL;
    bool sound = open_source(&source);
    if (sound) {
        const sudolp_error error = new_reader(settings, read_source, &source, &reader);
        sound = error == SUDOLP_OK ? take_layout(&source, reader, settings->quiet, &layout)
                                   : refuse(&source, 0, sudolp_error_text(error), "");
    }
    (void)fputs(text_string(&source.message), stderr);
    text_free(&source.message);
    sudolp_reader_free(reader);
    if (source.file != NULL && source.file != stdin)
        (void)fclose(source.file);
    if (!sound)
        sudolp_puzzle_free(layout);
    return sound ? layout : NULL;
}
