/* A batch takes records in input order, runs the command on each, and prints in the same order. */
#ifndef SUDOLP_CLI_BATCH_H
#define SUDOLP_CLI_BATCH_H

#include "output.h"
#include "pool.h"
#include "progress.h"

typedef struct {
    const Settings *settings;
    Pool *pool;
    Output output, console;
    Output *results; /* `output`, or the console where `output` takes certificates */
    Progress progress;
    Totals totals;
    Format format;
    bool colored, labelled;
    bool interactive;  /* the output is a terminal */
    bool waiting;      /* the first job is held until it is known whether it is the only one */
    bool broken;       /* by a fault that ends the run, and that has been reported */
    bool unwritten;    /* some file under --output-dir could not be written */
    bool answered;     /* `output` has been given an answer, rather than faults alone */
    bool fresh_input;  /* no job of the current input has been submitted */
    Text destination;  /* of that input in the mirror; for certificates, how their names start */
    uint64_t position; /* of the last record in that input, from 1 */
    FILE *junit_cases;
} Batch;

/* Runs the command on all the inputs. */
ExitCode batch_run(const Settings *settings);

/* Whether it broke or was interrupted, so that reading should stop. */
bool batch_is_over(const Batch *batch);

/* Announces an input, by the path that it has in a mirror. That is NULL for one that is no file. */
void batch_begin_input(Batch *batch, const char *inner);

void batch_add(Batch *batch, const char *source, const sudolp_record *record,
               const sudolp_puzzle *known);

/* A fault of an input as a whole. The message is `cause` followed by `detail`. */
void batch_add_fault(Batch *batch, const char *source, const char *cause, const char *detail);

/* A line for standard error, in its place among the answers. */
void batch_add_note(Batch *batch, const char *source, const char *note);

/* Delivers answers until a read from `file` would not wait, or the batch is over. */
void batch_await(Batch *batch, FILE *file);

/* delivery.c: what becomes of a finished job. The context is the batch. */
void deliver_job(void *context, Job *job);
bool deliver_part(void *context, Job *job);
void deliver_flush(Batch *batch);
void batch_out_of_memory(Batch *batch);

/* inputs.c */
bool has_several_files(const Settings *settings);

/* Tells the output which files are inputs, and the progress bar how long they are. */
void survey_inputs(Batch *batch);
void read_inputs(Batch *batch);

/* source.c: the records of one input. */
void read_file(Batch *batch, const char *path);
void read_standard_input(Batch *batch);
void read_argument(Batch *batch, const char *argument);

#endif
