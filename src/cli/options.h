/* The command line: its tables, and the settings that it comes to. */
#ifndef SUDOLP_CLI_OPTIONS_H
#define SUDOLP_CLI_OPTIONS_H

#include "sudolp/sudolp.h"
#include "text.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

typedef enum {
    FORMAT_AUTO,
    FORMAT_GRID,
    FORMAT_LINE,
    FORMAT_JSON,
    FORMAT_CSV,
    FORMAT_SVG, /* this and the rest are documents, which hold one puzzle */
    FORMAT_MPS,
    FORMAT_LP,
    FORMAT_MTX
} Format;

/* Sets of formats. */
enum {
    AS_GRID = 1 << FORMAT_GRID,
    AS_LINE = 1 << FORMAT_LINE,
    AS_JSON = 1 << FORMAT_JSON,
    AS_CSV = 1 << FORMAT_CSV,
    AS_SVG = 1 << FORMAT_SVG,
    AS_MODEL = 1 << FORMAT_MPS | 1 << FORMAT_LP | 1 << FORMAT_MTX,
    AS_TEXT = AS_GRID | AS_LINE | AS_JSON | AS_CSV
};

typedef enum {
    COLOR_AUTO,
    COLOR_ALWAYS,
    COLOR_NEVER
} Color;

typedef struct {
    size_t rows, columns; /* 0 unless stated */
} Box;

typedef struct Command Command;

typedef struct {
    const Command *command;
    bool named;    /* the command was stated */
    char **inputs; /* part of argv */
    size_t input_count;

    unsigned format;   /* a Format */
    unsigned color;    /* a Color */
    unsigned model;    /* a sudolp_model */
    unsigned feedback; /* a sudolp_feedback */
    unsigned symmetry; /* a sudolp_symmetry */
    unsigned level;    /* a sudolp_level; SUDOLP_LEVEL_NONE for any */
    Box box;
    uint64_t side;        /* 0 unless stated */
    const char *alphabet; /* NULL unless stated */
    unsigned rules;       /* a sum of sudolp_rule values */
    bool first, no_presolve, all, verbose, integer, stats, help, version;
    bool seeded; /* --seed was stated */
    uint64_t count, limit, max_guesses, max_memory, seed, max_rounds;
    double time_limit;                       /* seconds; 0 for none */
    uint64_t jobs;                           /* 0 for all cores */
    const char *junit, *output, *output_dir; /* NULL unless stated */
    const char *certificate; /* the last argument of verify, a file or a directory; else NULL */
    const char *mirror;      /* `output_dir`, or `certificate` if that is a directory; else NULL */
} Settings;

/* How an option's argument is read, and so the type of its field in Settings. */
typedef enum {
    VALUE_NONE,     /* bool */
    VALUE_CHOICE,   /* unsigned: the position among the a|b|c of `argument` */
    VALUE_NUMBER,   /* uint64_t */
    VALUE_POSITIVE, /* uint64_t */
    VALUE_BYTES,    /* uint64_t */
    VALUE_SECONDS,  /* double */
    VALUE_BOX,      /* Box */
    VALUE_SIDE,     /* uint64_t */
    VALUE_ALPHABET, /* const char * */
    VALUE_RULES,    /* unsigned */
    VALUE_PATH      /* const char * */
} ValueKind;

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
    FOR_DEALERS = FOR_PLAY | FOR_GENERATE,
    FOR_FEEDBACK = FOR_SOLVE | FOR_CHECK | FOR_EXPLAIN,
    FOR_METHOD = FOR_FEEDBACK | FOR_COUNT,
    FOR_SOLVERS = FOR_METHOD | FOR_RATE | FOR_HINT | FOR_DEALERS | FOR_PROVE,
    FOR_ALL = FOR_SOLVERS | FOR_CONVERT | FOR_EXPORT | FOR_VERIFY,
    FOR_BATCHES = FOR_ALL & ~FOR_PLAY
};

typedef struct {
    const char *name;
    const char *argument; /* as help shows it, or NULL */
    const char *initial;  /* the default, as it would be typed, or NULL */
    const char *help;
    size_t field; /* its offset in Settings */
    ValueKind kind;
    unsigned commands;
} Option;

/* Both end with NULL. The first command is the default. */
extern const Command *const COMMANDS[];
extern const Option OPTIONS[];

/* The names of the formats, in the order of Format, as a|b|c. */
extern const char FORMATS[];

/* arguments.c */

/* Moves the inputs to the front of argv. False after a message on wrong usage. */
bool parse_arguments(int argc, char **argv, Settings *settings);

/* literal.c */

/* Whether an argument is meant as a puzzle, sound or not, rather than as an option or a path. */
bool looks_like_puzzle(const char *argument);

/* values.c */

/* NULL if the value was stored, or else what it should have been. */
const char *store_value(const Option *option, const char *value, Settings *settings);

/* Reads digits off the front of `*text`. */
bool take_number(const char **text, uint64_t *number);

/* These read the whole of a text. A choice is a position among the a|b|c of `choices`. */
bool parse_number(const char *text, uint64_t least, uint64_t *number);
bool parse_box(const char *text, Box *box);
bool parse_choice(const char *text, const char *choices, unsigned *choice);

/* A set of formats, as a|b|c. */
void print_formats(FILE *file, unsigned formats);

/* settings.c */

/* Whether the answers to each input go to a file of their own. */
bool mirrors_answers(const Settings *settings);

/* Whether grids in the output get colour. */
bool wants_color(const Settings *settings);

/* A reader that knows the stated box, size, alphabet and rules. Free it even on failure. */
sudolp_error new_reader(const Settings *settings, sudolp_read_fn *read, void *context,
                        sudolp_reader **reader);

/* spelling.c: each adds "; did you mean ...?" if it has a guess. */
void advise_on_option(Text *text, const char *word);
void advise_on_missing_file(Text *text, const char *word);

/* help.c */
void print_usage(FILE *file);
void print_help(void);
void print_command_help(const Command *command);

#endif
