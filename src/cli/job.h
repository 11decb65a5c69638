/* A job is one record on its way through a command. A command touches only its job and its worker,
 * and prints nothing itself, so jobs are independent of each other. */
#ifndef SUDOLP_CLI_JOB_H
#define SUDOLP_CLI_JOB_H

#include "options.h"
#include "sudolp/sudolp.h"
#include "text.h"

typedef enum {
    CODE_OK,
    CODE_FAILED,
    CODE_INVALID,
    CODE_MULTIPLE,
    CODE_UNDECIDED,
    CODE_KINDS
} ExitCode;

typedef struct {
    uint64_t lp_solves, pivots, guesses;
} Effort;

typedef struct Job Job;

struct Job {
    /* What was read. */
    const char *source;
    uint64_t line;               /* 0 for a fault of the input as a whole */
    const sudolp_puzzle *puzzle; /* NULL if invalid; `message` then says why */
    Text known;                  /* the known solution as a grid, or empty */
    bool is_note;                /* no record, but a line in `err` that must keep its place */

    /* How to show it. */
    Format format;
    bool colored, labelled;
    bool follows;      /* another job, in the same file */
    bool starts_input; /* under --output-dir; `destination` is then the file to open */
    Text destination;  /* or the job's certificate, in a directory of them */

    /* What came of it. `solution` is borrowed, and lasts only while the job is handled. */
    const char *status;
    const uint8_t *solution;
    const double *point; /* likewise; the LP's, where the feedback left it fractional */
    sudolp_level level;
    Effort effort;
    ExitCode code;
    Text message;
    Text out, err, junit, proof;

    /* Passes on `out` early. A command calls it where one job's output has no bound. */
    bool (*drain)(void *context, Job *job);
    void *drain_context;
    bool is_begun; /* some of its output has been passed on */

    Text name;           /* the storage behind `source` */
    sudolp_puzzle *copy; /* and behind `puzzle` */
    bool done;           /* the pool's */
};

typedef struct {
    const Settings *settings;
    sudolp_solver *solver;
    double deadline;
} Worker;

enum {
    STATUS_KINDS = 8
};

extern const char *const STATUSES[STATUS_KINDS];

typedef struct {
    uint64_t jobs, statuses[STATUS_KINDS], codes[CODE_KINDS], levels[SUDOLP_LEVEL_GUESS + 1];
    Effort effort;
} Totals;

/* What a command does with a certificate for each puzzle. */
typedef enum {
    PROOFS_NONE,
    PROOFS_WRITTEN,
    PROOFS_READ
} ProofUse;

struct Command {
    const char *name, *help;
    const char *operands;  /* as its usage shows them, after a space; NULL for the usual inputs */
    unsigned bit;          /* its FOR_ value */
    unsigned formats;      /* the AS_ values of those it writes */
    Format usual_format;   /* what FORMAT_AUTO stands for, unless the batch is to choose */
    const char *columns;   /* that it adds to CSV, each after a comma, or NULL */
    const char *extension; /* of its answers' files under --output-dir, or NULL */
    ProofUse proofs;
    bool wants_known; /* solutions, from the .solution file if need be */
    void (*handle)(Worker *worker, Job *job);
    void (*finish)(const Totals *totals, Job *closing); /* may be NULL */
    ExitCode (*run)(const Settings *settings);          /* for one that is no batch; else NULL */
};

extern const Command SOLVE, CHECK, COUNT, CONVERT, EXPLAIN, RATE, EXPORT, HINT, PLAY, GENERATE,
    PROVE, VERIFY;

/* job.c */

/* Its position in STATUSES, or STATUS_KINDS. */
size_t find_status(const char *word);

/* Makes it an invalid record with no message, and keeps its storage. */
void job_reset(Job *job, const char *source, uint64_t line);
size_t job_cells(const Job *job);
void job_tally(const Job *job, Totals *totals);
void job_free(Job *job);

/* worker.c */

/* The worker must stay where it is until its solver is freed. */
sudolp_error worker_start(Worker *worker, const Settings *settings);

/* These two stand around a call of the solver. The first starts the time limit. The second records
 * in the job the status, exit code, solution, effort and message. */
sudolp_solver *worker_begin(Worker *worker);
void worker_record(Worker *worker, Job *job, sudolp_error error, sudolp_status status);

void worker_solve(Worker *worker, Job *job);

/* report.c: the pieces that a job's output is made of. */

/* "source:line: " */
void report_place(Text *text, const Job *job);

/* The job's message, if it has one, for standard error. */
void report_message(Job *job);

/* In the text formats: what comes before a job's answer; a grid, with a remark after it in the line
 * format; and a line that holds one word. */
void report_heading(Job *job);
void report_grid(Job *job, const uint8_t *grid, const char *remark);
void report_word(Job *job, const char *word);

/* The label that starts a line of the line format, if there is one. */
void report_label(Job *job);

/* The whole of a job whose answer is a grid, or else its status. */
void report_answer(Job *job, const uint8_t *grid, const char *remark);

/* fields.c: JSON and CSV. */

bool report_has_fields(const Job *job);
void report_csv_header(Text *text, const Command *command);

/* A record opens with the fields that all commands share. A command's own follow, in the order of
 * its `columns`. A NULL string or an unknown number is null in JSON and empty in CSV. */
void report_open(Job *job);
void report_string(Job *job, const char *key, const char *value);
void report_number(Job *job, const char *key, uint64_t value, bool known);
void report_flag(Job *job, const char *key, bool value);
void report_close(Job *job);

/* For an object that starts with a key of the command's own: the shared fields, and a grid. */
void report_fields(Job *job);
void report_grid_value(Job *job, const uint8_t *grid);

/* rate.c */

typedef struct {
    const char *type, *name;
} LevelNames;

extern const LevelNames LEVELS[SUDOLP_LEVEL_GUESS + 1];

/* The fields `type`, `level` and `clues`. */
void report_rating(Job *job);

/* marks.c: for a puzzle that has pencil marks. */

/* A character for each cell and digit, in the standard alphabet or the puzzle's own. */
void marks_add_line(Text *text, const sudolp_puzzle *puzzle, bool standard);

/* A boxed grid of each cell's marks. False, with nothing added, if it would not read back. */
bool marks_add_grid(Text *text, const sudolp_puzzle *puzzle);

#endif
