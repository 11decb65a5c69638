/* sudolp convert */
#include "job.h"

static void handle(Worker *worker, Job *job) {
    (void)worker;
    report_answer(job, job->puzzle != NULL ? sudolp_puzzle_clues(job->puzzle) : NULL, "");
}

const Command CONVERT = {.name = "convert",
                         .help = "print the puzzles as read, unsolved",
                         .bit = FOR_CONVERT,
                         .formats = AS_TEXT | AS_SVG,
                         .handle = handle};
