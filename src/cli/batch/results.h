/* Writes out finished jobs, which arrive in input order. Each context is the batch. */
#ifndef SUDOLP_CLI_BATCH_RESULTS_H
#define SUDOLP_CLI_BATCH_RESULTS_H

#include "cli/batch/job.h"
#include "cli/batch/state.h"

#include <stdbool.h>

void results_write_job(void *context, Job *job);

/* Writes what a job has so far. False if the batch is broken. */
bool results_write_part(void *context, Job *job);

void results_flush(Batch *batch);

#endif
