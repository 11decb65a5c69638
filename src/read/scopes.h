/* The variants that a document names. Each holds for all puzzles within its object or element. */
#ifndef SUDOLP_READ_SCOPES_H
#define SUDOLP_READ_SCOPES_H

#include "read/form.h"

enum {
    MOST_SCOPES = 4
};

typedef struct {
    size_t depth; /* as an item's */
    bool used;    /* a puzzle has taken it */
    bool late;    /* one had been given before it was named */
    Form form;
} Scope;

/* All zero is the start of an input. */
typedef struct {
    Scope open[MOST_SCOPES]; /* the outermost first */
    size_t count;
    size_t answered; /* the open objects down to this depth hold a puzzle that has been given */
} Scopes;

/* Where to put what is named at a depth and line. */
Form *slp_scope_form(Scopes *scopes, size_t depth, uint64_t line);

/* Gives the form of a puzzle at some depth all that holds for it. */
void slp_apply_scopes(Scopes *scopes, size_t depth, Form *form);

/* Ends the scopes below a depth, or all at depth 0. Returns the line of a variant that has missed a
 * puzzle, or 0. */
uint64_t slp_close_scopes(Scopes *scopes, size_t depth);

#endif
