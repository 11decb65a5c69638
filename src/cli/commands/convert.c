/* sudolp convert */
#include "cli/batch/job.h"
#include "cli/batch/report.h"
#include "cli/batch/worker.h"
#include "cli/options/command.h"
#include "cli/output/format.h"

static void handle(Worker *worker, Job *job) {
    (void)worker;
    report_puzzle(job);
}

const Command CONVERT = {.name = "convert",
                         .help = "print the puzzles as read, unsolved",
                         .bit = FOR_CONVERT,
                         .formats = AS_TEXT | AS_LINK | AS_SVG | AS_HTML,
                         .handle = handle};
