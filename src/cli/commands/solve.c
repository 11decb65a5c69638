/* sudolp solve */
#include "cli/batch/job.h"
#include "cli/batch/report.h"
#include "cli/batch/worker.h"
#include "cli/options/command.h"
#include "cli/output/exit_code.h"
#include "cli/output/file_names.h"
#include "cli/output/format.h"
#include "cli/output/text.h"

static void handle(Worker *worker, Job *job) {
    if (job->puzzle != NULL)
        worker_solve(worker, job);
    /* A boxed grid has no room for the remark, which `check` must find in a mirror. */
    if (job->code == CODE_MULTIPLE && job->format == FORMAT_GRID &&
        mirrors_answers(worker->settings)) {
        report_heading(job);
        job->format = FORMAT_LINE;
    }
    report_answer(job, job->code != CODE_UNDECIDED ? job->solution : NULL,
                  job->code == CODE_MULTIPLE ? " multiple" : "");
    if (job->point != NULL && job->format == FORMAT_GRID)
        (void)sudolp_write_point(job->puzzle, job->point, text_write, &job->out);
}

const Command SOLVE = {.name = "solve",
                       .help = "solve, and settle whether the solution is unique (the default)",
                       .bit = FOR_SOLVE,
                       .formats = AS_TEXT | AS_LINK | AS_SVG | AS_HTML,
                       .extension = SOLUTION_EXTENSION,
                       .handle = handle};
