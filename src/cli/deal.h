/* New puzzles, for `generate` and `play`. */
#ifndef SUDOLP_CLI_DEAL_H
#define SUDOLP_CLI_DEAL_H

#include "job.h"

/* The same settings with a seed, a side and a time limit where none was stated. */
Settings deal_settings(const Settings *stated);

/* A new grid with no clues, of the stated shape, alphabet and rules. NULL after a message. */
sudolp_puzzle *deal_blank(const Settings *settings);

/* Turns the blank in `job->copy` into the seed's puzzle number `job->line`, and records the result.
 * Unless the code is CODE_OK, the message says why there is none. */
void deal(Worker *worker, Job *job);

#endif
