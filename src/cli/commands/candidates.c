/* sudolp candidates */
#include "cli/batch/fields.h"
#include "cli/batch/job.h"
#include "cli/batch/report.h"
#include "cli/batch/worker.h"
#include "cli/options/command.h"
#include "cli/output/exit_code.h"
#include "cli/output/format.h"
#include "cli/output/pencil_marks.h"
#include "cli/output/text.h"

/* The answer takes the place of the puzzle's own pencil marks. */
static void find_candidates(Worker *worker, Job *job) {
    uint64_t masks[MAX_CELLS];
    sudolp_status status = SUDOLP_UNDECIDED;
    sudolp_error error = sudolp_candidates(worker_begin(worker), job->puzzle, masks, &status);
    if (error == SUDOLP_OK && job->puzzle != job->copy)
        error = sudolp_puzzle_copy(job->puzzle, &job->copy);
    for (size_t cell = 0; cell < job_cells(job) && error == SUDOLP_OK; ++cell)
        error = sudolp_puzzle_set_candidates(job->copy, cell, masks[cell]);
    if (error == SUDOLP_OK)
        job->puzzle = job->copy;
    worker_record(worker, job, error, status);
}

static void handle(Worker *worker, Job *job) {
    if (job->puzzle != NULL)
        find_candidates(worker, job);
    job->lacks_candidates = job->code != CODE_OK && job->code != CODE_MULTIPLE;
    if (job->lacks_candidates || report_has_fields(job)) {
        report_answer(job, NULL, "");
        return;
    }
    report_message(job);
    report_heading(job);
    if (job->format == FORMAT_GRID && marks_add_grid(&job->out, job->puzzle))
        return;
    report_label(job);
    marks_add_line(&job->out, job->puzzle, false);
    text_add(&job->out, "\n");
}

const Command CANDIDATES = {.name = "candidates",
                            .help = "give the digits that each cell has in some solution",
                            .bit = FOR_CANDIDATES,
                            .formats = AS_TEXT,
                            .handle = handle};
