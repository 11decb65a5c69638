#include "cli/batch/queue.h"

#include "cli/batch/fields.h"
#include "cli/batch/job.h"
#include "cli/batch/pool.h"
#include "cli/batch/printing.h"
#include "cli/batch/progress.h"
#include "cli/batch/report.h"
#include "cli/batch/results.h"
#include "cli/options/command.h"
#include "cli/options/settings.h"
#include "cli/output/exit_code.h"
#include "cli/output/file_names.h"
#include "cli/output/format.h"
#include "cli/output/text.h"
#include "cli/platform/platform.h"

#include <string.h>

/* In milliseconds. */
enum {
    PATIENCE = 250, /* of silence after a first puzzle, beyond which the sender wants its answer */
    GLANCE = 5      /* between looks at a pipe, while jobs are running */
};

/* Where answers are slow to come, they do not also wait in a buffer. */
static void collect(Batch *batch, size_t leave) {
    while (pool_pending(batch->pool) > leave && !batch_is_over(batch)) {
        if (!pool_collect(batch->pool, leave, TICK))
            results_flush(batch);
        progress_show(&batch->progress, batch->totals.jobs);
    }
}

static void queue_job(Batch *batch) {
    Job *job = pool_vacancy(batch->pool);
    const bool mirrored = mirrors_answers(batch->settings);
    job->format = batch->format;
    job->columns = batch->settings->columns;
    job->colored = batch->colored;
    job->labelled = batch->labelled;
    job->follows = mirrored ? !job->starts_input : batch->progress.records > 0;
    job->drain = results_write_part;
    job->drain_context = batch;
    if (job->format == FORMAT_CSV && !job->follows)
        report_csv_header(&job->out, batch->settings);
    ++batch->progress.records;
    collect(batch, pool_submit(batch->pool));
}

static bool has_one_certificate(const Settings *settings) {
    return settings->command->proofs != PROOFS_NONE && settings->mirror == NULL;
}

static bool is_document(const Batch *batch) {
    return (batch->format >= FORMAT_SVG && !is_printing(batch->settings)) ||
           has_one_certificate(batch->settings);
}

/* Queues the job that was held, if any, now that the format is known. */
static void settle_format(Batch *batch, Format format) {
    if (!batch->waiting || batch_is_over(batch))
        return;
    batch->waiting = false;
    if (batch->format == FORMAT_AUTO)
        batch->format = format;
    queue_job(batch);
}

static void write_note(Job *job, const char *note) {
    job->is_note = true;
    report_place(&job->err, job);
    text_add(&job->err, note);
    text_add(&job->err, "\n");
}

/* Ahead of a job that is held. */
static void print_note(Batch *batch, const char *source, uint64_t line, const char *note) {
    Job job = {.source = source, .line = line};
    write_note(&job, note);
    (void)results_write_part(batch, &job);
    job_free(&job);
}

static const char *second_input_note(const Settings *settings) {
    static const char *const notes[] = {
        [PROOFS_NONE] = "a second input, but this format holds one puzzle: give one at a time",
        [PROOFS_WRITTEN] = "a second input, but a certificate is for one puzzle: use --output-dir",
        [PROOFS_READ] = "a second input, but a certificate is for one puzzle: give a directory"};
    return notes[settings->command->proofs];
}

/* NULL once the batch is over. */
static Job *open_job(Batch *batch, const char *source, uint64_t line) {
    /* Two documents in a row are a broken file, so not even the first is written. */
    if (batch->waiting && is_document(batch)) {
        print_note(batch, source, line, second_input_note(batch->settings));
        batch->broken = true;
    }
    settle_format(batch, FORMAT_LINE);
    if (batch_is_over(batch))
        return NULL;
    Job *job = pool_vacancy(batch->pool);
    job_reset(job, source, line);
    if (batch->fresh_input && mirrors_answers(batch->settings)) {
        job->starts_input = true;
        text_add(&job->destination, text_string(&batch->destination));
        batch->fresh_input = false;
    }
    return job;
}

static void submit_job(Batch *batch) {
    if (batch->format == FORMAT_AUTO || is_document(batch))
        batch->waiting = true;
    else if (!batch->broken)
        queue_job(batch);
}

void batch_begin_input(Batch *batch, const char *inner) {
    const Settings *settings = batch->settings;
    Text *path = &batch->destination;
    path->size = 0;
    batch->position = 0;
    if (settings->mirror == NULL || inner == NULL)
        return;
    text_add(path, settings->mirror);
    if (!path->failed && path->bytes[path->size - 1] != '/')
        text_add(path, "/");
    add_with_extension(path, inner, mirrors_answers(settings) ? settings->command->extension : "-");
    if (path->failed)
        batch_out_of_memory(batch);
    batch->fresh_input = true;
}

static void keep_known(Job *job, const sudolp_puzzle *shape, const uint8_t *grid) {
    const size_t side = sudolp_puzzle_side(shape);
    (void)text_write(&job->known, (const char *)grid, side * side);
}

/* A status stands in place of a grid, or as the label of one, as in "2341... multiple". */
static const char *find_known_status(const sudolp_record *known) {
    const size_t status = find_status(known->puzzle == NULL ? known->message : known->id);
    if (status == STATUS_KINDS || (known->puzzle != NULL && strcmp(known->id, "multiple") != 0))
        return NULL;
    return STATUSES[status];
}

static void keep_expectation(const Settings *settings, Job *job, const sudolp_record *record,
                             const sudolp_record *known) {
    job->known_status = known != NULL ? find_known_status(known) : NULL;
    if (record->solution != NULL && settings->expected == NULL)
        keep_known(job, record->puzzle, record->solution);
    else if (known != NULL && known->puzzle != NULL)
        keep_known(job, known->puzzle, sudolp_puzzle_clues(known->puzzle));
}

static void name_certificate(Batch *batch, Job *job) {
    text_add(&job->destination, text_string(&batch->destination));
    text_add_number(&job->destination, ++batch->position);
    text_add(&job->destination, CERTIFICATE_EXTENSION);
}

void batch_add(Batch *batch, const char *source, const sudolp_record *record,
               const sudolp_record *known) {
    Job *job = open_job(batch, source, record->line);
    if (job == NULL)
        return;
    if (batch->settings->command->proofs != PROOFS_NONE && batch->destination.size > 0)
        name_certificate(batch, job);
    if (record->id[0] != '\0') /* even an empty text would be allocated */
        text_add(&job->id, record->id);
    if (record->notes[0] != '\0')
        text_add(&job->notes, record->notes);
    if (record->puzzle == NULL) {
        text_add(&job->message, record->message);
    } else if (sudolp_puzzle_copy(record->puzzle, &job->copy) != SUDOLP_OK) {
        batch_out_of_memory(batch);
    } else {
        job->puzzle = job->copy;
        job->status = "read";
        job->code = CODE_OK;
    }
    keep_expectation(batch->settings, job, record, known);
    submit_job(batch);
}

void batch_add_fault(Batch *batch, const char *source, const char *cause, const char *detail) {
    Job *job = open_job(batch, source, 0);
    if (job == NULL)
        return;
    text_add(&job->message, cause);
    text_add(&job->message, detail);
    submit_job(batch);
}

void batch_add_note(Batch *batch, const char *source, const char *note) {
    if (batch->settings->quiet)
        return;
    if (batch->waiting) {
        print_note(batch, source, 0, note);
        return;
    }
    Job *job = open_job(batch, source, 0);
    if (job == NULL)
        return;
    write_note(job, note);
    collect(batch, pool_submit(batch->pool));
}

void batch_await(Batch *batch, FILE *file) {
    if (batch->waiting && !is_document(batch) && platform_is_idle(file, PATIENCE))
        settle_format(batch, platform_is_terminal(file) ? FORMAT_GRID : FORMAT_LINE);
    for (int wait = 0; !batch_is_over(batch) && platform_is_idle(file, wait);) {
        (void)pool_collect(batch->pool, 0, GLANCE);
        results_flush(batch);
        progress_show(&batch->progress, batch->totals.jobs);
        wait = pool_pending(batch->pool) > 0 ? 0 : TICK;
    }
}

void batch_drain(Batch *batch) {
    settle_format(batch, FORMAT_GRID);
    batch->progress.expected = (double)batch->progress.records;
    if (batch->pool != NULL)
        collect(batch, 0);
}
