#include "cli/batch/inputs.h"

#include "cli/batch/directory_walk.h"
#include "cli/batch/queue.h"
#include "cli/batch/records.h"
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
    const bool wanted = batch->settings->command->wants_known;
    (void)inner;
    note_input(survey, platform_inspect(path));
    if (mirrors_answers(batch->settings) || (wanted && writes_files(batch->settings))) {
        Text known = {0};
        add_with_extension(&known, path, SOLUTION_EXTENSION);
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
            (void)survey_file(&survey, input, input);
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
    read_file(batch, path);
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

static void read_directory(Batch *batch, const char *path) {
    Visitor visitor = {
        .file = take_file, .fault = take_fault, .holds_puzzle = take_content, .context = batch};
    if (batch->settings->mirror != NULL)
        visitor.avoided = platform_inspect(batch->settings->mirror);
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

void read_inputs(Batch *batch) {
    for (size_t k = 0; k < count_inputs(batch->settings) && !batch_is_over(batch); ++k) {
        const char *input = input_at(batch->settings, k), *slash = strrchr(input, '/');
        batch_begin_input(batch, NULL);
        switch (classify(input)) {
        case INPUT_STANDARD:
            read_standard_input(batch);
            break;
        case INPUT_FILE:
            (void)take_file(batch, input, slash != NULL ? slash + 1 : input);
            break;
        case INPUT_DIRECTORY:
            read_directory(batch, input);
            break;
        case INPUT_PUZZLE:
            read_argument(batch, input);
            break;
        }
    }
}
