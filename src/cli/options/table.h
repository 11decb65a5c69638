/* The table of options. A new option is a row of it and a field of Settings. */
#ifndef SUDOLP_CLI_OPTIONS_TABLE_H
#define SUDOLP_CLI_OPTIONS_TABLE_H

#include <stddef.h>

/* The rules that hold over the whole grid. */
#define RULE_NAMES                                                                                 \
    "diagonal, windoku, anti-knight, anti-king, diagonal-up, diagonal-down, disjoint, "            \
    "nonconsecutive, negative-ratio, negative-xv"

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
    VALUE_COLUMNS,  /* const char * */
    VALUE_PATH      /* const char * */
} ValueKind;

typedef struct {
    const char *name;
    const char *argument; /* as help shows it, or NULL */
    const char *initial;  /* the default, as it would be typed, or NULL */
    const char *help;
    size_t field; /* its offset in Settings */
    ValueKind kind;
    unsigned commands;
} Option;

/* Ends with a NULL name. */
extern const Option OPTIONS[];

#endif
