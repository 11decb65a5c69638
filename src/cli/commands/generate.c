/* sudolp generate. A puzzle depends only on the seed and its number, so each is a job. */
#include "cli/batch/fields.h"
#include "cli/batch/job.h"
#include "cli/batch/layout.h"
#include "cli/batch/new_puzzle.h"
#include "cli/batch/pool.h"
#include "cli/batch/printing.h"
#include "cli/batch/progress.h"
#include "cli/batch/rating.h"
#include "cli/batch/report.h"
#include "cli/batch/worker.h"
#include "cli/options/command.h"
#include "cli/options/settings.h"
#include "cli/output/errors.h"
#include "cli/output/exit_code.h"
#include "cli/output/format.h"
#include "cli/output/output.h"
#include "cli/output/text.h"
#include "cli/platform/platform.h"
#include "cli/platform/signals.h"

#include <inttypes.h>

typedef struct {
    const Settings *settings;
    Pool *pool;
    Output output;
    Progress progress;
    Totals totals;
    ExitCode code; /* the first fault, which has been reported, ends the run */
    sudolp_puzzle *sheet[SUDOLP_MAX_SHEET];
    sudolp_booklet *booklet;
} Run;

static void handle(Worker *worker, Job *job) {
    make_new_puzzle(worker, job);
    if (job->code != CODE_OK || job->format == FORMAT_SVG)
        return;
    if (!report_has_fields(job)) {
        report_puzzle(job);
        return;
    }
    if (job->format == FORMAT_CSV && !job->follows)
        report_csv_header(&job->out, worker->settings);
    report_open(job);
    report_rating(job);
    report_number(job, "seed", worker->settings->seed, true);
    report_close(job);
}

static bool is_over(const Run *run) {
    return run->code != CODE_OK || platform_must_stop();
}

static void out_of_memory(Run *run) {
    progress_hide(&run->progress);
    (void)print_out_of_memory();
    run->code = CODE_INVALID;
}

static void write_text(Run *run, const Text *text) {
    if (text->failed)
        out_of_memory(run);
    else if (!output_write(&run->output, text))
        run->code = CODE_INVALID;
}

static void write_puzzle(void *context, Job *job) {
    Run *run = context;
    if (is_over(run))
        return;
    if (job->code != CODE_OK || platform_is_terminal(run->output.file))
        progress_hide(&run->progress);
    job_tally(job, &run->totals);
    run->code = job->code;
    if (job->code != CODE_OK) {
        (void)output_flush(&run->output);
        (void)fprintf(stderr, "sudolp: cannot make puzzle %" PRIu64 ": %s\n", job->line,
                      text_string(&job->message));
    } else if (job->format == FORMAT_HTML) {
        if (!printing_add(&run->booklet, job))
            out_of_memory(run);
    } else if (job->format != FORMAT_SVG) {
        write_text(run, &job->out);
    } else if (sudolp_puzzle_copy(job->puzzle, &run->sheet[job->line - 1]) != SUDOLP_OK) {
        out_of_memory(run);
    }
    job->out.size = 0;
}

static void collect(Run *run, size_t leave) {
    while (pool_pending(run->pool) > leave && !is_over(run)) {
        (void)pool_collect(run->pool, leave, TICK);
        if (run->code == CODE_OK && !output_flush(&run->output))
            run->code = CODE_INVALID;
        progress_show(&run->progress, run->totals.jobs);
    }
}

static void make_all(Run *run, const sudolp_puzzle *blank) {
    const Settings *settings = run->settings;
    const Format usual = settings->count == 1 ? FORMAT_GRID : FORMAT_LINE;
    progress_start(&run->progress);
    run->progress.expected = (double)settings->count;
    for (uint64_t made = 0; made < settings->count && !is_over(run); ++made) {
        Job *job = pool_vacancy(run->pool);
        job_reset(job, "generate", made + 1);
        job->format = settings->format == FORMAT_AUTO ? usual : (Format)settings->format;
        job->columns = settings->columns;
        job->follows = made > 0;
        if (sudolp_puzzle_copy(blank, &job->copy) != SUDOLP_OK) {
            out_of_memory(run);
            return;
        }
        job->puzzle = job->copy;
        ++run->progress.records;
        collect(run, pool_submit(run->pool));
    }
    collect(run, 0);
    progress_hide(&run->progress);
}

static void conclude(Run *run) {
    const Settings *settings = run->settings;
    if (settings->format == FORMAT_SVG && !is_over(run)) {
        Text text = {0};
        (void)sudolp_write_sheet((size_t)settings->count, (const sudolp_puzzle *const *)run->sheet,
                                 text_write, &text);
        write_text(run, &text);
        text_free(&text);
    }
    if (!is_over(run) && !printing_write(run->booklet, settings, &run->output))
        run->code = CODE_INVALID;
    if (is_over(run))
        output_report_unfinished(&run->output);
    else if (!(output_flush(&run->output) && output_close(&run->output, true)))
        run->code = CODE_INVALID;
    if (settings->stats)
        progress_summarize(&run->progress, &run->totals, settings);
}

static bool is_sound_request(const Settings *settings) {
    if (settings->input_count > 1)
        return print_error("generate takes one layout of rules, but also got '",
                           settings->inputs[1], "'");
    if (settings->format != FORMAT_SVG || settings->count <= SUDOLP_MAX_SHEET)
        return true;
    (void)fprintf(stderr, "sudolp: a sheet holds at most %d puzzles\n", SUDOLP_MAX_SHEET);
    return false;
}

static ExitCode generate(const Settings *stated) {
    const Settings settings = new_puzzle_settings(stated);
    if (!is_sound_request(&settings) || !is_sound_wish(&settings))
        return CODE_INVALID;
    const bool has_layout = settings.input_count > 0;
    sudolp_puzzle *blank = has_layout ? read_layout(stated) : new_blank_puzzle(&settings);
    if (blank == NULL)
        return CODE_INVALID;
    Run run = {.settings = &settings};
    platform_catch_signals();
    run.pool = pool_new(&settings, write_puzzle, &run);
    if (run.pool == NULL ||
        (has_layout &&
         !files_in_use_add(&run.output.files, platform_inspect(settings.inputs[0]), USE_INPUT))) {
        out_of_memory(&run);
    } else if (!output_start(&run.output, settings.output, settings.output_dir)) {
        run.code = CODE_INVALID;
    } else {
        if (!settings.seeded && settings.format != FORMAT_JSON && settings.format != FORMAT_CSV)
            (void)fprintf(stderr, "sudolp: generating with --seed %" PRIu64 "\n", settings.seed);
        make_all(&run, blank);
        conclude(&run);
    }
    output_free(&run.output);
    pool_free(run.pool);
    sudolp_puzzle_free(blank);
    sudolp_booklet_free(run.booklet);
    for (size_t k = 0; k < SUDOLP_MAX_SHEET; ++k)
        sudolp_puzzle_free(run.sheet[k]);
    platform_obey_signal();
    return run.code;
}

const Command GENERATE = {.name = "generate",
                          .help = "make new puzzles, each with one solution",
                          .operands = " [LAYOUT]",
                          .bit = FOR_GENERATE,
                          .formats = AS_TEXT | AS_LINK | AS_SVG | AS_HTML,
                          .columns = ",type,level,clues,seed",
                          .extra_columns = ",difficulty",
                          .handle = handle,
                          .run = generate};
