/* A job is one record on its way through a command. A command touches only its job and its worker,
 * and prints nothing itself, so jobs are independent of each other. */
#ifndef SUDOLP_CLI_BATCH_JOB_H
#define SUDOLP_CLI_BATCH_JOB_H

#include "cli/output/exit_code.h"
#include "cli/output/format.h"
#include "cli/output/text.h"
#include "sudolp/sudolp.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t lp_solves, pivots, guesses, closed;
} Effort;

typedef struct Job Job;

struct Job {
    /* What was read. */
    const char *source;
    uint64_t line;               /* 0 for a fault of the input as a whole */
    const sudolp_puzzle *puzzle; /* NULL if invalid; `message` then says why */
    Text known;                  /* the known solution as a grid, or empty */
    const char *known_status;    /* the verdict that is expected in its place, or NULL */
    Text id, notes;              /* as the record has them */
    bool is_note;                /* no record, but a line in `err` that must keep its place */

    /* How to show it. */
    Format format;
    const char *columns; /* of CSV, where --columns picks them; else NULL */
    bool colored, labelled;
    bool follows;      /* another job, in the same file */
    bool starts_input; /* under --output-dir; `destination` is then the file to open */
    Text destination;  /* or the job's certificate, in a directory of them */

    /* What came of it. `solution` is borrowed, and lasts only while the job is handled. */
    const char *status;
    const uint8_t *solution;
    const double *point;   /* likewise; the LP's, where the feedback left it fractional */
    Text answer;           /* a copy of `solution`, for pages to print */
    bool lacks_candidates; /* they were asked for, and there are none to show */
    sudolp_level level;
    sudolp_difficulty difficulty;
    Effort effort;
    ExitCode code;
    Text message;
    Text out, err, proof;
    Text junit;     /* the details of a failure, as XML text */
    double seconds; /* that a check took */

    /* Passes on `out` early. A command calls it where one job's output has no bound. */
    bool (*drain)(void *context, Job *job);
    void *drain_context;
    bool is_begun; /* some of its output has been passed on */

    Text name;           /* the storage behind `source` */
    sudolp_puzzle *copy; /* and behind `puzzle` */
    bool done;           /* the pool's */
};

enum {
    STATUS_KINDS = 8
};

extern const char *const STATUSES[STATUS_KINDS];

typedef struct Totals {
    uint64_t jobs, statuses[STATUS_KINDS], codes[CODE_KINDS], levels[SUDOLP_LEVEL_GUESS + 1];
    uint64_t difficulties[SUDOLP_DIFFICULTY_EXPERT + 1];
    Effort effort;
} Totals;

/* Its position in STATUSES, or STATUS_KINDS. */
size_t find_status(const char *word);

/* Makes it an invalid record with no message, and keeps its storage. */
void job_reset(Job *job, const char *source, uint64_t line);
size_t job_cells(const Job *job);
void job_tally(const Job *job, Totals *totals);
void job_free(Job *job);

#endif
