/* sudolp check */
#include "cli/batch/fields.h"
#include "cli/batch/job.h"
#include "cli/batch/junit.h"
#include "cli/batch/report.h"
#include "cli/batch/worker.h"
#include "cli/options/command.h"
#include "cli/output/exit_code.h"
#include "cli/output/format.h"
#include "cli/output/text.h"

#include <string.h>

static void describe_difference(Job *job) {
    const uint8_t *known = (const uint8_t *)job->known.bytes;
    size_t cell = 0;
    while (known[cell] == job->solution[cell])
        ++cell;
    text_add_cell(&job->message, job->puzzle, cell);
    text_format(&job->message, " is %u, but the known solution has %u",
                (unsigned)job->solution[cell], (unsigned)known[cell]);
}

/* Whether a solved puzzle has the solution it should. If not, the message says why. */
static bool matches_known(Job *job) {
    if (job->known.size == 0)
        text_add(&job->message, "no known solution, on its line or in a .solution file");
    else if (job->known.size != job_cells(job))
        text_add(&job->message, "the known solution is a grid of another size");
    else if (memcmp(job->known.bytes, job->solution, job_cells(job)) != 0)
        describe_difference(job);
    else
        return true;
    return false;
}

/* Leaves a message in every job that does not pass. */
static void judge(Worker *worker, Job *job) {
    if (job->puzzle == NULL)
        return;
    worker_solve(worker, job);
    if (job->code == CODE_OK) {
        job->code = matches_known(job) ? CODE_OK : CODE_FAILED;
        return;
    }
    if (job->message.size == 0)
        text_add(&job->message, "no solution");
    if (job->code == CODE_MULTIPLE)
        job->code = CODE_FAILED;
}

static void list_failure(Job *job) {
    report_place(&job->out, job);
    if (strcmp(job->status, "unique") == 0 || strcmp(job->status, "solved") == 0)
        text_add(&job->out, "failed");
    else
        text_add(&job->out, job->status);
    text_add(&job->out, ": ");
    text_add_escaped(&job->out, text_string(&job->message), ESCAPE_TERMINAL);
    text_add(&job->out, "\n");
}

static void handle(Worker *worker, Job *job) {
    judge(worker, job);
    if (worker->settings->junit != NULL)
        junit_add_case(job);
    if (report_has_fields(job)) {
        report_open(job);
        report_flag(job, "passed", job->code == CODE_OK);
        report_close(job);
    } else if (job->code != CODE_OK && job->code != CODE_INVALID) {
        list_failure(job);
    }
    if (job->code == CODE_INVALID)
        report_message(job);
}

static void finish(const Totals *totals, Job *closing) {
    Text *text = report_has_fields(closing) ? &closing->err : &closing->out;
    text_add_number(text, totals->codes[CODE_OK]);
    text_add(text, " passed, ");
    text_add_number(text, totals->jobs - totals->codes[CODE_OK]);
    text_add(text, " failed\n");
}

const Command CHECK = {.name = "check",
                       .help = "solve, and compare with the known solutions",
                       .bit = FOR_CHECK,
                       .formats = AS_TEXT,
                       .columns = ",passed",
                       .wants_known = true,
                       .handle = handle,
                       .finish = finish};
