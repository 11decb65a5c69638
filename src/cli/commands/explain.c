/* sudolp explain */
#include "cli/batch/fields.h"
#include "cli/batch/job.h"
#include "cli/batch/report.h"
#include "cli/batch/worker.h"
#include "cli/options/command.h"
#include "cli/output/format.h"
#include "cli/output/text.h"

/* False if the library could not tell it, and then nothing of it is left in the output. */
static bool write_explanation(Worker *worker, Job *job, sudolp_explanation form) {
    const size_t start = job->out.size;
    sudolp_status status = SUDOLP_UNDECIDED;
    const sudolp_error error =
        sudolp_explain(worker_begin(worker), job->puzzle, form, text_write, &job->out, &status);
    worker_record(worker, job, error, status);
    if (error != SUDOLP_OK)
        job->out.size = start;
    return error == SUDOLP_OK;
}

static void handle(Worker *worker, Job *job) {
    if (job->puzzle == NULL) {
        report_answer(job, NULL, "");
        return;
    }
    if (job->format == FORMAT_JSON) {
        text_add(&job->out, "{\"explanation\":");
        text_add(&job->out, write_explanation(worker, job, SUDOLP_EXPLAIN_JSON) ? "," : "null,");
        report_fields(job);
        report_close(job);
        return;
    }
    const sudolp_explanation prose =
        worker->settings->verbose ? SUDOLP_EXPLAIN_VERBOSE : SUDOLP_EXPLAIN_BRIEF;
    const sudolp_explanation document =
        job->format == FORMAT_HTML ? SUDOLP_EXPLAIN_HTML : SUDOLP_EXPLAIN_SVG;
    report_heading(job);
    (void)write_explanation(worker, job, job->format >= FORMAT_SVG ? document : prose);
    report_message(job);
}

const Command EXPLAIN = {.name = "explain",
                         .help = "solve, and tell each step",
                         .bit = FOR_EXPLAIN,
                         .formats = AS_GRID | AS_JSON | AS_SVG | AS_HTML,
                         .usual_format = FORMAT_GRID,
                         .handle = handle};
