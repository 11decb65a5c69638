/* What the name of a key, column, element or variable says of the value under it. */
#ifndef SUDOLP_READ_FORMATS_NAMES_H
#define SUDOLP_READ_FORMATS_NAMES_H

#include "base/span.h"

typedef enum {
    NAME_OTHER, /* it says nothing, so only what is much like a puzzle counts */
    NAME_PUZZLE,
    NAME_SOLUTION,
    NAME_MARKS,
    NAME_RULES,   /* statements of the text form, or the names of rules */
    NAME_REGIONS, /* regions or cages */
    NAME_STATUS,
    NAME_ID,      /* an id or a title */
    NAME_HARMLESS /* a rating, a time, a source */
} NameKind;

NameKind slp_name_kind(Span name);

/* A name in lower case, without the marks between its words: boxRows and box_rows are the same. */
typedef struct {
    char text[32]; /* empty for a longer name */
    size_t size;
} PlainName;

PlainName slp_plain_name(Span name);

/* Whether a name, made plain, is one of some words that spaces part, or the plural of one. */
bool slp_is_named(Span name, const char *words);

/* Whether a flag of this name, such as `isUnique`, is known to state no rule. */
bool slp_is_harmless_flag(Span name);

/* Whether one slip of the keyboard makes the name of one of those words. */
bool slp_is_nearly_named(Span name, const char *words);

#endif
