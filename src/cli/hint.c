/* sudolp hint */
#include "job.h"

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

static void show_as_json(Job *job, size_t cell, size_t digit) {
    const size_t side = sudolp_puzzle_side(job->puzzle);
    text_add(&job->out, "{");
    report_json_fields(job);
    if (digit == 0)
        text_add(&job->out, ",\"hint\":null}\n");
    else
        text_format(&job->out, ",\"hint\":{\"row\":%zu,\"column\":%zu,\"digit\":%zu}}\n",
                    cell / side + 1, cell % side + 1, digit);
}

static void handle(Worker *worker, Job *job) {
    if (job->puzzle == NULL) {
        report_answer(job, NULL, "");
        return;
    }
    sudolp_status status = SUDOLP_UNDECIDED;
    size_t cell = 0, digit = 0;
    const sudolp_error error =
        sudolp_hint(worker_begin(worker), job->puzzle, &status, &cell, &digit);
    worker_record(worker, job, error, status);
    if (job->code != CODE_OK)
        digit = 0;
    if (digit == 0)
        report_message(job);
    if (job->format == FORMAT_JSON) {
        show_as_json(job, cell, digit);
    } else if (digit != 0) {
        show_as_text(job, cell, digit);
    } else {
        report_heading(job);
        report_word(job, job->code == CODE_OK ? "complete" : job->status);
    }
}

const Command HINT = {.name = "hint",
                      .help = "give the easiest empty cell, and the reason",
                      .bit = FOR_HINT,
                      .formats = AS_TEXT,
                      .handle = handle};
