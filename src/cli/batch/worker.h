/* A solver, set up from the command line, and its results copied into jobs. */
#ifndef SUDOLP_CLI_BATCH_WORKER_H
#define SUDOLP_CLI_BATCH_WORKER_H

#include "cli/batch/job.h"
#include "cli/options/settings.h"
#include "sudolp/sudolp.h"

typedef struct Worker {
    const Settings *settings;
    sudolp_solver *solver;
    double deadline;
} Worker;

/* The worker must stay where it is until its solver is freed. */
sudolp_error worker_start(Worker *worker, const Settings *settings);

/* These two stand around a call of the solver. The first starts the time limit. The second records
 * in the job the status, exit code, solution, effort and message. */
sudolp_solver *worker_begin(Worker *worker);
void worker_record(Worker *worker, Job *job, sudolp_error error, sudolp_status status);

void worker_solve(Worker *worker, Job *job);

#endif
