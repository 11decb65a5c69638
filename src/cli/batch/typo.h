/* The likely typo in a puzzle that has no solution. A batch gets none, as it would slow the rest;
 * and only its end shows that a puzzle was the only one. */
#ifndef SUDOLP_CLI_BATCH_TYPO_H
#define SUDOLP_CLI_BATCH_TYPO_H

#include "cli/batch/job.h"
#include "cli/batch/state.h"

/* Takes each job after it has been written and tallied. One that was typed is reported at once. */
void typo_consider(Batch *batch, const Job *job);

/* On standard error, if a puzzle is held. */
void typo_report(Batch *batch);

#endif
