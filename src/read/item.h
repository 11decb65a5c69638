/* What plain text, tables, brackets and XML are all reduced to: lines, each with a role. */
#ifndef SUDOLP_READ_ITEM_H
#define SUDOLP_READ_ITEM_H

#include "read/lines.h"

enum {
    DEEPEST_NESTING = 64
};

#define LINE_TOO_LONG "the line is longer than 1048576 bytes"

/* What the name of a key, column or element says of the text under it. */
typedef enum {
    ROLE_PLAIN, /* there is no name */
    ROLE_OTHER, /* the name says nothing, so only what is much like a puzzle counts */
    ROLE_PUZZLE,
    ROLE_STATUS,
    ROLE_FORM,     /* statements of the text form, or the names of rules */
    ROLE_SOLUTION, /* from here on, a role holds for all that is nested in it */
    ROLE_MARKS,
    ROLE_VARIANT, /* regions or cages */
    ROLE_SKIP
} Role;

/* What ends with an item. A group is the named parts of one puzzle: an object, or a table's row. */
typedef enum {
    ENDS_NOTHING,
    ENDS_GRID,
    ENDS_GROUP
} Ending;

typedef struct {
    Span text; /* `at` is NULL if there is only an ending or a fault */
    uint64_t line;
    size_t depth; /* of its object or element; at a group's end, the depth that is left */
    Role role;
    Ending ending;
    const char *fault; /* a static string, or NULL */
    bool classic;      /* the text is 81 of 0-9 and '.': most input, which needs no scanning */
    bool statements;   /* the text is part of the text form */
    bool whole;        /* it followed `clues:`, so a square number of cells is no row */
} Item;

/* The role of a name that stands inside something of the role `outer`. */
Role slp_role(Span name, Role outer);

/* Text that is collected a character at a time. Past LONGEST_LINE + 1 bytes the rest is dropped. */
typedef VECTOR(char) Token;

static inline void slp_collect(Budget *budget, Token *token, char character) {
    if (token->size <= LONGEST_LINE)
        PUSH(budget, *token, character);
}

static inline Span slp_token_text(const Token *token) {
    return (Span){token->at != NULL ? token->at : "", token->size};
}

/* Empties a token. Its text lasts until more is collected. */
static inline Span slp_take_token(Token *token) {
    const Span text = slp_token_text(token);
    token->size = 0;
    return text;
}

/* Adds a cell to a row of them that commas part. An empty cell is a blank. */
void slp_collect_cell(Budget *budget, Token *row, Span cell);

#endif
