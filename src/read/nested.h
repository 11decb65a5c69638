/* Brackets to items: JSON, and the matrices of Python, MATLAB and C. An innermost list becomes a
 * row, and a string becomes a line. Nothing but the current row is kept. */
#ifndef SUDOLP_READ_NESTED_H
#define SUDOLP_READ_NESTED_H

#include "read/item.h"

typedef struct {
    Role role;
    bool keyed; /* it is an object */
    bool rows;  /* it has rows of its own, as in [1 2; 3 4] */
} Bracket;

typedef enum {
    ATOM_NONE,
    ATOM_BARE, /* a word or number is being read */
    ATOM_QUOTED,
    ATOM_ESCAPED,
    ATOM_READ /* what follows it will tell a key from a value */
} AtomState;

/* All zero is outside any bracket. */
typedef struct {
    Bracket open[DEEPEST_NESTING];
    size_t depth;
    AtomState state;
    char quote; /* of the atom, or '\0' */
    Token atom, row;
    uint64_t atom_line, row_line;
    bool has_key; /* a value is due */
    Role key;
    bool comment;  /* runs to the end of the line */
    bool new_line; /* one has begun right after an atom, which ends a row */
    bool margin;   /* the next character is the first of its line */
} Nested;

/* Where in a line the brackets of a matrix or an object start, or NONE. */
size_t slp_nested_start(Span line);

/* How many of the open brackets are objects. */
size_t slp_open_objects(const Nested *nested);

/* Takes one character, with '\n' for the end of a line. True if it is used up; if not, it is to be
 * given again. Either way `item`, which starts empty, may have been filled. */
bool slp_nested_step(Nested *nested, Lines *lines, char character, Item *item);

#endif
