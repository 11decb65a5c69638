#include "cli/options/arguments.h"

#include "cli/options/columns.h"
#include "cli/options/puzzle_argument.h"
#include "cli/options/suggestions.h"
#include "cli/options/table.h"
#include "cli/options/values.h"
#include "cli/output/errors.h"
#include "cli/output/file_names.h"
#include "cli/output/format.h"
#include "cli/output/text.h"
#include "cli/platform/platform.h"

#include <string.h>

/* What follows the name in `--jobs=4` or `-j4`, or else NULL. */
static const char *attached_value(const char *argument) {
    if (argument[1] == 'j' && argument[2] >= '0' && argument[2] <= '9')
        return argument + 2;
    const char *equals = strchr(argument, '=');
    return equals != NULL ? equals + 1 : NULL;
}

static const Option *find_option(const char *argument) {
    static const char *const short_forms[][2] = {
        {"-h", "--help"}, {"-j", "--jobs"}, {"-o", "--output"}};
    for (size_t k = 0; k < sizeof short_forms / sizeof *short_forms; ++k)
        if (strncmp(argument, short_forms[k][0], 2) == 0 &&
            (argument[2] == '\0' || attached_value(argument) == argument + 2))
            argument = short_forms[k][1];
    const size_t length = strcspn(argument, "=");
    for (const Option *option = OPTIONS; option->name != NULL; ++option)
        if (strlen(option->name) == length && strncmp(option->name, argument, length) == 0)
            return option;
    return NULL;
}

static const Command *find_command(const Command *const *commands, const char *name) {
    const Command *const *command = commands;
    while (*command != NULL && strcmp((*command)->name, name) != 0)
        ++command;
    return *command;
}

static void refuse_option(const char *word) {
    Text advice = {0};
    text_add(&advice, "'");
    advise_on_option(&advice, word);
    (void)print_error("unknown option '", word, text_string(&advice));
    text_free(&advice);
}

/* Reads the option at `**cursor` and its value, leaving the cursor on the last word used. */
static const Option *parse_option(char ***cursor, Settings *settings) {
    const Option *option = find_option(**cursor);
    if (option == NULL) {
        refuse_option(**cursor);
        return NULL;
    }
    const char *attached = attached_value(**cursor);
    const char *value = attached != NULL ? attached : "";
    if (attached == NULL && option->kind != VALUE_NONE && (*cursor)[1] != NULL)
        value = *++*cursor;
    const char *expected = store_value(option, value, settings);
    if (expected == NULL)
        return option;
    char lead[256];
    (void)snprintf(lead, sizeof lead, "%s takes %s, not '", option->name, expected);
    (void)(*value == '\0' ? print_error(option->name, " needs ", expected)
                          : print_error(lead, value, "'"));
    return NULL;
}

/* `given` has a bit for each position in OPTIONS. */
static bool options_apply(uint64_t given, const Command *command) {
    for (const Option *option = OPTIONS; option->name != NULL; ++option, given >>= 1)
        if ((given & 1) != 0 && (option->commands & command->bit) == 0) {
            (void)fprintf(stderr, "sudolp: %s does not apply to %s\n", option->name, command->name);
            return false;
        }
    return true;
}

/* A file's name does not choose the format, which surprises whoever writes to `sheet.svg`. */
static void note_unused_extension(const Settings *settings) {
    const Command *command = settings->command;
    const char *extension = settings->output != NULL ? find_extension(settings->output) : "";
    unsigned format = FORMAT_AUTO;
    if (*extension != '\0' && parse_choice(extension + 1, FORMATS, &format) &&
        format > FORMAT_LINE && format != command->usual_format &&
        (command->formats & 1U << format) != 0 && command->proofs != PROOFS_WRITTEN)
        (void)print_error("the name of the output does not choose its format; add --format ",
                          extension + 1, "");
}

/* Lets the command say what `auto` means, and refuses a format that it cannot write. */
static bool choose_format(Settings *settings) {
    const Command *command = settings->command;
    if (settings->format == FORMAT_AUTO) {
        note_unused_extension(settings);
        settings->format = settings->output_dir != NULL ? FORMAT_LINE : command->usual_format;
    }
    if (settings->format == FORMAT_AUTO || (command->formats & 1U << settings->format) != 0)
        return true;
    (void)fprintf(stderr, "sudolp: %s takes --format ", command->name);
    print_formats(stderr, command->formats);
    (void)fputs(", not ", stderr);
    print_formats(stderr, 1U << settings->format);
    (void)fputs("\n", stderr);
    return false;
}

static bool options_agree(const Settings *settings) {
    const size_t box_side = settings->box.rows * settings->box.columns;
    if (box_side != 0 && settings->side != 0 && box_side != settings->side)
        return print_error("--box and --size give different sides", "", "");
    if (settings->columns != NULL && settings->format != FORMAT_CSV)
        return print_error("--columns is for --format csv", "", "");
    if (settings->expected != NULL && platform_inspect(settings->expected).kind == PATH_MISSING)
        return print_error("--expected: there is no directory ", settings->expected, "");
    if (settings->paper != SUDOLP_PAPER_A4 && settings->format != FORMAT_HTML)
        return print_error("--paper needs --format html", "", "");
    if (settings->all && settings->format == FORMAT_CSV)
        return print_error("--all takes --format grid|line|json, not csv", "", "");
    if (settings->output_dir != NULL && settings->output != NULL)
        return print_error("give --output or --output-dir, not both", "", "");
    if (mirrors_answers(settings) && settings->format > FORMAT_LINE)
        return print_error("--output-dir takes --format grid|line, which check reads", "", "");
    if (settings->output != NULL && settings->junit != NULL &&
        (strcmp(settings->output, settings->junit) == 0 ||
         platform_same_file(platform_inspect(settings->output), platform_inspect(settings->junit))))
        return print_error("--output and --junit name the same file", "", "");
    return true;
}

static bool is_certificate_name(const char *path) {
    return strcmp(find_extension(path), CERTIFICATE_EXTENSION) == 0;
}

/* A final slash names a directory even in a build that cannot tell. */
static bool take_certificate(Settings *settings) {
    if (settings->command->proofs != PROOFS_READ || settings->help || settings->version)
        return true;
    const size_t count = settings->input_count;
    if (count < 2 || *settings->inputs[count - 1] == '\0' ||
        is_certificate_name(settings->inputs[0]))
        return print_error("verify takes a puzzle, then its certificate", "", "");
    const char *path = settings->certificate = settings->inputs[--settings->input_count];
    if (strcmp(path, "-") == 0 && strcmp(settings->inputs[0], "-") == 0)
        return print_error("the puzzle and the certificate cannot both be standard input", "", "");
    if (path[strlen(path) - 1] == '/' || platform_inspect(path).kind == PATH_DIRECTORY)
        settings->mirror = path;
    if (settings->output != NULL && is_certificate_name(settings->output))
        return print_error("will not overwrite ", settings->output, ", a certificate's name");
    return true;
}

bool parse_arguments(int argc, char **argv, const Command *const *commands, Settings *settings) {
    *settings =
        (Settings){.commands = commands, .inputs = argv, .max_guesses = UINT64_MAX, .seed = 1};
    for (const Option *option = OPTIONS; option->name != NULL; ++option)
        if (option->initial != NULL)
            (void)store_value(option, option->initial, settings);
    uint64_t given = 0;
    bool options_ended = false; /* after "--" */
    for (char **cursor = argv + (argc > 0); *cursor != NULL; ++cursor) {
        char *word = *cursor;
        if (!options_ended && strcmp(word, "--") == 0) {
            options_ended = true;
        } else if (!options_ended && word[0] == '-' && word[1] != '\0' &&
                   (find_option(word) != NULL || !looks_like_puzzle(word))) {
            const Option *option = parse_option(&cursor, settings);
            if (option == NULL)
                return false;
            given |= UINT64_C(1) << (option - OPTIONS);
            settings->seeded |= option->field == offsetof(Settings, seed);
        } else if (!options_ended && settings->command == NULL && settings->input_count == 0 &&
                   find_command(commands, word) != NULL) {
            settings->command = find_command(commands, word);
        } else {
            settings->inputs[settings->input_count++] = word;
        }
    }
    settings->named = settings->command != NULL;
    if (!settings->named)
        settings->command = commands[0];
    if (settings->output != NULL && strcmp(settings->output, "-") == 0)
        settings->output = NULL;
    settings->mirror = settings->expected != NULL ? settings->expected : settings->output_dir;
    if (settings->columns != NULL && settings->format == FORMAT_AUTO)
        settings->format = FORMAT_CSV;
    return options_apply(given, settings->command) && choose_format(settings) &&
           options_agree(settings) && columns_exist(settings) && take_certificate(settings);
}
