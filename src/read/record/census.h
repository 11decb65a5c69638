/* What tells a line of cells from a line of prose. The text is folded. */
#ifndef SUDOLP_READ_RECORD_CENSUS_H
#define SUDOLP_READ_RECORD_CENSUS_H

#include "read/record/alphabet.h"
#include "read/record/raw_puzzle.h"

/* Fields are what lies between SEPARATORS. */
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
} LineCensus;

LineCensus slp_take_census(Span text, const Stated *stated);
bool slp_looks_like_cells(const LineCensus *census);

static inline size_t slp_census_cells(const LineCensus *census) {
    return census->numbers ? census->fields : census->characters;
}

/* Appends the cells of the text that the census was taken of. */
void slp_add_cells(Budget *budget, Symbols *cells, Span text, const LineCensus *census);

/* Whether a word is a checksum or a UUID. */
bool slp_is_hash(Span word);

#endif
