/* Cells as they are written, before an alphabet gives them a meaning. */
#ifndef SUDOLP_READ_RECORD_SYMBOLS_H
#define SUDOLP_READ_RECORD_SYMBOLS_H

#include "base/span.h"
#include "puzzle/puzzle.h"

/* A decimal number, or one of the kinds below. */
typedef uint16_t Symbol;

enum {
    SYMBOL_HUGE = 999,        /* and every number above it */
    SYMBOL_BLANK = 0x400,     /* plus the character that was used */
    SYMBOL_EMPTY = 0x420,     /* a blank that is a space, or nothing at all */
    SYMBOL_CHARACTER = 0x800, /* plus any other character */
    SYMBOL_TEXT = 0x900,      /* a word */
    SYMBOL_MARKS = 0x1000,    /* plus a mask of the digits 1 to 9 */
    LETTERS = 26,
    LAST_LETTERED_SIDE = 9 + LETTERS,
    SMALLEST_PUZZLE = SUDOLP_MIN_SIDE * SUDOLP_MIN_SIDE,
    CLASSIC_SIDE = 9,
    CLASSIC_CELLS = CLASSIC_SIDE * CLASSIC_SIDE
};

#define DIGITS "0123456789"
#define SEPARATORS " \t,;:|!/[](){}\"'`"

Symbol slp_symbol(char character);

/* Whether a field can only be one cell: -1, null and its kin, or a whole number such as 5.0. */
bool slp_is_spelled_cell(Span field, Symbol *symbol);

/* Whether a field could be one cell: those, a number, a run of blanks, or a single character. */
bool slp_is_one_cell(Span field, Symbol *symbol);

/* The side of a square of `count` cells, or 0. */
size_t slp_square_side(size_t count);

/* A row of 16, 36 or 64 cells could be a puzzle of side 4, 6 or 8. That side, or 0. */
size_t slp_small_side(size_t count);

static inline bool slp_is_blank(Symbol symbol) {
    return (symbol & ~0xFF) == SYMBOL_BLANK;
}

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

static inline bool slp_may_be_blank(Symbol symbol) {
    return symbol == 0 || slp_is_blank(symbol) || slp_is_cross(symbol);
}

#endif
