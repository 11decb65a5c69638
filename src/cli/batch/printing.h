/* Pages to print. The answers follow the last puzzle, so finished jobs gather in a booklet. */
#ifndef SUDOLP_CLI_BATCH_PRINTING_H
#define SUDOLP_CLI_BATCH_PRINTING_H

#include "cli/batch/job.h"
#include "cli/options/settings.h"
#include "cli/output/output.h"
#include "sudolp/sudolp.h"

#include <stdbool.h>

/* Whether the results are such pages. */
bool is_printing(const Settings *settings);

/* Makes the booklet if it is NULL. False if memory ran out. */
bool printing_add(sudolp_booklet **booklet, Job *job);

/* Writes nothing for NULL. False after a message. */
bool printing_write(const sudolp_booklet *booklet, const Settings *settings, Output *output);

#endif
