/* The tokens that the literals of Python, JavaScript, C, Java, MATLAB, Julia, R and MiniZinc have
 * in common. No language is told from another: where they differ, the neighbours of a mark decide.
 */
#ifndef SUDOLP_READ_SYNTAX_LITERAL_H
#define SUDOLP_READ_SYNTAX_LITERAL_H

#include "read/text/input.h"

typedef enum {
    LITERAL_OPEN,     /* a bracket; `text` names the function if it opens a call */
    LITERAL_CLOSE,    /* a bracket */
    LITERAL_NAME,     /* a word or string, with the =, :, := , => or <- after it */
    LITERAL_WORD,     /* a number, an identifier or an operator */
    LITERAL_STRING,   /* with its escapes undone */
    LITERAL_LINES,    /* a string that may span lines */
    LITERAL_COMMA,    /* between values */
    LITERAL_ROW,      /* ; or | */
    LITERAL_LINE_END, /* unless a continuation mark hides it */
    LITERAL_COMMENT,
    LITERAL_PRIME, /* ' directly after a closing bracket */
    LITERAL_TIMES, /* a count of repeats after a closing bracket, as in [0] * 9 */
    LITERAL_COLON, /* after a closing bracket, as in {(1, 2): 3} */
    LITERAL_FAULT, /* `text` is the cause */
    LITERAL_END
} LiteralKind;

typedef struct {
    LiteralKind kind;
    Span text; /* lasts until the next token */
    char mark; /* the bracket */
    uint64_t line;
} LiteralToken;

/* All zero is the start. */
typedef struct {
    Text text;
    bool after_close;
} LiteralScanner;

/* It never reads past the end of the line on which the token ends. */
LiteralToken slp_next_literal(LiteralScanner *scanner, Input *input);

#endif
