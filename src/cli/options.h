/* The command line: its tables, and the settings that it comes to. */
#ifndef SUDOLP_CLI_OPTIONS_H
#define SUDOLP_CLI_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

typedef enum {
    FORMAT_AUTO,
    FORMAT_GRID,
    FORMAT_LINE,
    FORMAT_JSON
} Format;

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
    char **inputs; /* part of argv */
    size_t input_count;

    unsigned format; /* a Format */
    unsigned color;  /* a Color */
    Box box;
    bool first, no_presolve, all, stats, help, version;
    uint64_t limit, max_guesses, max_memory;
    double time_limit; /* seconds; 0 for none */
    const char *junit;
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
    VALUE_PATH      /* const char * */
} ValueKind;

/* Sets of commands. */
enum {
    FOR_SOLVE = 1,
    FOR_CHECK = 2,
    FOR_COUNT = 4,
    FOR_CONVERT = 8,
    FOR_SOLVERS = FOR_SOLVE | FOR_CHECK | FOR_COUNT,
    FOR_ALL = FOR_SOLVERS | FOR_CONVERT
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

/* Moves the inputs to the front of argv. False after a message on wrong usage. */
bool parse_arguments(int argc, char **argv, Settings *settings);

/* Whether an argument is meant as a puzzle, sound or not, rather than as an option or a path. */
bool looks_like_puzzle(const char *argument);

/* help.c */
void print_usage(FILE *file);
void print_help(void);

#endif
