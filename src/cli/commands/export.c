/* sudolp export */
#include "cli/batch/job.h"
#include "cli/batch/report.h"
#include "cli/batch/worker.h"
#include "cli/options/command.h"
#include "cli/output/format.h"
#include "cli/output/text.h"

static void write_model(Worker *worker, Job *job) {
    static const sudolp_model_format formats[] = {[FORMAT_SVG] = SUDOLP_EXPORT_SVG,
                                                  [FORMAT_MPS] = SUDOLP_EXPORT_MPS,
                                                  [FORMAT_LP] = SUDOLP_EXPORT_LP,
                                                  [FORMAT_MTX] = SUDOLP_EXPORT_MTX};
    const sudolp_model_format format = formats[job->format];
    const bool integer = worker->settings->integer;
    sudolp_status status = SUDOLP_UNDECIDED;
    const sudolp_error error =
        worker->settings->presolved
            ? sudolp_export_presolved(worker->solver, job->puzzle, format, integer, text_write,
                                      &job->out, &status)
            : sudolp_export(worker->solver, job->puzzle, format, integer, text_write, &job->out);
    if (error == SUDOLP_OK && status == SUDOLP_UNDECIDED)
        return;
    job->out.size = 0; /* half a model could pass for a whole one */
    worker_record(worker, job, error, status);
    if (error == SUDOLP_OK)
        text_add(&job->message, "presolve settles this puzzle, so there is no LP to write");
    if (error == SUDOLP_ERROR_MEMORY) { /* the library has one error for both */
        job->message.size = 0;
        text_add(&job->message, "the memory limit was reached, or the system has no more");
    }
}

static void handle(Worker *worker, Job *job) {
    if (job->puzzle != NULL)
        write_model(worker, job);
    report_message(job);
}

const Command EXPORT = {.name = "export",
                        .help = "write the LP for another solver, or draw its matrix",
                        .bit = FOR_EXPORT,
                        .formats = AS_MODEL | AS_SVG,
                        .usual_format = FORMAT_MPS,
                        .handle = handle};
