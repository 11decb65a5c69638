/* Runs jobs on several threads, and gives them back in the order in which they came. One thread
 * makes all these calls. Others start only once two jobs are pending at the same time. */
#ifndef SUDOLP_CLI_BATCH_POOL_H
#define SUDOLP_CLI_BATCH_POOL_H

#include "cli/batch/job.h"
#include "cli/options/settings.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct Pool Pool;

/* `deliver` gets each finished job, during pool_collect. NULL if memory ran out. */
Pool *pool_new(const Settings *settings, void (*deliver)(void *context, Job *job), void *context);

/* Drops the jobs that are pending. */
void pool_free(Pool *pool);

/* The job to fill in next. It still holds the storage of an earlier one. */
Job *pool_vacancy(Pool *pool);

/* Takes that job. Returns how many may stay pending: collect down to that before the next. */
size_t pool_submit(Pool *pool);

/* Submitted, and not yet delivered. */
size_t pool_pending(const Pool *pool);

/* Waits until at most `leave` jobs are unfinished, and delivers those that are ready. False if it
 * stopped waiting because the time was up. */
bool pool_collect(Pool *pool, size_t leave, int milliseconds);

#endif
