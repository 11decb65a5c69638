#include "cli/batch/records.h"

#include "cli/batch/job.h"
#include "cli/batch/progress.h"
#include "cli/batch/queue.h"
#include "cli/batch/solution_files.h"
#include "cli/batch/typing.h"
#include "cli/options/settings.h"
#include "cli/options/suggestions.h"
#include "cli/output/text.h"
#include "cli/platform/platform.h"
#include "cli/platform/signals.h"

#include <errno.h>
#include <string.h>

typedef struct {
    Batch *batch;
    const char *name;
    FILE *file;       /* or, if that is NULL, */
    const char *text; /* what is left of an argument */
    sudolp_reader *reader;
    Typing *typing; /* NULL unless it is a terminal */
    int cause;      /* errno after a failed read */
    bool started;   /* some bytes have been read */
    bool answers;   /* it is a .solution file */
    bool may_wait;  /* it is not a regular file */
    bool failed;
} Source;

static bool read_bytes(void *context, char *bytes, size_t capacity, size_t *count) {
    Source *source = context;
    if (source->file == NULL) {
        for (*count = 0; *count < capacity && *source->text != '\0'; ++*count)
            bytes[*count] = *source->text++;
    } else if (source->typing != NULL && typing_is_over(source->typing)) {
        *count = 0;
    } else {
        Batch *batch = source->batch;
        if (source->may_wait)
            batch_await(batch, source->file);
        if (!source->answers)
            capacity = progress_before_read(&batch->progress, capacity);
        if (batch_is_over(batch) || !platform_read(source->file, bytes, capacity, count)) {
            source->cause = errno;
            return false;
        }
        batch->progress.bytes += source->answers ? 0 : *count;
        if (source->typing != NULL)
            typing_add(source->typing, bytes, *count);
    }
    source->started |= *count > 0;
    return true;
}

static void report_unreadable(Source *source) {
    char detail[256];
    (void)snprintf(detail, sizeof detail, "%s%s", strerror(source->cause),
                   source->started ? "" : platform_read_advice());
    batch_add_fault(source->batch, source->name, "cannot read: ", detail);
}

static sudolp_error start_reader(Source *source) {
    source->may_wait = source->file != NULL && platform_may_wait(source->file);
    const sudolp_error error =
        new_reader(source->batch->settings, read_bytes, source, &source->reader);
    if (error == SUDOLP_OK)
        sudolp_reader_expect_answers(source->reader, source->answers);
    return error;
}

/* NULL at the end of the source, and from its first failure on. */
static const sudolp_record *next_record(Source *source) {
    if (source->failed || batch_is_over(source->batch))
        return NULL;
    const sudolp_record *record = NULL;
    sudolp_error error = source->reader == NULL ? start_reader(source) : SUDOLP_OK;
    if (error == SUDOLP_OK)
        error = sudolp_reader_next(source->reader, &record);
    source->failed = error != SUDOLP_OK;
    if (error == SUDOLP_ERROR_INPUT)
        report_unreadable(source);
    else if (error != SUDOLP_OK)
        batch_out_of_memory(source->batch);
    return record;
}

/* A status in place of a grid is no fault of the file: it is the verdict to expect. */
static const sudolp_record *next_known(Source *solutions) {
    const sudolp_record *record = solutions != NULL ? next_record(solutions) : NULL;
    if (record != NULL && record->puzzle == NULL && find_status(record->message) == STATUS_KINDS)
        batch_add(solutions->batch, solutions->name, record, NULL);
    return record;
}

/* `solutions` may be NULL. */
static void read_records(Source *source, Source *solutions) {
    Batch *batch = source->batch;
    bool found = false;
    for (const sudolp_record *record; (record = next_record(source)) != NULL; found = true)
        batch_add(batch, source->name, record, next_known(solutions));
    if (source->failed)
        return;
    if (!found)
        batch_add_fault(batch, source->name, "no puzzle found",
                        source->started ? "" : ": the input is empty");
    else if (solutions != NULL && next_record(solutions) != NULL)
        batch_add_fault(batch, solutions->name, "more solutions than puzzles in ", source->name);
}

static bool open_source(Source *source) {
    source->file = fopen(source->name, "rb");
    if (source->file != NULL)
        return true;
    Text detail = {0};
    text_add(&detail, strerror(errno));
    if (platform_inspect(source->name).kind == PATH_MISSING)
        advise_on_missing_file(&detail, source->batch->settings->commands, source->name);
    batch_add_fault(source->batch, source->name, "cannot open: ", text_string(&detail));
    text_free(&detail);
    return false;
}

static void close_source(Source *source) {
    sudolp_reader_free(source->reader);
    if (source->file != NULL && source->file != stdin)
        (void)fclose(source->file);
}

static void read_with_solutions(Source *source, const char *inner) {
    Text path = {0};
    add_solution_path(&path, source->batch->settings, source->name, inner);
    Source solutions = {.batch = source->batch, .name = text_string(&path), .answers = true};
    if (path.failed || name_counts_add(&source->batch->solutions_read, solutions.name) == 0)
        batch_out_of_memory(source->batch);
    else if (platform_inspect(solutions.name).kind != PATH_MISSING && open_source(&solutions))
        read_records(source, &solutions);
    else
        read_records(source, NULL);
    close_source(&solutions);
    text_free(&path);
}

void read_file(Batch *batch, const char *path, const char *inner) {
    Source source = {.batch = batch, .name = path};
    if (!open_source(&source))
        return;
    if (batch->settings->command->wants_known)
        read_with_solutions(&source, inner);
    else
        read_records(&source, NULL);
    close_source(&source);
}

void read_standard_input(Batch *batch) {
    Typing typing = {0};
    batch->typed = platform_is_terminal(stdin);
    Source source = {
        .batch = batch, .name = "-", .file = stdin, .typing = batch->typed ? &typing : NULL};
    if (batch->typed && !batch->settings->quiet)
        typing_prompt();
    read_records(&source, NULL);
    close_source(&source);
    batch->typed = false;
}

void read_argument(Batch *batch, const char *argument) {
    Source source = {.batch = batch, .name = "argument", .text = argument};
    read_records(&source, NULL);
    close_source(&source);
}

static bool read_plainly(void *file, char *bytes, size_t capacity, size_t *count) {
    return !platform_must_stop() && platform_read(file, bytes, capacity, count);
}

bool file_holds_puzzle(const Settings *settings, const char *path, Text *note) {
    FILE *file = fopen(path, "rb");
    if (file == NULL)
        return false;
    sudolp_reader *reader = NULL;
    const sudolp_record *record = NULL;
    sudolp_error error = new_reader(settings, read_plainly, file, &reader);
    while (error == SUDOLP_OK && (error = sudolp_reader_next(reader, &record)) == SUDOLP_OK &&
           record != NULL && record->puzzle == NULL && !settings->strict)
        if (note != NULL && note->size == 0) {
            text_add(note, "note: skipped, as it has no sound puzzle; line ");
            text_add_number(note, record->line);
            text_add(note, ": ");
            text_add_escaped(note, record->message, ESCAPE_TERMINAL);
        }
    sudolp_reader_free(reader);
    (void)fclose(file);
    return record != NULL || error == SUDOLP_ERROR_MEMORY; /* which the reading will report */
}
