#include "batch.h"

#include "junit.h"
#include "platform.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

enum {
    /* Milliseconds of silence after a first puzzle, beyond which the sender is taken to be waiting
     * for the answer. */
    PATIENCE = 250
};

static bool cannot_write(void) {
    (void)fprintf(stderr, "sudolp: cannot write the output: %s\n", strerror(errno));
    return false;
}

bool flush_output(void) {
    return (fflush(stdout) == 0 && ferror(stdout) == 0) || cannot_write();
}

static void flush(Batch *batch) {
    batch->broken = batch->broken || !flush_output();
}

void batch_out_of_memory(Batch *batch) {
    if (!batch->broken)
        (void)fputs("sudolp: out of memory\n", stderr);
    batch->broken = true;
}

static void empty_into(Batch *batch, Text *text, FILE *file) {
    if (text->failed)
        batch_out_of_memory(batch);
    if (text->size > 0 && !batch->broken && fwrite(text->bytes, 1, text->size, file) < text->size &&
        file != stderr)
        batch->broken = !cannot_write();
    text->size = 0;
}

static bool deliver(void *context, Job *job) {
    Batch *batch = context;
    if (job->message.failed || job->known.failed || job->name.failed)
        batch_out_of_memory(batch);
    empty_into(batch, &job->out, stdout);
    empty_into(batch, &job->junit, batch->junit_cases);
    /* A message keeps its place where both streams go to one file. */
    if (job->err.size > 0 || batch->interactive)
        flush(batch);
    empty_into(batch, &job->err, stderr);
    return !batch->broken;
}

static void run_job(Batch *batch) {
    Job *job = &batch->job;
    Totals *totals = &batch->totals;
    job->format = batch->format;
    job->follows = totals->jobs > 0;
    if (job->format == FORMAT_CSV && !job->follows)
        report_csv_header(&job->out, batch->settings->command);
    batch->settings->command->handle(&batch->worker, job);
    (void)deliver(batch, job);
    ++totals->jobs;
    ++totals->codes[job->code];
    ++totals->levels[job->level];
    totals->effort.lp_solves += job->effort.lp_solves;
    totals->effort.pivots += job->effort.pivots;
    totals->effort.guesses += job->effort.guesses;
}

static bool is_document(const Batch *batch) {
    return batch->format >= FORMAT_SVG;
}

/* Runs the job that was held, if any, now that the format is known. */
static void settle_format(Batch *batch, Format format) {
    if (!batch->waiting || batch->broken)
        return;
    batch->waiting = false;
    if (batch->format == FORMAT_AUTO)
        batch->format = format;
    run_job(batch);
}

/* Two documents in a row are a broken file, so not even the first is written. */
static void refuse_second(Batch *batch, const char *source, uint64_t line) {
    Job *job = &batch->job;
    job->source = source;
    job->line = line;
    report_place(&job->err, job);
    text_add(&job->err, "a second input, but this format holds one puzzle: give one at a time\n");
    (void)deliver(batch, job);
    batch->broken = true;
}

static Job *open_job(Batch *batch, const char *source, uint64_t line) {
    if (batch->waiting && is_document(batch))
        refuse_second(batch, source, line);
    settle_format(batch, FORMAT_LINE);
    Job *job = &batch->job;
    job->name.size = job->message.size = job->known.size = 0;
    text_add(&job->name, source);
    job->source = text_string(&job->name);
    job->line = line;
    job->puzzle = NULL;
    job->solution = NULL;
    job->point = NULL;
    job->level = SUDOLP_LEVEL_NONE;
    job->effort = (Effort){0};
    job->status = "invalid";
    job->code = CODE_INVALID;
    return job;
}

static void submit_job(Batch *batch) {
    if (batch->format == FORMAT_AUTO || is_document(batch))
        batch->waiting = true;
    else if (!batch->broken)
        run_job(batch);
}

static void keep_known(Job *job, const sudolp_puzzle *shape, const uint8_t *grid) {
    const size_t side = sudolp_puzzle_side(shape);
    (void)text_write(&job->known, (const char *)grid, side * side);
}

void batch_add(Batch *batch, const char *source, const sudolp_record *record,
               const sudolp_puzzle *known) {
    Job *job = open_job(batch, source, record->line);
    if (record->puzzle == NULL) {
        text_add(&job->message, record->message);
    } else if (sudolp_puzzle_copy(record->puzzle, &job->copy) != SUDOLP_OK) {
        batch_out_of_memory(batch);
    } else {
        job->puzzle = job->copy;
        job->status = "read";
        job->code = CODE_OK;
        if (record->solution != NULL)
            keep_known(job, record->puzzle, record->solution);
        else if (known != NULL)
            keep_known(job, known, sudolp_puzzle_clues(known));
    }
    submit_job(batch);
}

void batch_add_fault(Batch *batch, const char *source, const char *cause, const char *detail) {
    Job *job = open_job(batch, source, 0);
    text_add(&job->message, cause);
    text_add(&job->message, detail);
    submit_job(batch);
}

void batch_await(Batch *batch, FILE *file) {
    if (batch->waiting && !is_document(batch) && platform_is_idle(file, PATIENCE))
        settle_format(batch, platform_is_terminal(file) ? FORMAT_GRID : FORMAT_LINE);
    if (platform_is_idle(file, 0))
        flush(batch);
}

void batch_start(Batch *batch, const Settings *settings, bool labelled) {
    *batch = (Batch){.settings = settings,
                     .format = (Format)settings->format,
                     .interactive = platform_is_terminal(stdout),
                     .started = platform_seconds()};
    batch->job = (Job){.colored = wants_color(settings),
                       .labelled = labelled,
                       .drain = deliver,
                       .drain_context = batch};
    if (settings->junit != NULL) {
        batch->junit_cases = junit_begin(settings->junit);
        batch->broken = batch->junit_cases == NULL;
    }
    if (worker_start(&batch->worker, settings) != SUDOLP_OK)
        batch_out_of_memory(batch);
}

static void print_statistics(const Batch *batch) {
    const Totals *totals = &batch->totals;
    (void)fprintf(stderr,
                  "puzzles: %" PRIu64 ", LP solves: %" PRIu64 ", pivots: %" PRIu64
                  ", guesses: %" PRIu64 ", seconds: %.6f\n",
                  totals->jobs - totals->codes[CODE_INVALID], totals->effort.lp_solves,
                  totals->effort.pivots, totals->effort.guesses,
                  platform_seconds() - batch->started);
}

static void conclude(Batch *batch) {
    const Settings *settings = batch->settings;
    if (settings->command->finish != NULL) {
        settings->command->finish(&batch->totals, &batch->job);
        (void)deliver(batch, &batch->job);
    }
    flush(batch);
    if (settings->junit != NULL && !batch->broken)
        batch->broken = !junit_write(settings->junit, batch->junit_cases, &batch->totals);
    if (settings->stats)
        print_statistics(batch);
}

static void release(Batch *batch) {
    Job *job = &batch->job;
    Text *const texts[] = {&job->known, &job->message, &job->out,
                           &job->err,   &job->junit,   &job->name};
    for (size_t k = 0; k < sizeof texts / sizeof(Text *); ++k)
        text_free(texts[k]);
    sudolp_puzzle_free(job->copy);
    sudolp_solver_free(batch->worker.solver);
    if (batch->junit_cases != NULL)
        (void)fclose(batch->junit_cases);
}

ExitCode batch_finish(Batch *batch) {
    static const ExitCode gravest[] = {CODE_INVALID, CODE_UNDECIDED, CODE_FAILED, CODE_MULTIPLE};
    settle_format(batch, FORMAT_GRID);
    if (!batch->broken)
        conclude(batch);
    release(batch);
    if (batch->broken)
        return CODE_INVALID;
    for (size_t k = 0; k < sizeof gravest / sizeof *gravest; ++k)
        if (batch->totals.codes[gravest[k]] > 0)
            return gravest[k];
    return CODE_OK;
}
