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

#endif
