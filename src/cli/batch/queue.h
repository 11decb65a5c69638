/* Turns records into jobs, and hands them to the pool. The first is held back while the format
 * depends on whether a second follows. */
#ifndef SUDOLP_CLI_BATCH_QUEUE_H
#define SUDOLP_CLI_BATCH_QUEUE_H

#include "cli/batch/state.h"
#include "sudolp/sudolp.h"

#include <stdio.h>

/* Announces an input, by the path that it has in a mirror. That is NULL for one that is no file. */
void batch_begin_input(Batch *batch, const char *inner);

/* `known` is the record that stands for this one in a .solution file, or NULL. */
void batch_add(Batch *batch, const char *source, const sudolp_record *record,
               const sudolp_record *known);

/* A fault of an input as a whole. The message is `cause` followed by `detail`. */
void batch_add_fault(Batch *batch, const char *source, const char *cause, const char *detail);

/* A line for standard error, in its place among the answers. */
void batch_add_note(Batch *batch, const char *source, const char *note);

/* Delivers answers until a read from `file` would not wait, or the batch is over. */
void batch_await(Batch *batch, FILE *file);

/* After the last record: writes out all the jobs that are left. */
void batch_drain(Batch *batch);

#endif
