/* What the command line comes to, and what follows from that. */
#ifndef SUDOLP_CLI_OPTIONS_SETTINGS_H
#define SUDOLP_CLI_OPTIONS_SETTINGS_H

#include "cli/options/command.h"
#include "sudolp/sudolp.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    COLOR_AUTO,
    COLOR_ALWAYS,
    COLOR_NEVER
} Color;

typedef struct {
    size_t rows, columns; /* 0 unless stated */
} Box;

typedef struct Settings {
    const Command *const *commands; /* all there are, up to a NULL; the first is the default */
    const Command *command;
    bool named;    /* the command was stated */
    char **inputs; /* part of argv */
    size_t input_count;

    unsigned format;     /* a Format */
    unsigned color;      /* a Color */
    unsigned paper;      /* a sudolp_paper */
    unsigned model;      /* a sudolp_model */
    unsigned feedback;   /* a sudolp_feedback */
    unsigned symmetry;   /* a sudolp_symmetry */
    unsigned difficulty; /* a sudolp_difficulty; SUDOLP_DIFFICULTY_NONE for any */
    unsigned level;      /* a sudolp_level; SUDOLP_LEVEL_NONE for any */
    Box box;
    uint64_t side;        /* 0 unless stated */
    const char *alphabet; /* NULL unless stated */
    unsigned rules;       /* a sum of sudolp_rule values */
    bool first, no_presolve, all, verbose, integer, stats, strict, quiet, help, version;
    bool trace, presolved;
    bool seeded; /* --seed was stated */
    uint64_t count, limit, max_guesses, max_memory, seed, max_rounds;
    double time_limit;                       /* seconds; 0 for none */
    uint64_t jobs;                           /* 0 for all cores */
    const char *junit, *output, *output_dir; /* NULL unless stated */
    const char *expected, *columns;          /* likewise */
    const char *certificate; /* the last argument of verify, a file or a directory; else NULL */
    const char *mirror;      /* `output_dir`, `expected`, or a directory of certificates; or NULL */
} Settings;

/* Whether the answers to each input go to a file of their own. */
bool mirrors_answers(const Settings *settings);

/* Whether grids in the output get colour. */
bool wants_color(const Settings *settings);

/* A reader that knows the stated box, size, alphabet, rules and strictness. Free it even on
 * failure. */
sudolp_error new_reader(const Settings *settings, sudolp_read_fn *read, void *context,
                        sudolp_reader **reader);

#endif
