/* sudolp count */
#include "cli/batch/fields.h"
#include "cli/batch/job.h"
#include "cli/batch/report.h"
#include "cli/batch/worker.h"
#include "cli/options/command.h"
#include "cli/options/settings.h"
#include "cli/output/exit_code.h"
#include "cli/output/format.h"
#include "cli/output/text.h"

#include <inttypes.h>
#include <string.h>

/* Each solution is passed on before the next is found, so memory does not grow with the count.
 * Until the count ends, the job's solution only marks that one has been shown. */
static bool show_solution(void *context, const uint8_t *grid) {
    Job *job = context;
    if (job->format == FORMAT_JSON) {
        text_add(&job->out, job->solution != NULL ? "," : "");
        report_grid_value(job, grid);
    } else {
        report_grid(job, grid, "");
    }
    job->solution = grid;
    return job->drain(job->drain_context, job);
}

/* Any number of solutions is an answer, so only a count that was cut short has more to say, besides
 * the doubts about the reading that follow the first semicolon of the solver's message. */
static uint64_t count_solutions(Worker *worker, Job *job) {
    const Settings *settings = worker->settings;
    sudolp_status status = SUDOLP_UNDECIDED;
    const sudolp_error error = sudolp_count(worker_begin(worker), job->puzzle, settings->limit,
                                            settings->all ? show_solution : NULL, job, &status);
    worker_record(worker, job, error, status);
    const uint64_t count = sudolp_solver_statistic(worker->solver, SUDOLP_STAT_SOLUTIONS);
    if (job->code == CODE_UNDECIDED)
        return count;
    const char *doubts =
        job->code == CODE_MULTIPLE ? strstr(sudolp_solver_message(worker->solver), "; ") : NULL;
    if (job->code != CODE_FAILED)
        job->message.size = 0;
    job->code = CODE_OK;
    if (count == settings->limit) {
        text_add(&job->message, "stopped at --limit ");
        text_add_number(&job->message, count);
        text_add(&job->message, "; there may be more solutions");
    }
    if (doubts != NULL) {
        text_add(&job->message, job->message.size == 0 ? "there are several solutions" : "");
        text_add(&job->message, doubts);
    }
    return count;
}

static void count_as_fields(Worker *worker, Job *job) {
    const bool all = worker->settings->all && job->puzzle != NULL;
    text_add(&job->out, all ? "{\"solutions\":[" : "");
    const uint64_t count = job->puzzle != NULL ? count_solutions(worker, job) : 0;
    if (all) {
        text_add(&job->out, "],");
        report_fields(job);
    } else {
        report_open(job);
    }
    report_number(job, "count", count, job->puzzle != NULL);
    report_close(job);
}

static void count_as_text(Worker *worker, Job *job) {
    char number[24];
    report_heading(job);
    (void)snprintf(number, sizeof number, "%" PRIu64, count_solutions(worker, job));
    report_word(job, job->code == CODE_OK ? number : job->status);
}

static void handle(Worker *worker, Job *job) {
    if (job->puzzle == NULL && !report_has_fields(job)) {
        report_answer(job, NULL, "");
        return;
    }
    if (report_has_fields(job))
        count_as_fields(worker, job);
    else
        count_as_text(worker, job);
    report_message(job);
}

const Command COUNT = {.name = "count",
                       .help = "count the solutions",
                       .bit = FOR_COUNT,
                       .formats = AS_TEXT,
                       .usual_format = FORMAT_LINE,
                       .columns = ",count",
                       .handle = handle};
