/* The tokens of CPLEX LP form. */
#ifndef SUDOLP_LP_FILES_LP_TOKENS_H
#define SUDOLP_LP_FILES_LP_TOKENS_H

#include "base/span.h"

typedef enum {
    LP_NAME,
    LP_LABEL,  /* a name and its colon */
    LP_NUMBER, /* unsigned; perhaps infinite */
    LP_SIGN,
    LP_AT_MOST,
    LP_AT_LEAST,
    LP_EQUAL,
    LP_OTHER,
    LP_MINIMISE, /* this and the rest end a section */
    LP_MAXIMISE,
    LP_SUBJECT_TO,
    LP_BOUNDS,
    LP_GENERAL,
    LP_BINARY,
    LP_SEMI_CONTINUOUS,
    LP_SOS,
    LP_END,
    LP_NO_MORE
} LpTokenKind;

/* A token is also a place in the text, so looking ahead is making a copy. */
typedef struct {
    LpTokenKind kind;
    Span text, rest;
    double value; /* of a number; 1 or -1 for a sign */
    size_t line;
    bool starts_line;
} LpToken;

LpToken slp_first_lp_token(Span text);
LpToken slp_next_lp_token(const LpToken *token);

#endif
