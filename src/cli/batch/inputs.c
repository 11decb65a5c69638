#include "cli/batch/inputs.h"

#include "cli/batch/directory_walk.h"
#include "cli/batch/queue.h"
#include "cli/batch/records.h"
#include "cli/batch/solution_files.h"
#include "cli/options/puzzle_argument.h"
#include "cli/output/errors.h"
#include "cli/output/file_names.h"
#include "cli/output/files_in_use.h"
#include "cli/output/text.h"
#include "cli/platform/platform.h"

#include <string.h>

typedef enum {
    INPUT_STANDARD,
    INPUT_FILE,
    INPUT_DIRECTORY,
    INPUT_PUZZLE
} InputKind;

/* A path that exists wins over a puzzle of the same spelling. */
static InputKind classify(const char *input) {
    if (strcmp(input, "-") == 0)
        return INPUT_STANDARD;
    const PathKind kind = platform_inspect(input).kind;
    if (kind == PATH_DIRECTORY)
        return INPUT_DIRECTORY;
    return kind == PATH_MISSING && looks_like_puzzle(input) ? INPUT_PUZZLE : INPUT_FILE;
}

static size_t count_inputs(const Settings *settings) {
    return settings->input_count > 0 ? settings->input_count : 1;
}

static const char *input_at(const Settings *settings, size_t k) {
    return settings->input_count > 0 ? settings->inputs[k] : "-";
}

/* A file that is named on the command line lies at the top of a mirror. */
static const char *last_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

bool has_several_files(const Settings *settings) {
    for (size_t k = 0; k < settings->input_count; ++k) {
        const InputKind kind = classify(settings->inputs[k]);
        if (kind == INPUT_DIRECTORY || (kind == INPUT_FILE && settings->input_count > 1))
            return true;
    }
    return false;
}

/* ---- The survey ---- */

typedef struct {
    Batch *batch;
    uint64_t bytes;
    bool endless; /* some input is a pipe or a terminal */
} Survey;

static bool writes_files(const Settings *settings) {
    return settings->output != NULL || settings->output_dir != NULL;
}

static void note_input(Survey *survey, PathInfo file) {
    Batch *batch = survey->batch;
    survey->bytes += file.size;
    survey->endless |= file.kind == PATH_SPECIAL;
    if (writes_files(batch->settings) && !files_in_use_add(&batch->output.files, file, USE_INPUT))
        batch_out_of_memory(batch);
}

static bool survey_file(void *context, const char *path, const char *inner) {
    Survey *survey = context;
    Batch *batch = survey->batch;
    const Settings *settings = batch->settings;
    const bool wanted = settings->command->wants_known;
    note_input(survey, platform_inspect(path));
    if (mirrors_answers(settings) || (wanted && writes_files(settings))) {
        Text known = {0};
        add_solution_path(&known, settings, path, inner);
        const PathInfo file = platform_inspect(text_string(&known));
        if (known.failed ||
            !files_in_use_add(&batch->output.files, file, wanted ? USE_INPUT : USE_KNOWN))
            batch_out_of_memory(batch);
        text_free(&known);
    }
    return !batch_is_over(batch);
}

static bool survey_content(void *context, const char *path) {
    const Survey *survey = context;
    return file_holds_puzzle(survey->batch->settings, path, NULL);
}

/* The survey passes over a fault, which the reading will report. */
static bool pass_fault(void *context, const char *path, const char *cause, const char *detail) {
    (void)context, (void)path, (void)cause, (void)detail;
    return true;
}

void survey_inputs(Batch *batch) {
    const Settings *settings = batch->settings;
    Survey survey = {.batch = batch};
    const Visitor visitor = {.file = survey_file,
                             .fault = pass_fault,
                             .holds_puzzle = survey_content,
                             .context = &survey};
    if (!writes_files(settings) && !batch->progress.enabled)
        return;
    for (size_t k = 0; k < count_inputs(settings) && !batch_is_over(batch); ++k) {
        const char *input = input_at(settings, k);
        const InputKind kind = classify(input);
        if (kind == INPUT_FILE) {
            (void)survey_file(&survey, input, last_name(input));
        } else if (kind == INPUT_DIRECTORY) {
            if (walk_directory(input, &visitor).out_of_memory)
                batch_out_of_memory(batch);
        } else if (settings->output_dir != NULL) {
            batch->broken =
                !print_error("--output-dir takes files and directories; use -o for '", input, "'");
        } else if (kind == INPUT_STANDARD) {
            note_input(&survey, platform_inspect_stream(stdin));
            batch->progress.enabled &= !platform_is_terminal(stdin); /* someone is typing there */
        }
    }
    if (settings->certificate != NULL &&
        !files_in_use_add(&batch->output.files, platform_inspect(settings->certificate), USE_INPUT))
        batch_out_of_memory(batch);
    batch->progress.total_bytes = survey.endless ? 0 : survey.bytes;
}

/* ---- The reading ---- */

static bool take_file(void *context, const char *path, const char *inner) {
    Batch *batch = context;
    batch_begin_input(batch, inner);
    read_file(batch, path, inner);
    return !batch_is_over(batch);
}

static bool take_fault(void *context, const char *path, const char *cause, const char *detail) {
    Batch *batch = context;
    batch_begin_input(batch, path);
    batch_add_fault(batch, path, cause, detail);
    return !batch_is_over(batch);
}

/* What was refused in a file that is skipped may have been a damaged puzzle, so it gets a note. */
static bool take_content(void *context, const char *path) {
    Batch *batch = context;
    Text note = {0};
    const bool holds = file_holds_puzzle(batch->settings, path, &note);
    if (!holds && note.size > 0)
        batch_add_note(batch, path, text_string(&note));
    if (note.failed)
        batch_out_of_memory(batch);
    text_free(&note);
    return holds;
}

/* Under --expected, those beside the puzzles have no say. */
static void take_solution(void *context, const char *path) {
    Batch *batch = context;
    if (batch->settings->expected == NULL)
        require_solution_file(batch, path);
}

static void read_directory(Batch *batch, const char *path) {
    Visitor visitor = {
        .file = take_file, .fault = take_fault, .holds_puzzle = take_content, .context = batch};
    if (batch->settings->mirror != NULL)
        visitor.avoided = platform_inspect(batch->settings->mirror);
    if (batch->settings->command->wants_known)
        visitor.solution = take_solution;
    const WalkResult result = walk_directory(path, &visitor);
    if (result.out_of_memory)
        batch_out_of_memory(batch);
    if (result.taken == 0)
        (void)take_fault(batch, path, "no puzzle found", ": the directory has no puzzle files");
    if (result.skipped == 0)
        return;
    char note[80];
    (void)snprintf(note, sizeof note, "skipped %zu %s", result.skipped,
                   result.skipped == 1 ? "entry that is not a puzzle file"
                                       : "entries that are not puzzle files");
    batch_add_note(batch, path, note);
}

static bool pass_file(void *context, const char *path, const char *inner) {
    (void)path, (void)inner;
    return !batch_is_over(context);
}

static bool pass_content(void *context, const char *path) {
    (void)context, (void)path;
    return false;
}

static void take_expected(void *context, const char *path) {
    require_solution_file(context, path);
}

static void require_whole_mirror(Batch *batch) {
    const Visitor visitor = {.file = pass_file,
                             .fault = take_fault,
                             .holds_puzzle = pass_content,
                             .solution = take_expected,
                             .context = batch};
    if (walk_directory(batch->settings->expected, &visitor).out_of_memory)
        batch_out_of_memory(batch);
}

/* A wildcard may name the .solution files too, and each would pass as its own puzzle. */
static void read_named_file(Batch *batch, const char *path) {
    if (batch->settings->command->wants_known && is_solution_name(path))
        require_solution_file(batch, path);
    else
        (void)take_file(batch, path, last_name(path));
}

void read_inputs(Batch *batch) {
    bool whole_set = false; /* single files may be checked against a part of a mirror */
    for (size_t k = 0; k < count_inputs(batch->settings) && !batch_is_over(batch); ++k) {
        const char *input = input_at(batch->settings, k);
        batch_begin_input(batch, NULL);
        switch (classify(input)) {
        case INPUT_STANDARD:
            read_standard_input(batch);
            break;
        case INPUT_FILE:
            read_named_file(batch, input);
            break;
        case INPUT_DIRECTORY:
            read_directory(batch, input);
            whole_set = true;
            break;
        case INPUT_PUZZLE:
            read_argument(batch, input);
            break;
        }
    }
    if (whole_set && batch->settings->expected != NULL && !batch_is_over(batch))
        require_whole_mirror(batch);
    report_unread_solutions(batch);
}
