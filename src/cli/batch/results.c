#include "cli/batch/results.h"

#include "cli/batch/junit.h"
#include "cli/batch/notes.h"
#include "cli/batch/printing.h"
#include "cli/batch/progress.h"
#include "cli/batch/typo.h"
#include "cli/options/settings.h"
#include "cli/output/output.h"
#include "cli/output/text.h"

#include <string.h>

void results_flush(Batch *batch) {
    batch->broken = batch->broken || !output_flush(batch->results);
}

static void write_texts(Batch *batch, const Job *job) {
    if (batch->interactive || job->err.size > 0)
        progress_hide(&batch->progress);
    batch->broken = !output_write(batch->results, &job->out);
    /* A message keeps its place where both streams go to one file. */
    if (job->err.size > 0 || batch->interactive)
        results_flush(batch);
    if (job->err.size > 0 && !batch->broken)
        (void)fwrite(job->err.bytes, 1, job->err.size, stderr);
}

bool results_write_part(void *context, Job *job) {
    Batch *batch = context;
    if (job->out.failed || job->err.failed || job->junit.failed || job->message.failed ||
        job->known.failed || job->name.failed || job->destination.failed || job->id.failed ||
        job->notes.failed)
        batch_out_of_memory(batch);
    if (!batch->broken)
        write_texts(batch, job);
    job->out.size = job->err.size = job->junit.size = 0;
    job->is_begun = true;
    return !batch->broken;
}

/* Under --output-dir, an input's first record opens its file. A fault part of the way through an
 * input drops the file, which would pass for a whole one. */
static void choose_file(Batch *batch, Job *job) {
    if (!job->starts_input && job->line > 0)
        return;
    progress_hide(&batch->progress);
    batch->unwritten |= !output_close(&batch->output, job->starts_input);
    if (job->line > 0 && !job->destination.failed)
        batch->unwritten |= !output_open(&batch->output, text_string(&job->destination));
}

/* A certificate has its stream to itself, so on standard output it moves the answer aside. */
static void write_proof(Batch *batch, Job *job) {
    Output *output = &batch->output;
    if (job->proof.failed || job->destination.failed) {
        batch_out_of_memory(batch);
        return;
    }
    progress_hide(&batch->progress);
    if (batch->settings->output_dir != NULL) {
        const bool written = output_open(output, text_string(&job->destination)) &&
                             output_write(output, &job->proof);
        batch->unwritten |= !output_close(output, written) || !written;
        return;
    }
    batch->broken = !output_write(output, &job->proof) || !output_flush(output);
    batch->answered = true;
    if (output->file == stdout) {
        text_add(&job->err, text_string(&job->out));
        job->out.size = 0;
    }
}

/* Jobs arrive here in order, so a note on a title is printed once for all the puzzles under it. The
 * message of a puzzle with no solution or several has its notes already. */
static void add_notes(Batch *batch, Job *job) {
    if (job->notes.size == 0 || batch->settings->quiet)
        return;
    const char *notes = text_string(&job->notes);
    if (strstr(text_string(&job->message), notes) != NULL)
        return;
    const bool same_source = strcmp(text_string(&batch->noted_source), job->source) == 0;
    report_notes(&job->err, job, notes, same_source ? text_string(&batch->noted) : "");
    batch->noted_source.size = batch->noted.size = 0;
    text_add(&batch->noted_source, job->source);
    text_add(&batch->noted, notes);
}

/* After an interrupt a job may have been cut short, so it is dropped, unless a part of it is out
 * already and needs its end. */
void results_write_job(void *context, Job *job) {
    Batch *batch = context;
    if (batch_is_over(batch) && !job->is_begun) {
        job->out.size = job->err.size = job->junit.size = 0;
        return;
    }
    if (mirrors_answers(batch->settings) && !job->is_note)
        choose_file(batch, job);
    add_notes(batch, job);
    if (is_printing(batch->settings) && job->line > 0 && !printing_add(&batch->booklet, job))
        batch_out_of_memory(batch);
    if (job->proof.size > 0 || job->proof.failed)
        write_proof(batch, job);
    if (batch->settings->junit != NULL && !job->is_note && !batch->broken)
        batch->broken = !junit_add_case(&batch->junit, job);
    (void)results_write_part(batch, job);
    if (!job->is_note)
        job_tally(job, &batch->totals);
    typo_consider(batch, job);
    batch->answered |= job->line > 0 && batch->results == &batch->output;
}
