/* What the parts of a running batch share. */
#ifndef SUDOLP_CLI_BATCH_STATE_H
#define SUDOLP_CLI_BATCH_STATE_H

#include "cli/batch/job.h"
#include "cli/batch/junit.h"
#include "cli/batch/name_counts.h"
#include "cli/batch/pool.h"
#include "cli/batch/progress.h"
#include "cli/options/settings.h"
#include "cli/output/format.h"
#include "cli/output/output.h"
#include "cli/output/text.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct {
    const Settings *settings;
    Pool *pool;
    Output output, console;
    Output *results; /* `output`, or the console where `output` takes certificates */
    Progress progress;
    Totals totals;
    Format format;
    sudolp_booklet *booklet; /* NULL until there is a puzzle to print */
    bool colored, labelled;
    bool interactive;  /* the output is a terminal */
    bool typed;        /* the current input is one */
    bool waiting;      /* the first job is held until it is known whether it is the only one */
    bool broken;       /* by a fault that ends the run, and that has been reported */
    bool unwritten;    /* some file under --output-dir could not be written */
    bool answered;     /* `output` has been given an answer, rather than faults alone */
    bool fresh_input;  /* no job of the current input has been submitted */
    Text destination;  /* of that input in the mirror; for certificates, how their names start */
    uint64_t position; /* of the last record in that input, from 1 */
    Text noted_source, noted; /* the last notes that were printed, and their input */
    Junit junit;
    Text solution_files; /* the paths of those that must be read, each with its terminator */
    NameCounts solutions_read;
    sudolp_puzzle *unsolvable; /* the only puzzle so far, if it is that; else NULL */
} Batch;

/* Whether it broke or was interrupted, so that reading should stop. */
bool batch_is_over(const Batch *batch);

/* Says so once, and breaks the batch. */
void batch_out_of_memory(Batch *batch);

#endif
