/* Reading, stage 2: what a line is, and the cells in it. */
#ifndef SUDOLP_IO_CELLS_H
#define SUDOLP_IO_CELLS_H

#include "io/lines.h"
#include "puzzle/puzzle.h"

/* A cell as it was written: a decimal number, a blank, or SYMBOL_CHARACTER plus any other byte. */
typedef uint16_t Symbol;

enum {
    SYMBOL_HUGE = 999, /* and every number above it */
    SYMBOL_BLANK = 0x400,
    SYMBOL_CHARACTER = 0x800,
    LETTERS = 26,
    LAST_LETTERED_SIDE = 9 + LETTERS
};

typedef enum {
    LINE_EMPTY,
    LINE_IGNORED, /* a comment, or part of a frame */
    LINE_TITLE,
    LINE_ROW,    /* of a grid; or, where slp_small_side says so, perhaps a small puzzle */
    LINE_PUZZLE, /* meant as a whole puzzle */
    LINE_BINARY,
    LINE_TOO_LONG
} LineKind;

typedef struct {
    LineKind kind;
    size_t count; /* of cells; those that do not fit are counted and not kept */
    bool paired;  /* a second grid of `count` cells follows the first */
    Symbol at[2 * MAX_CELLS];
} Cells;

void slp_scan_line(Span line, Cells *cells);

/* The side of a square of `count` cells, or 0. */
size_t slp_square_side(size_t count);

/* A row of 16, 36 or 64 cells could be a puzzle of side 4, 6 or 8. That side, or 0. */
size_t slp_small_side(size_t count);

/* A letter's place in the alphabet, from 1 and in either case, or 0. */
static inline size_t slp_letter(Symbol symbol) {
    const unsigned place = (symbol | 0x20U) - (SYMBOL_CHARACTER + 'a');
    return place < LETTERS ? place + 1 : 0;
}

static inline bool slp_is_lower(Symbol symbol) {
    return slp_letter(symbol) != 0 && symbol >= SYMBOL_CHARACTER + 'a';
}

/* X is a blank in every alphabet that does not reach it. */
static inline bool slp_is_cross(Symbol symbol) {
    return slp_letter(symbol) == 'x' - 'a' + 1;
}

#endif
