/* The inputs of the command line, in two passes: a survey of their files, then the reading. */
#ifndef SUDOLP_CLI_BATCH_INPUTS_H
#define SUDOLP_CLI_BATCH_INPUTS_H

#include "cli/batch/state.h"
#include "cli/options/settings.h"

#include <stdbool.h>

bool has_several_files(const Settings *settings);

/* Tells the output which files are inputs, and the progress bar how long they are. */
void survey_inputs(Batch *batch);
void read_inputs(Batch *batch);

#endif
