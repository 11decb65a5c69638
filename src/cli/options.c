#include "options.h"

#include "job.h"
#include "platform.h"
#include "walk.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

const Command *const COMMANDS[] = {&SOLVE, &CHECK, &COUNT,    &CONVERT, &EXPLAIN, &RATE, &EXPORT,
                                   &HINT,  &PLAY,  &GENERATE, &PROVE,   &VERIFY,  NULL};

static const char FORMATS[] = "auto|grid|line|json|csv|svg|mps|lp|mtx";

#define FIELD(name) offsetof(Settings, name)

const Option OPTIONS[] = {
    {"--format", FORMATS, "auto", "auto is grid for one puzzle, line for several, mps for export",
     FIELD(format), VALUE_CHOICE, FOR_ALL},
    {"--color", "auto|always|never", "auto", "blue filled digits; auto obeys NO_COLOR",
     FIELD(color), VALUE_CHOICE, FOR_ALL},
    {"--box", "RxC", NULL, "boxes of R rows and C columns, such as 3x2", FIELD(box), VALUE_BOX,
     FOR_ALL},
    {"--size", "N", NULL, "the side of a new grid, or where the input leaves it open", FIELD(side),
     VALUE_SIDE, FOR_ALL},
    {"--alphabet", "NAME", NULL, "1-G, 0-F, A-P, numbers, or the symbols in order", FIELD(alphabet),
     VALUE_ALPHABET, FOR_ALL},
    {"--rules", "LIST", NULL, "any of diagonal,windoku,anti-knight,anti-king", FIELD(rules),
     VALUE_RULES, FOR_ALL},
    {"--first", NULL, NULL, "stop at the first solution", FIELD(first), VALUE_NONE, FOR_FEEDBACK},
    {"--feedback", "search|random|reweight|none", "search", "what happens to a fractional point",
     FIELD(feedback), VALUE_CHOICE, FOR_FEEDBACK},
    {"--seed", "N", NULL, "for new puzzles (default fresh) or the feedback (default 1)",
     FIELD(seed), VALUE_NUMBER, FOR_FEEDBACK | FOR_DEALERS},
    {"--max-rounds", "N", "10000", "give up on either after N re-solves", FIELD(max_rounds),
     VALUE_NUMBER, FOR_FEEDBACK},
    {"--model", "l1|box|residual|free", "l1", "how the puzzle is stated as an LP", FIELD(model),
     VALUE_CHOICE, FOR_METHOD | FOR_EXPORT},
    {"--no-presolve", NULL, NULL, "give the simplex the model as formulated", FIELD(no_presolve),
     VALUE_NONE, FOR_METHOD},
    {"--max-guesses", "N", NULL, "give up on a puzzle after N guesses", FIELD(max_guesses),
     VALUE_NUMBER, FOR_SOLVERS},
    {"--time-limit", "SECONDS", NULL, "give up on a puzzle after this long", FIELD(time_limit),
     VALUE_SECONDS, FOR_SOLVERS},
    {"--max-memory", "SIZE", "1G", "limit the workspace, in bytes or K, M, G", FIELD(max_memory),
     VALUE_BYTES, FOR_SOLVERS | FOR_EXPORT},
    {"--limit", "N", "10000", "stop counting at N solutions", FIELD(limit), VALUE_POSITIVE,
     FOR_COUNT},
    {"--all", NULL, NULL, "print each solution before the count", FIELD(all), VALUE_NONE,
     FOR_COUNT},
    {"--junit", "FILE", NULL, "also write a JUnit XML report", FIELD(junit), VALUE_PATH, FOR_CHECK},
    {"--verbose", NULL, NULL, "tell the whole solve", FIELD(verbose), VALUE_NONE, FOR_EXPLAIN},
    {"--integer", NULL, NULL, "mark x as binary, in mps and lp", FIELD(integer), VALUE_NONE,
     FOR_EXPORT},
    {"--count", "N", "1", "make N puzzles", FIELD(count), VALUE_POSITIVE, FOR_GENERATE},
    {"--symmetry", "none|rotate180|rotate90|mirror|flip|diagonal", "none",
     "of a new puzzle's clues", FIELD(symmetry), VALUE_CHOICE, FOR_DEALERS},
    {"--level", "any|presolve|lp|guess", "any", "what a new puzzle needs, as rate says it",
     FIELD(level), VALUE_CHOICE, FOR_DEALERS},
    {"--output", "FILE", NULL, "or -o: write the results to FILE, whole or not at all",
     FIELD(output), VALUE_PATH, FOR_BATCHES},
    {"--output-dir", "DIR", NULL, "mirror the inputs in DIR as .solution or .vipr files",
     FIELD(output_dir), VALUE_PATH, FOR_SOLVE | FOR_PROVE},
    {"--jobs", "N", NULL, "or -j: work on N puzzles at once (default all cores)", FIELD(jobs),
     VALUE_POSITIVE, FOR_BATCHES},
    {"--stats", NULL, NULL, "print totals and the time to standard error", FIELD(stats), VALUE_NONE,
     FOR_BATCHES},
    {"--help", NULL, NULL, "print this help", FIELD(help), VALUE_NONE, FOR_ALL},
    {"--version", NULL, NULL, "print the version", FIELD(version), VALUE_NONE, FOR_ALL},
    {NULL, NULL, NULL, NULL, 0, VALUE_NONE, 0}};

bool mirrors_answers(const Settings *settings) {
    return settings->output_dir != NULL && settings->command->proofs == PROOFS_NONE;
}

bool wants_color(const Settings *settings) {
    const char *refusal = getenv("NO_COLOR");
    if (mirrors_answers(settings))
        return false;
    if (settings->color != COLOR_AUTO)
        return settings->color == COLOR_ALWAYS;
    return settings->output == NULL && platform_is_terminal(stdout) &&
           (refusal == NULL || *refusal == '\0');
}

bool take_number(const char **text, uint64_t *number) {
    if (**text < '0' || **text > '9')
        return false;
    char *end = NULL;
    errno = 0;
    *number = strtoull(*text, &end, 10);
    *text = end;
    return errno == 0;
}

bool parse_number(const char *text, uint64_t least, uint64_t *number) {
    return take_number(&text, number) && *text == '\0' && *number >= least;
}

static bool parse_bytes(const char *text, uint64_t *bytes) {
    static const char units[] = "KkMmGg";
    if (!take_number(&text, bytes) || *bytes == 0)
        return false;
    if (*text == '\0')
        return true;
    const char *unit = strchr(units, *text++);
    if (unit == NULL || (*text != '\0' && strcmp(text, "B") != 0 && strcmp(text, "iB") != 0))
        return false;
    const unsigned shift = 10 * (1 + (unsigned)(unit - units) / 2);
    const bool fits = *bytes <= UINT64_MAX >> shift;
    *bytes <<= shift;
    return fits;
}

static bool parse_seconds(const char *text, double *seconds) {
    char *end = NULL;
    *seconds = strtod(text, &end);
    return *end == '\0' && *seconds > 0;
}

bool parse_box(const char *text, Box *box) {
    uint64_t rows = 0, columns = 0;
    if (!take_number(&text, &rows) || (*text != 'x' && *text != 'X') ||
        !parse_number(text + 1, 1, &columns) || rows > SUDOLP_MAX_SIDE / columns)
        return false;
    *box = (Box){(size_t)rows, (size_t)columns};
    return rows * columns >= SUDOLP_MIN_SIDE;
}

static bool parse_side(const char *text, uint64_t *side) {
    return parse_number(text, SUDOLP_MIN_SIDE, side) && *side <= SUDOLP_MAX_SIDE;
}

static bool read_nothing(void *context, char *bytes, size_t capacity, size_t *count) {
    (void)context;
    memset(bytes, 0, capacity);
    *count = 0;
    return true;
}

/* Only a reader can say. */
static bool is_alphabet(const char *name) {
    sudolp_reader *reader = NULL;
    const sudolp_error error =
        new_reader(&(Settings){.alphabet = name}, read_nothing, NULL, &reader);
    sudolp_reader_free(reader);
    return error != SUDOLP_ERROR_ARGUMENT;
}

/* Given twice, the lists add up. */
static bool add_rules(const char *names, unsigned *rules) {
    unsigned named = 0;
    const bool known = sudolp_rules_parse(names, &named) == SUDOLP_OK;
    *rules |= named;
    return known;
}

static bool parse_choice(const char *text, const char *choices, unsigned *choice) {
    for (*choice = 0;; ++*choice) {
        const size_t length = strcspn(choices, "|");
        if (strlen(text) == length && strncmp(text, choices, length) == 0)
            return true;
        if (choices[length] == '\0')
            return false;
        choices += length + 1;
    }
}

/* NULL if the value was stored, or else what it should have been. */
static const char *store(const Option *option, const char *value, Settings *settings) {
    void *field = (char *)settings + option->field;
    switch (option->kind) {
    case VALUE_NONE:
        *(bool *)field = true;
        return *value == '\0' ? NULL : "no value";
    case VALUE_CHOICE:
        return parse_choice(value, option->argument, field) ? NULL : option->argument;
    case VALUE_NUMBER:
        return parse_number(value, 0, field) ? NULL : "a whole number";
    case VALUE_POSITIVE:
        return parse_number(value, 1, field) ? NULL : "a whole number above 0";
    case VALUE_BYTES:
        return parse_bytes(value, field) ? NULL : "a size such as 512M";
    case VALUE_SECONDS:
        return parse_seconds(value, field) ? NULL : "a number of seconds above 0";
    case VALUE_BOX:
        return parse_box(value, field) ? NULL : "a shape such as 2x3, of 4 to 64 cells";
    case VALUE_SIDE:
        return parse_side(value, field) ? NULL : "a side from 4 to 64";
    case VALUE_ALPHABET:
        *(const char **)field = value;
        return is_alphabet(value) ? NULL : "1-G, 0-F, A-P, numbers, or distinct symbols in order";
    case VALUE_RULES:
        return add_rules(value, field) ? NULL
                                       : "a list from diagonal,windoku,anti-knight,anti-king";
    case VALUE_PATH:
        *(const char **)field = value;
        break;
    }
    return *value != '\0' ? NULL : "a file name";
}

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

static const Command *find_command(const char *name) {
    const Command *const *command = COMMANDS;
    while (*command != NULL && strcmp((*command)->name, name) != 0)
        ++command;
    return *command;
}

/* Reads the option at `**cursor` and its value, leaving the cursor on the last word used. */
static const Option *parse_option(char ***cursor, Settings *settings) {
    const Option *option = find_option(**cursor);
    if (option == NULL) {
        (void)print_error("unknown option '", **cursor, "'");
        return NULL;
    }
    const char *attached = attached_value(**cursor);
    const char *value = attached != NULL ? attached : "";
    if (attached == NULL && option->kind != VALUE_NONE && (*cursor)[1] != NULL)
        value = *++*cursor;
    const char *expected = store(option, value, settings);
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

static void print_formats(unsigned formats) {
    const char *separator = "";
    for (const char *name = FORMATS; formats != 0; formats >>= 1) {
        const size_t length = strcspn(name, "|");
        if ((formats & 1) != 0) {
            (void)fprintf(stderr, "%s%.*s", separator, (int)length, name);
            separator = "|";
        }
        name += length + 1;
    }
}

/* Lets the command say what `auto` means, and refuses a format that it cannot write. */
static bool choose_format(Settings *settings) {
    const Command *command = settings->command;
    if (settings->format == FORMAT_AUTO)
        settings->format = settings->output_dir != NULL ? FORMAT_LINE : command->usual_format;
    if (settings->format == FORMAT_AUTO || (command->formats & 1U << settings->format) != 0)
        return true;
    (void)fprintf(stderr, "sudolp: %s takes --format ", command->name);
    print_formats(command->formats);
    (void)fputs(", not ", stderr);
    print_formats(1U << settings->format);
    (void)fputs("\n", stderr);
    return false;
}

static bool options_agree(const Settings *settings) {
    const size_t box_side = settings->box.rows * settings->box.columns;
    if (box_side != 0 && settings->side != 0 && box_side != settings->side)
        return print_error("--box and --size give different sides", "", "");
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

/* A final slash names a directory even in a build that cannot tell. */
static bool take_certificate(Settings *settings) {
    if (settings->command->proofs != PROOFS_READ || settings->help || settings->version)
        return true;
    if (settings->input_count < 2 || *settings->inputs[settings->input_count - 1] == '\0')
        return print_error("verify takes a puzzle, then its certificate", "", "");
    const char *path = settings->certificate = settings->inputs[--settings->input_count];
    if (strcmp(path, "-") == 0 && strcmp(settings->inputs[0], "-") == 0)
        return print_error("the puzzle and the certificate cannot both be standard input", "", "");
    if (path[strlen(path) - 1] == '/' || platform_inspect(path).kind == PATH_DIRECTORY)
        settings->mirror = path;
    const char *extension = settings->output != NULL ? strrchr(settings->output, '.') : NULL;
    if (extension != NULL && strcmp(extension, CERTIFICATE_EXTENSION) == 0)
        return print_error("will not overwrite ", settings->output, ", a certificate's name");
    return true;
}

bool parse_arguments(int argc, char **argv, Settings *settings) {
    *settings = (Settings){.inputs = argv, .max_guesses = UINT64_MAX, .seed = 1};
    for (const Option *option = OPTIONS; option->name != NULL; ++option)
        if (option->initial != NULL)
            (void)store(option, option->initial, settings);
    uint64_t given = 0;
    bool literal = false; /* after "--" */
    for (char **cursor = argv + (argc > 0); *cursor != NULL; ++cursor) {
        char *word = *cursor;
        if (!literal && strcmp(word, "--") == 0) {
            literal = true;
        } else if (!literal && word[0] == '-' && word[1] != '\0' &&
                   (find_option(word) != NULL || !looks_like_puzzle(word))) {
            const Option *option = parse_option(&cursor, settings);
            if (option == NULL)
                return false;
            given |= UINT64_C(1) << (option - OPTIONS);
            settings->seeded |= option->field == FIELD(seed);
        } else if (!literal && settings->command == NULL && settings->input_count == 0 &&
                   find_command(word) != NULL) {
            settings->command = find_command(word);
        } else {
            settings->inputs[settings->input_count++] = word;
        }
    }
    if (settings->command == NULL)
        settings->command = COMMANDS[0];
    if (settings->output != NULL && strcmp(settings->output, "-") == 0)
        settings->output = NULL;
    settings->mirror = settings->output_dir;
    return options_apply(given, settings->command) && choose_format(settings) &&
           options_agree(settings) && take_certificate(settings);
}
