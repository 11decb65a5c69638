/* New puzzles, for `generate` and `play`. */
#ifndef SUDOLP_CLI_BATCH_NEW_PUZZLE_H
#define SUDOLP_CLI_BATCH_NEW_PUZZLE_H

#include "cli/batch/job.h"
#include "cli/batch/worker.h"
#include "cli/options/settings.h"
#include "sudolp/sudolp.h"

/* The same settings with a seed, a side and a time limit where none was stated. */
Settings new_puzzle_settings(const Settings *stated);

/* False after a message, if the options ask for two things at once. */
bool is_sound_wish(const Settings *settings);

/* A new grid with no clues, of the stated shape, alphabet and rules. NULL after a message. */
sudolp_puzzle *new_blank_puzzle(const Settings *settings);

/* Turns the blank in `job->copy` into the seed's puzzle number `job->line`, and records the result.
 * Unless the code is CODE_OK, the message says why there is none. */
void make_new_puzzle(Worker *worker, Job *job);

#endif
