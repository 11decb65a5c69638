/* sudolp check */
#include "cli/batch/fields.h"
#include "cli/batch/job.h"
#include "cli/batch/report.h"
#include "cli/batch/worker.h"
#include "cli/options/command.h"
#include "cli/output/exit_code.h"
#include "cli/output/format.h"
#include "cli/output/text.h"
#include "cli/platform/platform.h"

#include <string.h>

enum {
    MOST_CELLS_NAMED = 12 /* in a message; the JUnit report has them all */
};

static void add_difference(Text *text, const Job *job, size_t cell) {
    text_add_cell(text, job->puzzle, cell);
    text_format(text, " is %u, but the known solution has %u", (unsigned)job->solution[cell],
                (unsigned)(uint8_t)job->known.bytes[cell]);
}

static void describe_differences(Job *job) {
    size_t count = 0;
    for (size_t cell = 0; cell < job_cells(job); ++cell) {
        if ((uint8_t)job->known.bytes[cell] == job->solution[cell])
            continue;
        add_difference(&job->junit, job, cell);
        text_add(&job->junit, "\n");
        if (++count == 1) {
            add_difference(&job->message, job, cell);
        } else if (count <= MOST_CELLS_NAMED) {
            text_add(&job->message, count == 2 ? "; they also differ at " : ", ");
            text_add_cell(&job->message, job->puzzle, cell);
        }
    }
    if (count > MOST_CELLS_NAMED)
        text_format(&job->message, " and %zu more", count - MOST_CELLS_NAMED);
}

/* Whether a solved puzzle has the solution it should. If not, the message says why. */
static bool matches_known(const Settings *settings, Job *job) {
    if (job->known.size == 0 && settings->expected != NULL)
        text_format(&job->message, "no known solution in %s", settings->expected);
    else if (job->known.size == 0)
        text_add(&job->message, "no known solution, on its line or in a .solution file");
    else if (job->known.size != job_cells(job))
        text_add(&job->message, "the known solution is a grid of another size");
    else if (memcmp(job->known.bytes, job->solution, job_cells(job)) != 0)
        describe_differences(job);
    else
        return true;
    return false;
}

/* Leaves a message in every job that does not pass. */
static void judge(const Settings *settings, Job *job) {
    const char *expected = job->known_status;
    if (expected != NULL && strcmp(expected, job->status) == 0) {
        /* A solution beside the puzzle still has to be the one. */
        const bool has_grid = job->code == CODE_OK && job->known.size > 0;
        job->code = !has_grid || matches_known(settings, job) ? CODE_OK : CODE_FAILED;
        return;
    }
    if (expected != NULL) {
        text_format(&job->message, "%sexpected %s, but it is %s", job->message.size > 0 ? "; " : "",
                    expected, job->status);
    } else if (job->code == CODE_OK && matches_known(settings, job)) {
        return;
    }
    if (job->message.size == 0)
        text_add(&job->message, "no solution");
    if (job->code == CODE_OK || job->code == CODE_MULTIPLE)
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
    const bool timed = worker->settings->junit != NULL;
    const double start = timed ? platform_seconds() : 0;
    if (job->puzzle != NULL)
        worker_solve(worker, job);
    job->seconds = timed ? platform_seconds() - start : 0;
    judge(worker->settings, job);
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
