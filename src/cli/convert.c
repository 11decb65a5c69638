/* sudolp convert */
#include "job.h"

static void show_marks(Job *job) {
    report_heading(job);
    if (job->format == FORMAT_GRID && marks_add_grid(&job->out, job->puzzle))
        return;
    report_label(job);
    marks_add_line(&job->out, job->puzzle, false);
    text_add(&job->out, "\n");
}

static void handle(Worker *worker, Job *job) {
    (void)worker;
    if (job->puzzle != NULL && sudolp_puzzle_candidates(job->puzzle) != NULL &&
        (job->format == FORMAT_GRID || job->format == FORMAT_LINE))
        show_marks(job);
    else
        report_answer(job, job->puzzle != NULL ? sudolp_puzzle_clues(job->puzzle) : NULL, "");
}

const Command CONVERT = {.name = "convert",
                         .help = "print the puzzles as read, unsolved",
                         .bit = FOR_CONVERT,
                         .formats = AS_TEXT | AS_SVG,
                         .handle = handle};
