/* sudolp verify */
#include "cli/batch/fields.h"
#include "cli/batch/job.h"
#include "cli/batch/report.h"
#include "cli/batch/worker.h"
#include "cli/options/command.h"
#include "cli/options/settings.h"
#include "cli/output/exit_code.h"
#include "cli/output/format.h"
#include "cli/output/text.h"
#include "cli/platform/platform.h"
#include "cli/platform/signals.h"

#include <errno.h>
#include <string.h>

typedef struct {
    FILE *file;
    int cause; /* errno after a failed read */
} Stream;

static bool read_bytes(void *context, char *bytes, size_t capacity, size_t *count) {
    Stream *stream = context;
    const bool sound = !platform_must_stop() && platform_read(stream->file, bytes, capacity, count);
    stream->cause = errno;
    return sound;
}

static void conclude(Job *job, const char *status, ExitCode code, const char *path,
                     const char *cause) {
    job->status = status;
    job->code = code;
    if (code == CODE_OK)
        return;
    text_add(&job->message, path);
    text_add(&job->message, ": ");
    text_add(&job->message, cause);
}

/* `grid` is room for the solution. */
static void verify(Job *job, const char *path, uint8_t *grid) {
    static const struct {
        const char *status;
        ExitCode code;
    } outcomes[] = {[SUDOLP_VERDICT_UNIQUE] = {"unique", CODE_OK},
                    [SUDOLP_VERDICT_UNSOLVABLE] = {"unsolvable", CODE_OK},
                    [SUDOLP_VERDICT_REJECTED] = {"rejected", CODE_FAILED},
                    [SUDOLP_VERDICT_MALFORMED] = {"invalid", CODE_INVALID}};
    Stream stream = {strcmp(path, "-") == 0 ? stdin : fopen(path, "rb"), 0};
    if (stream.file == NULL) {
        conclude(job, "invalid", CODE_INVALID, path, strerror(errno));
        return;
    }
    char cause[256];
    sudolp_verdict verdict = SUDOLP_VERDICT_REJECTED;
    const sudolp_error error =
        sudolp_verify(job->puzzle, read_bytes, &stream, &verdict, grid, cause, sizeof cause);
    if (stream.file != stdin)
        (void)fclose(stream.file);
    if (error == SUDOLP_ERROR_INPUT)
        conclude(job, "invalid", CODE_INVALID, path, strerror(stream.cause));
    else if (error != SUDOLP_OK)
        conclude(job, "undecided", CODE_UNDECIDED, path, sudolp_error_text(error));
    else
        conclude(job, outcomes[verdict].status, outcomes[verdict].code, path, cause);
    job->solution = verdict == SUDOLP_VERDICT_UNIQUE ? grid : NULL;
}

static void report_claim(Job *job) {
    report_heading(job);
    report_label(job);
    text_add(&job->out, "verified ");
    text_add(&job->out, job->status);
    text_add(&job->out, job->solution != NULL && job->format == FORMAT_LINE ? " " : "\n");
    job->labelled = false;
    if (job->solution != NULL)
        report_grid(job, job->solution, "");
}

static void handle(Worker *worker, Job *job) {
    const Settings *settings = worker->settings;
    const char *path =
        settings->mirror != NULL ? text_string(&job->destination) : settings->certificate;
    uint8_t grid[MAX_CELLS];
    if (job->puzzle != NULL && *path == '\0')
        conclude(job, "invalid", CODE_INVALID, settings->certificate,
                 "a directory of certificates goes with puzzle files; name one certificate");
    else if (job->puzzle != NULL)
        verify(job, path, grid);
    if (report_has_fields(job)) {
        report_message(job);
        report_open(job);
        report_string(job, "certificate", *path != '\0' ? path : NULL);
        report_flag(job, "verified", job->code == CODE_OK);
        report_close(job);
    } else if (job->code == CODE_OK) {
        report_claim(job);
    } else {
        report_answer(job, NULL, "");
    }
    job->solution = NULL;
}

const Command VERIFY = {.name = "verify",
                        .help = "check a puzzle's certificate, which is the last argument",
                        .operands = " (FILE | DIRECTORY | - | PUZZLE)... CERTIFICATE",
                        .bit = FOR_VERIFY,
                        .formats = AS_TEXT,
                        .usual_format = FORMAT_LINE,
                        .columns = ",certificate,verified",
                        .proofs = PROOFS_READ,
                        .handle = handle};
