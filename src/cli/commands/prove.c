/* sudolp prove */
#include "cli/batch/fields.h"
#include "cli/batch/job.h"
#include "cli/batch/report.h"
#include "cli/batch/worker.h"
#include "cli/options/command.h"
#include "cli/options/settings.h"
#include "cli/output/exit_code.h"
#include "cli/output/format.h"
#include "cli/output/text.h"

/* Gives the second solution, if there is one. */
static const uint8_t *prove(Worker *worker, Job *job) {
    sudolp_status status = SUDOLP_UNDECIDED;
    const sudolp_error error =
        sudolp_prove(worker_begin(worker), job->puzzle, text_write, &job->proof, &status);
    worker_record(worker, job, error, status);
    if (error != SUDOLP_OK)
        job->proof.size = 0;
    return job->code == CODE_MULTIPLE ? sudolp_solver_solution(worker->solver, 1) : NULL;
}

static void report_record(const Settings *settings, Job *job, const uint8_t *other) {
    const char *path = settings->mirror != NULL ? text_string(&job->destination) : settings->output;
    Text grid = {0};
    if (other != NULL)
        (void)sudolp_write_grid(job->puzzle, other, SUDOLP_STYLE_STANDARD, text_write, &grid);
    report_message(job);
    report_open(job);
    report_string(job, "other_solution", other != NULL ? text_string(&grid) : NULL);
    report_string(job, "certificate", job->proof.size > 0 ? path : NULL);
    report_close(job);
    job->out.failed |= grid.failed;
    text_free(&grid);
}

static void handle(Worker *worker, Job *job) {
    const bool alone = worker->settings->mirror == NULL;
    const uint8_t *other = job->puzzle != NULL ? prove(worker, job) : NULL;
    if (report_has_fields(job)) {
        report_record(worker->settings, job, other);
        return;
    }
    if (alone && job->code == CODE_OK)
        text_add(&job->message, "unique: the certificate rules out every other solution");
    if (alone && job->code == CODE_FAILED && job->message.size == 0)
        text_add(&job->message, "the certificate rules out every solution");
    report_answer(job, job->code != CODE_UNDECIDED ? job->solution : NULL,
                  other != NULL && !alone ? " multiple" : "");
    if (other != NULL && alone) {
        text_add(&job->out, job->format == FORMAT_GRID ? "\n" : "");
        report_grid(job, other, "");
    }
}

const Command PROVE = {.name = "prove",
                       .help = "write a certificate that there is one solution, or none",
                       .bit = FOR_PROVE,
                       .formats = AS_TEXT,
                       .usual_format = FORMAT_LINE,
                       .columns = ",other_solution,certificate",
                       .proofs = PROOFS_WRITTEN,
                       .handle = handle};
