/* A batch takes records in input order, runs the command on each, and prints in the same order. */
#ifndef SUDOLP_CLI_BATCH_H
#define SUDOLP_CLI_BATCH_H

#include "job.h"

typedef struct {
    const Settings *settings;
    Worker worker;
    Job job;
    Totals totals;
    Format format;
    bool interactive; /* standard output is a terminal */
    bool waiting;     /* the first job is held until it is known whether it is the only one */
    bool broken;      /* by a fault that ends the run, and that has been reported */
    FILE *junit_cases;
    double started;
} Batch;

/* Whether or not it broke, a batch must be finished. */
void batch_start(Batch *batch, const Settings *settings, bool labelled);
ExitCode batch_finish(Batch *batch);

void batch_add(Batch *batch, const char *source, const sudolp_record *record,
               const sudolp_puzzle *known);

/* A fault of an input as a whole. The message is `cause` followed by `detail`. */
void batch_add_fault(Batch *batch, const char *source, const char *cause, const char *detail);

/* Before a read from `file` that would wait, delivers the answers so far. */
void batch_await(Batch *batch, FILE *file);

void batch_out_of_memory(Batch *batch);

/* Flushes standard output. False after a message. */
bool flush_output(void);

/* source.c: the records of one input. */
void read_file(Batch *batch, const char *path);
void read_standard_input(Batch *batch);
void read_argument(Batch *batch, const char *argument);

/* walk.c: the files of a directory. */
void read_directory(Batch *batch, const char *path);

/* The last dot of a path's last name, or else the path's end. */
const char *find_extension(const char *path);

#endif
