/* Makes a raw puzzle of cells that a format has found, or says what is wrong with them. */
#ifndef SUDOLP_READ_RECORD_CELLS_H
#define SUDOLP_READ_RECORD_CELLS_H

#include "read/record/raw_puzzle.h"

/* Whether a text is 81 of 0-9 and '.': most input, which needs no closer look. */
bool slp_is_classic(Span text);
void slp_set_classic(RawPuzzle *raw, const char *digits);

/* A whole puzzle, row by row; or a puzzle and then its solution or regions, if there are twice as
 * many. Labels of regions alone make it RAW_REGIONS. */
void slp_set_cells(RawPuzzle *raw, const Symbol *cells, size_t count);

/* Digits as numbers, with 0 for a blank, from a format that has no alphabet. */
void slp_set_digits(RawPuzzle *raw, const uint8_t *digits, size_t side);

/* The digits that a cell may hold. The puzzle must have its cells. */
void slp_set_cell_marks(RawPuzzle *raw, size_t cell, uint64_t mask);

/* A place for each digit of each cell, side^3 characters. */
void slp_set_marks(RawPuzzle *raw, Span marks, size_t side);

/* The one refusal of a grid above SUDOLP_MAX_SIDE. */
void slp_refuse_side(RawPuzzle *raw, uint64_t line, size_t side);

#endif
