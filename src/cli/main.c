/* sudolp: reads the command line, and hands each input to the batch. */
#include "batch.h"
#include "platform.h"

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

static bool has_several_files(const Settings *settings) {
    for (size_t k = 0; k < settings->input_count; ++k) {
        const InputKind kind = classify(settings->inputs[k]);
        if (kind == INPUT_DIRECTORY || (kind == INPUT_FILE && settings->input_count > 1))
            return true;
    }
    return false;
}

static void read_input(Batch *batch, const char *input) {
    switch (classify(input)) {
    case INPUT_STANDARD:
        read_standard_input(batch);
        break;
    case INPUT_FILE:
        read_file(batch, input);
        break;
    case INPUT_DIRECTORY:
        read_directory(batch, input);
        break;
    case INPUT_PUZZLE:
        read_argument(batch, input);
        break;
    }
}

static ExitCode run(const Settings *settings) {
    Batch batch;
    batch_start(&batch, settings, has_several_files(settings));
    if (settings->input_count == 0)
        read_standard_input(&batch);
    for (size_t k = 0; k < settings->input_count && !batch.broken; ++k)
        read_input(&batch, settings->inputs[k]);
    return batch_finish(&batch);
}

int main(int argc, char **argv) {
    Settings settings;
    if (!parse_arguments(argc, argv, &settings)) {
        (void)fputs("Try 'sudolp --help'.\n", stderr);
        return CODE_INVALID;
    }
    if (settings.help || settings.version) {
        if (settings.help)
            print_help();
        else
            printf("sudolp %s\n", sudolp_version());
        return flush_output() ? CODE_OK : CODE_INVALID;
    }
    if (settings.command->run != NULL)
        return (int)settings.command->run(&settings);
    if (settings.input_count == 0 && platform_is_terminal(stdin)) {
        print_usage(stderr);
        return CODE_INVALID;
    }
    return (int)run(&settings);
}
