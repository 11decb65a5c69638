/* Reading, stage 4: what a line is, and the cells in it. */
#ifndef SUDOLP_READ_CELLS_H
#define SUDOLP_READ_CELLS_H

#include "read/symbols.h"

/* What the caller has stated. All zero is nothing. */
typedef struct {
    size_t side;
    char symbols[SUDOLP_MAX_SIDE + 1]; /* an alphabet that is spelled out */
    char first;                        /* or else the first symbol of a range, or '#' for numbers */
    bool answers;
    size_t map_side; /* not the caller's: that of a grid whose regions may follow */
} Stated;

typedef enum {
    LINE_EMPTY,
    LINE_COMMENT,
    LINE_FRAME,
    LINE_TITLE,
    LINE_ROW,    /* of a grid; or, where slp_small_side says so, perhaps a small puzzle */
    LINE_FILLER, /* only dashes, say, or commas: a row where they are the grid's blank */
    LINE_PUZZLE, /* meant as a whole puzzle */
    LINE_MARKS,  /* a place for each digit of each cell, in `marks`; `count` is the side */
    LINE_KILLER, /* it has a killer string */
    LINE_STATEMENTS,
    LINE_FAULT
} LineKind;

typedef struct {
    LineKind kind;
    size_t count; /* of cells; those that do not fit are counted and not kept */
    bool paired;  /* a second grid of `count` cells follows the first */
    bool wordy;   /* a row that could as well be a label, such as "No. 12" or "2024" */
    Span marks;
    Span labels; /* of the regions that follow a puzzle on its line, or empty */
    const char *fault;
    Symbol at[2 * MAX_CELLS];
} Cells;

static inline void slp_add_cell(Cells *cells, Symbol symbol) {
    if (cells->count < LENGTH(cells->at))
        cells->at[cells->count] = symbol;
    ++cells->count;
}

void slp_scan_line(Span line, const Stated *stated, Cells *cells);

/* columns.c: lines in which each cell has a place of its own. False, with no cells, for others. */
bool slp_scan_columns(Span line, Cells *cells);

/* look.c: what tells cells from prose. */
typedef struct {
    size_t fields, characters;
    size_t longest; /* field */
    size_t plain;   /* digits, blanks and stated symbols */
    size_t blanks;
    size_t strange; /* neither plain nor letters */
    size_t top;     /* the last letter that occurs */
    bool lower, upper;
    bool word;    /* several letters in a row */
    bool ragged;  /* fields differ in length */
    bool numbers; /* each field is a cell, rather than each character */
} Look;

Look slp_look_at(Span text, const Stated *stated);
bool slp_looks_like_cells(const Look *look);
void slp_add_cells(Span text, const Look *look, Cells *cells);

/* words.c: lines that have more than cells. */

/* Whether a word is a checksum or a UUID. */
bool slp_is_hash(Span word);

/* Finds a puzzle among ids, counts and remarks. LINE_TITLE if there is none. */
LineKind slp_scan_words(Span line, const Stated *stated, Cells *cells);

#endif
