/* The .solution files of `check`: where a puzzle file has its own, and which were never read. One
 * that is left over means that a test has silently dropped out. */
#ifndef SUDOLP_CLI_BATCH_SOLUTION_FILES_H
#define SUDOLP_CLI_BATCH_SOLUTION_FILES_H

#include "cli/batch/state.h"
#include "cli/options/settings.h"
#include "cli/output/text.h"

/* For the puzzle file `path`, whose path in a mirror is `inner`. */
void add_solution_path(Text *text, const Settings *settings, const char *path, const char *inner);

/* Notes a .solution file that some puzzle file must claim. */
void require_solution_file(Batch *batch, const char *path);

/* After the last input: a fault for each that none has claimed. */
void report_unread_solutions(Batch *batch);

#endif
