/* sudolp lp */
#include "sudolp/lp.h"
#include "cli/options/command.h"
#include "cli/options/settings.h"
#include "cli/output/errors.h"
#include "cli/output/lp_answer.h"
#include "cli/output/output.h"
#include "cli/platform/platform.h"
#include "cli/platform/signals.h"

#include <errno.h>
#include <string.h>

typedef struct {
    const Settings *settings;
    const char *path; /* NULL for standard input */
    size_t memory_limit;
    double deadline;
    Output output;
    Text trace_line;
    sudolp_lp_file *file;
    LpAnswer answer;
    char cause[160]; /* room for the answer's message */
} LpRun;

static void report(const LpRun *run, size_t line, const char *kind, const char *message) {
    Text rest = {0};
    if (line > 0)
        text_format(&rest, ":%zu", line);
    text_format(&rest, ": %s%s", kind, message);
    (void)print_error("", run->path != NULL ? run->path : "-", text_string(&rest));
    text_free(&rest);
}

static bool give_up(LpRun *run, bool invalid, size_t line, const char *message) {
    run->answer.invalid = invalid;
    run->answer.line = line;
    run->answer.message = message;
    report(run, line, "", message);
    return false;
}

/* The text is held whole, so it too must fit the limit. */
static bool read_stream(LpRun *run, FILE *stream, Text *text) {
    char bytes[1 << 14];
    size_t count = 0, line = 1;
    do {
        if (!platform_read(stream, bytes, sizeof bytes, &count))
            return give_up(run, true, 0, strerror(errno));
        if (!text_write(text, bytes, count))
            return give_up(run, false, 0, sudolp_error_text(SUDOLP_ERROR_MEMORY));
    } while (count > 0 && (run->memory_limit == 0 || text->size <= run->memory_limit));
    if (count == 0)
        return true;
    for (size_t k = 0; k < run->memory_limit; ++k)
        line += text->bytes[k] == '\n';
    return give_up(run, false, line, "the model is over the memory limit");
}

static bool parse(LpRun *run, const Text *text) {
    const sudolp_error error =
        sudolp_lp_file_read(text->bytes, text->size, run->memory_limit, &run->file);
    size_t line = 0;
    if (error != SUDOLP_OK) {
        const char *cause =
            run->file != NULL ? sudolp_lp_file_fault(run->file, &line) : sudolp_error_text(error);
        return give_up(run, error == SUDOLP_ERROR_INPUT, line, cause);
    }
    run->answer.file = run->file;
    if (run->settings->quiet)
        return true;
    const char *note = NULL;
    for (size_t k = 0; (note = sudolp_lp_file_note(run->file, k, &line)) != NULL; ++k)
        report(run, line, "note: ", note);
    if (sudolp_lp_file_integers(run->file) > 0)
        report(run, 0, "note: ", "integer marks are ignored, so this solves the relaxation");
    return true;
}

static bool read_model(LpRun *run) {
    FILE *stream = run->path != NULL ? fopen(run->path, "rb") : stdin;
    if (stream == NULL)
        return give_up(run, true, 0, strerror(errno));
    Text text = {0};
    const bool sound = read_stream(run, stream, &text) && parse(run, &text);
    text_free(&text);
    if (stream != stdin)
        (void)fclose(stream);
    return sound;
}

static bool must_stop(void *context) {
    const LpRun *run = context;
    return platform_must_stop() ||
           (run->settings->time_limit > 0 && platform_seconds() > run->deadline);
}

/* A program that reads the answer must not find the trace in it. */
static bool end_trace_line(LpRun *run) {
    Text text = {0};
    text_add_escaped(&text, text_string(&run->trace_line), ESCAPE_TERMINAL);
    text_add(&text, "\n");
    run->trace_line.size = 0;
    const bool apart = run->settings->format == FORMAT_JSON || run->settings->format == FORMAT_LINE;
    const bool written = text.failed || run->trace_line.failed ? print_out_of_memory()
                         : apart ? fputs(text_string(&text), stderr) >= 0
                                 : output_write(&run->output, &text);
    text_free(&text);
    return written;
}

/* Names are escaped a line at a time, since the bytes may end within a character. */
static bool write_trace(void *context, const char *bytes, size_t count) {
    LpRun *run = context;
    for (size_t k = 0; k < count; ++k)
        if (bytes[k] != '\n')
            (void)text_write(&run->trace_line, bytes + k, 1);
        else if (!end_trace_line(run))
            return false;
    return true;
}

static sudolp_error solve_and_trace(LpRun *run) {
    const sudolp_error error =
        sudolp_lp_file_trace(run->file, write_trace, run, &run->answer.status);
    return error == SUDOLP_OK && !end_trace_line(run) ? SUDOLP_ERROR_WRITE : error;
}

/* False if the trace could not be written. */
static bool solve(LpRun *run) {
    sudolp_lp *lp = sudolp_lp_file_lp(run->file);
    run->deadline = platform_seconds() + run->settings->time_limit;
    sudolp_lp_set_stop(lp, must_stop, run);
    sudolp_lp_set_memory_limit(lp, run->memory_limit);
    const sudolp_error error =
        run->settings->trace ? solve_and_trace(run) : sudolp_lp_solve(lp, &run->answer.status);
    if (error == SUDOLP_ERROR_WRITE)
        return false;
    if (error != SUDOLP_OK) {
        size_t last_line = 0;
        (void)sudolp_lp_file_fault(run->file, &last_line);
        (void)snprintf(run->cause, sizeof run->cause,
                       "a dense tableau of %zu rows and %zu columns is over the memory limit; "
                       "see --max-memory",
                       sudolp_lp_file_rows(run->file), sudolp_lp_file_columns(run->file));
        (void)give_up(run, false, last_line, run->cause);
    } else if (run->answer.status == SUDOLP_LP_LIMIT && !platform_must_stop()) {
        (void)give_up(run, false, 0,
                      must_stop(run) ? "the time limit was reached"
                                     : "rounding errors left no verdict that passes its check");
    }
    return true;
}

/* A model that could not be read leaves the file of -o as it was. */
static bool deliver(LpRun *run) {
    if (run->answer.file == NULL && run->settings->output != NULL)
        return true;
    Text text = {0};
    write_lp_answer(&text, &run->answer, (Format)run->settings->format);
    const bool written = (!text.failed || print_out_of_memory()) &&
                         output_write(&run->output, &text) && output_flush(&run->output) &&
                         output_close(&run->output, true);
    text_free(&text);
    return written;
}

/* Signals are caught only once the input is read, so that Ctrl-C ends a wait for it. */
static bool answer(LpRun *run) {
    const PathInfo input =
        run->path != NULL ? platform_inspect(run->path) : platform_inspect_stream(stdin);
    if (!files_in_use_add(&run->output.files, input, USE_INPUT))
        return print_out_of_memory();
    const bool readable = read_model(run);
    platform_catch_signals();
    if (!output_start(&run->output, run->settings->output, NULL))
        return false;
    if (readable && !solve(run))
        return false;
    if (!platform_must_stop())
        return deliver(run);
    output_report_unfinished(&run->output);
    return false;
}

static ExitCode run_lp(const Settings *settings) {
    static const ExitCode codes[] = {[SUDOLP_LP_OPTIMAL] = CODE_OK,
                                     [SUDOLP_LP_INFEASIBLE] = CODE_FAILED,
                                     [SUDOLP_LP_UNBOUNDED] = CODE_FAILED,
                                     [SUDOLP_LP_LIMIT] = CODE_UNDECIDED};
    if (settings->input_count > 1 || (settings->input_count == 0 && platform_is_terminal(stdin))) {
        (void)print_error("lp takes one model, as in 'sudolp lp model.mps'", "", "");
        return CODE_INVALID;
    }
    LpRun run = {.settings = settings,
                 .memory_limit =
                     settings->max_memory < SIZE_MAX ? (size_t)settings->max_memory : SIZE_MAX,
                 .answer.status = SUDOLP_LP_LIMIT};
    if (settings->input_count == 1 && strcmp(settings->inputs[0], "-") != 0)
        run.path = settings->inputs[0];
    const bool answered = answer(&run);
    output_free(&run.output);
    text_free(&run.trace_line);
    sudolp_lp_file_free(run.file);
    platform_obey_signal();
    return !answered || run.answer.invalid ? CODE_INVALID : codes[run.answer.status];
}

const Command LP = {.name = "lp",
                    .help = "solve a linear program of your own, in MPS or CPLEX LP form",
                    .operands = " [FILE]",
                    .bit = FOR_LP,
                    .formats = AS_GRID | AS_LINE | AS_JSON,
                    .run = run_lp};
