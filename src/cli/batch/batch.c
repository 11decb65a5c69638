#include "cli/batch/batch.h"

#include "cli/batch/inputs.h"
#include "cli/batch/job.h"
#include "cli/batch/junit.h"
#include "cli/batch/pool.h"
#include "cli/batch/printing.h"
#include "cli/batch/progress.h"
#include "cli/batch/queue.h"
#include "cli/batch/results.h"
#include "cli/batch/state.h"
#include "cli/batch/typo.h"
#include "cli/options/command.h"
#include "cli/output/format.h"
#include "cli/output/output.h"
#include "cli/output/text.h"
#include "cli/platform/platform.h"
#include "cli/platform/signals.h"

static void start(Batch *batch, const Settings *settings) {
    *batch = (Batch){.settings = settings,
                     .format = (Format)settings->format,
                     .colored = wants_color(settings),
                     .console = {.file = stdout},
                     .labelled = !mirrors_answers(settings) && has_several_files(settings)};
    batch->results = settings->command->proofs == PROOFS_WRITTEN ? &batch->console : &batch->output;
    progress_start(&batch->progress);
    batch->pool = pool_new(settings, results_write_job, batch);
    if (batch->pool == NULL)
        batch_out_of_memory(batch);
    survey_inputs(batch);
    if (settings->junit != NULL && !batch->broken)
        batch->broken = !junit_begin(&batch->junit, settings->junit);
    batch->broken = batch_is_over(batch) ||
                    !output_start(&batch->output, settings->output, settings->output_dir);
    batch->interactive = batch->results->file != NULL && platform_is_terminal(batch->results->file);
}

/* A run that found no record, as after a mistyped name, leaves the file of -o as it was. */
static void conclude(Batch *batch) {
    const Settings *settings = batch->settings;
    if (settings->command->finish != NULL) {
        Job closing = {.format = batch->format};
        settings->command->finish(&batch->totals, &closing);
        (void)results_write_part(batch, &closing);
        job_free(&closing);
    }
    batch->broken = batch->broken || !printing_write(batch->booklet, settings, &batch->output);
    results_flush(batch);
    batch->broken = batch->broken || !output_close(&batch->output, batch->answered);
    if (settings->junit != NULL && !batch->broken)
        batch->broken = !junit_write(&batch->junit, &batch->totals);
    typo_report(batch);
    progress_summarize(&batch->progress, &batch->totals, settings);
}

static void break_off(Batch *batch) {
    results_flush(batch);
    output_report_unfinished(&batch->output);
    if (!batch->broken)
        progress_summarize(&batch->progress, &batch->totals, batch->settings);
    batch->broken = true;
}

static void finish(Batch *batch) {
    batch_drain(batch);
    progress_hide(&batch->progress);
    if (batch_is_over(batch))
        break_off(batch);
    else
        conclude(batch);
    output_free(&batch->output);
    pool_free(batch->pool);
    sudolp_booklet_free(batch->booklet);
    sudolp_puzzle_free(batch->unsolvable);
    text_free(&batch->destination);
    text_free(&batch->noted_source);
    text_free(&batch->noted);
    junit_free(&batch->junit);
    text_free(&batch->solution_files);
    name_counts_free(&batch->solutions_read);
}

ExitCode batch_run(const Settings *settings) {
    static const ExitCode gravest[] = {CODE_INVALID, CODE_UNDECIDED, CODE_FAILED, CODE_MULTIPLE};
    Batch batch;
    platform_catch_signals();
    start(&batch, settings);
    read_inputs(&batch);
    finish(&batch);
    platform_obey_signal();
    if (batch.broken || batch.unwritten)
        return CODE_INVALID;
    for (size_t k = 0; k < sizeof gravest / sizeof *gravest; ++k)
        if (batch.totals.codes[gravest[k]] > 0)
            return gravest[k];
    return CODE_OK;
}
