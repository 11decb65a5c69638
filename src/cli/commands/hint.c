/* sudolp hint */
#include "cli/batch/fields.h"
#include "cli/batch/job.h"
#include "cli/batch/report.h"
#include "cli/batch/worker.h"
#include "cli/options/command.h"
#include "cli/output/exit_code.h"
#include "cli/output/format.h"
#include "cli/output/text.h"

/* The library's reason arrives as the job's message, and belongs with the result. */
static void show_as_text(Job *job, size_t cell, size_t digit) {
    report_heading(job);
    report_label(job);
    text_add_cell(&job->out, job->puzzle, cell);
    text_add(&job->out, " = ");
    text_add_digit(&job->out, job->puzzle, digit);
    if (job->message.size > 0)
        text_add(&job->out, job->format == FORMAT_GRID ? "\n" : " # ");
    text_format(&job->out, "%s\n", text_string(&job->message));
}

static void show_as_fields(Job *job, size_t cell, size_t digit, Text *steps) {
    const size_t side = digit != 0 ? sudolp_puzzle_side(job->puzzle) : 1;
    const size_t row = cell / side + 1, column = cell % side + 1;
    report_open(job);
    if (job->format == FORMAT_CSV) {
        report_number(job, "row", row, digit != 0);
        report_number(job, "column", column, digit != 0);
        report_number(job, "digit", digit, digit != 0);
    } else if (digit == 0) {
        report_string(job, "hint", NULL);
    } else {
        text_add(&job->out, ",\"steps\":");
        text_add(&job->out, text_string(steps));
        text_format(&job->out, ",\"hint\":{\"row\":%zu,\"column\":%zu,\"digit\":%zu}", row, column,
                    digit);
    }
    report_close(job);
}

static void handle(Worker *worker, Job *job) {
    if (job->puzzle == NULL && report_has_fields(job)) {
        report_message(job);
        show_as_fields(job, 0, 0, NULL);
        return;
    }
    if (job->puzzle == NULL) {
        report_answer(job, NULL, "");
        return;
    }
    sudolp_status status = SUDOLP_UNDECIDED;
    size_t cell = 0, digit = 0;
    Text steps = {0};
    const sudolp_error error = sudolp_hint_steps(worker_begin(worker), job->puzzle, text_write,
                                                 &steps, &status, &cell, &digit);
    worker_record(worker, job, error, status);
    if (job->code != CODE_OK)
        digit = 0;
    if (digit == 0)
        report_message(job);
    if (report_has_fields(job)) {
        show_as_fields(job, cell, digit, &steps);
    } else if (digit != 0) {
        show_as_text(job, cell, digit);
    } else {
        report_heading(job);
        report_word(job, job->code == CODE_OK ? "complete" : job->status);
    }
    text_free(&steps);
}

const Command HINT = {.name = "hint",
                      .help = "give the easiest empty cell, and the reason",
                      .bit = FOR_HINT,
                      .formats = AS_TEXT,
                      .columns = ",row,column,digit",
                      .handle = handle};
