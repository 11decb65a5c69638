/* Feeds a batch the records of one input, each with its known solution where those are wanted. */
#ifndef SUDOLP_CLI_BATCH_RECORDS_H
#define SUDOLP_CLI_BATCH_RECORDS_H

#include "cli/batch/state.h"

void read_file(Batch *batch, const char *path);
void read_standard_input(Batch *batch);
void read_argument(Batch *batch, const char *argument);

#endif
