/* How a command describes itself. Each file of commands/ defines one. */
#ifndef SUDOLP_CLI_OPTIONS_COMMAND_H
#define SUDOLP_CLI_OPTIONS_COMMAND_H

#include "cli/output/exit_code.h"
#include "cli/output/format.h"

#include <stdbool.h>

struct Job;
struct Settings;
struct Totals;
struct Worker;

/* Sets of commands. */
enum {
    FOR_SOLVE = 1,
    FOR_CHECK = 2,
    FOR_COUNT = 4,
    FOR_CONVERT = 8,
    FOR_EXPLAIN = 16,
    FOR_RATE = 32,
    FOR_EXPORT = 64,
    FOR_HINT = 128,
    FOR_PLAY = 256,
    FOR_GENERATE = 512,
    FOR_PROVE = 1024,
    FOR_VERIFY = 2048,
    FOR_CANDIDATES = 4096,
    FOR_LP = 16384,
    FOR_GENERATORS = FOR_PLAY | FOR_GENERATE,
    FOR_PRINTERS = FOR_SOLVE | FOR_CONVERT | FOR_GENERATE,
    FOR_FEEDBACK = FOR_SOLVE | FOR_CHECK | FOR_EXPLAIN,
    FOR_METHOD = FOR_FEEDBACK | FOR_COUNT | FOR_CANDIDATES,
    FOR_SOLVERS = FOR_METHOD | FOR_RATE | FOR_HINT | FOR_GENERATORS | FOR_PROVE,
    FOR_ALL = FOR_SOLVERS | FOR_CONVERT | FOR_EXPORT | FOR_VERIFY,
    FOR_BATCHES = FOR_ALL & ~FOR_PLAY
};

/* What a command does with a certificate for each puzzle. */
typedef enum {
    PROOFS_NONE,
    PROOFS_WRITTEN,
    PROOFS_READ
} ProofUse;

typedef struct {
    const char *name, *help;
    const char *operands; /* as its usage shows them, after a space; NULL for the usual inputs */
    unsigned bit;         /* its FOR_ value */
    unsigned formats;     /* the AS_ values of those it writes */
    Format usual_format;  /* what FORMAT_AUTO stands for, unless the batch is to choose */
    const char *columns;  /* that it adds to CSV, each after a comma, or NULL */
    const char *extra_columns; /* likewise, but only where --columns asks for them */
    const char *extension;     /* of its answers' files under --output-dir, or NULL */
    ProofUse proofs;
    bool wants_known; /* solutions, from the .solution file if need be */
    void (*handle)(struct Worker *worker, struct Job *job);
    void (*finish)(const struct Totals *totals, struct Job *closing); /* may be NULL */
    ExitCode (*run)(const struct Settings *settings); /* for one that is no batch; else NULL */
} Command;

#endif
