/* The reader's notes on a puzzle, as lines for standard error. */
#ifndef SUDOLP_CLI_BATCH_NOTES_H
#define SUDOLP_CLI_BATCH_NOTES_H

#include "cli/batch/job.h"
#include "cli/output/text.h"

/* Adds "source:line: note: ..." for each of a record's notes, unless it is also among `told`.
 * `job` gives the place, and the status if the puzzle has been solved. */
void report_notes(Text *text, const Job *job, const char *notes, const char *told);

#endif
