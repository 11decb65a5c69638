/* The rows of the grid that is being gathered, and what can be told from them together. */
#ifndef SUDOLP_READ_ROWS_H
#define SUDOLP_READ_ROWS_H

#include "read/cells.h"

typedef struct {
    uint64_t line;
    size_t count;
    bool after_gap;     /* an empty line came between it and the row before */
    bool wordy, filler; /* as its line was */
    Symbol at[SUDOLP_MAX_SIDE];
} Row;

typedef struct {
    Row at[SUDOLP_MAX_SIDE];
    size_t height;
} Rows;

size_t slp_rows_width(const Rows *rows);
bool slp_rows_complete(const Rows *rows);
void slp_drop_rows(Rows *rows, size_t count); /* from the top */
bool slp_row_has(const Row *row, Symbol symbol);

/* Whether the rows are better read as a small puzzle each. */
bool slp_rows_are_puzzles(const Rows *rows);

/* Whether a line is a small puzzle for certain, since no row of a sound grid is like it. */
bool slp_is_small_puzzle(const Cells *line);

/* Whether the first row could be the heads of the columns, should one more row follow. */
bool slp_may_have_header(const Rows *rows);

void slp_trim_margins(Rows *rows);

/* Takes padding, margins and coordinates off a grid that has all its rows. */
void slp_tidy_rows(Rows *rows);

#endif
