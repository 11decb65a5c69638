#include "cli/batch/typo.h"

#include "cli/batch/worker.h"
#include "cli/options/command.h"
#include "cli/output/text.h"

#include <stdio.h>

static void drop_puzzle(Batch *batch) {
    sudolp_puzzle_free(batch->unsolvable);
    batch->unsolvable = NULL;
}

/* It is only advice, so a failure here changes neither the answer nor the exit code. */
void typo_report(Batch *batch) {
    if (batch->unsolvable == NULL)
        return;
    Worker worker = {0};
    Text advice = {0};
    if (worker_start(&worker, batch->settings) == SUDOLP_OK &&
        sudolp_suggest_typo(worker_begin(&worker), batch->unsolvable, text_write, &advice) ==
            SUDOLP_OK)
        (void)fputs(text_string(&advice), stderr);
    text_free(&advice);
    sudolp_solver_free(worker.solver);
    drop_puzzle(batch);
}

void typo_consider(Batch *batch, const Job *job) {
    if (job->is_note)
        return;
    drop_puzzle(batch);
    if (job->code != CODE_FAILED || batch->settings->command->bit != FOR_SOLVE ||
        batch->settings->quiet || (batch->totals.jobs > 1 && !batch->typed))
        return;
    if (sudolp_puzzle_copy(job->puzzle, &batch->unsolvable) == SUDOLP_OK && batch->typed)
        typo_report(batch);
}
