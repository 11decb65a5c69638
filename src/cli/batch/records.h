/* Feeds a batch the records of one input, each with its known solution where those are wanted. */
#ifndef SUDOLP_CLI_BATCH_RECORDS_H
#define SUDOLP_CLI_BATCH_RECORDS_H

#include "cli/batch/state.h"

/* `inner` is the path that the file has in a mirror. */
void read_file(Batch *batch, const char *path, const char *inner);
void read_standard_input(Batch *batch);
void read_argument(Batch *batch, const char *argument);

/* Whether a file has a sound puzzle or, under --strict, any record. `note` may be NULL; it gets the
 * cause of a first record that is broken. */
bool file_holds_puzzle(const Settings *settings, const char *path, Text *note);

#endif
