/* A batch takes records in input order, runs the command on each, and prints in the same order. */
#ifndef SUDOLP_CLI_BATCH_BATCH_H
#define SUDOLP_CLI_BATCH_BATCH_H

#include "cli/options/settings.h"
#include "cli/output/exit_code.h"

/* Runs the command on all the inputs. */
ExitCode batch_run(const Settings *settings);

#endif
