/* The cells of one folded line of a grid. */
#ifndef SUDOLP_READ_FORMATS_GRID_ROW_H
#define SUDOLP_READ_FORMATS_GRID_ROW_H

#include "read/record/census.h"

enum {
    WIDEST_ROW = SUDOLP_MAX_SIDE + 1 /* with its label */
};

typedef struct {
    size_t count; /* stops at one too many, so it never passes the arrays */
    Symbol at[WIDEST_ROW + 1];
    bool bar_before[WIDEST_ROW + 1];
    bool wordy; /* it could as well be a title, such as "No. 12" or "2024" */
} GridRow;

void slp_add_to_row(GridRow *row, Symbol symbol, bool bar_before);

/* Reads a line by itself, so a space is a blank only between two delimiters. `labels` is the side
 * of a jigsaw whose regions may follow, or 0. False if the line is no row. */
bool slp_scan_row(Span line, const Stated *stated, size_t labels, GridRow *row);

/* Where the cells lie in every row of a grid: `boxes` boxes, each of `cells` places that are
 * `pitch` columns wide. A column before the start of a line wraps around, and holds a space. */
typedef struct {
    size_t start, width; /* of the first box; a bar parts it from the next */
    size_t boxes, cells, pitch;
    bool closed; /* there are bars at both ends too */
} Columns;

/* What the rows so far have in common, if the columns are right. All zero is the start. */
typedef struct {
    uint64_t starts, ends; /* of the cells within their places, as sets */
    uint64_t parities;     /* of the cells' columns, as a set */
    bool spaces, written;  /* the kinds of blank */
} Alignment;

/* False if the line does not fit the columns, or is not aligned with the rows before it. */
bool slp_scan_columns(Span line, const Columns *columns, Alignment *alignment, GridRow *row);

/* Whether the cells are 1 2 3 ..., 0 1 2 ... or A B C ..., perhaps after a blank corner. */
bool slp_is_ruler(const GridRow *row);

#endif
