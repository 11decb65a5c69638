/* Rows of cells, from any format that has them, and the grid that they make. */
#ifndef SUDOLP_READ_RECORD_MATRIX_H
#define SUDOLP_READ_RECORD_MATRIX_H

#include "read/record/raw_puzzle.h"

enum {
    MOST_ROWS = 2 * SUDOLP_MAX_SIDE,
    MOST_MATRIX_CELLS = 4 * MAX_CELLS
};

/* In a grid that has no other blank, one of these may stand for them. */
#define ODD_BLANKS "#@$%&~^o"

typedef struct {
    uint64_t line;
    size_t first, count; /* of `cells` */
} MatrixRow;

/* All zero is empty. Past MOST_ROWS or MOST_MATRIX_CELLS, rows are only counted. */
typedef struct {
    Symbols cells;
    VECTOR(MatrixRow) rows;
    size_t open;    /* cells of the row that is not yet ended */
    size_t dropped; /* rows that did not fit */
    size_t widest;  /* row, of all */
} Matrix;

void slp_clear_matrix(Matrix *matrix);
void slp_release_matrix(Budget *budget, Matrix *matrix);

/* The cell that a field stands for, from text that has not been folded. An empty field is
 * SYMBOL_EMPTY, and one that is no cell SYMBOL_TEXT. */
Symbol slp_field_symbol(Span field);

void slp_add_symbol(Budget *budget, Matrix *matrix, Symbol symbol);

/* A row without cells is left out. */
void slp_end_row(Budget *budget, Matrix *matrix, uint64_t line);

static inline Symbol *slp_row_cells(const Matrix *matrix, size_t row) {
    return matrix->cells.at + matrix->rows.at[row].first;
}

/* The commonest length of a row, so that the odd one out gets the blame. */
size_t slp_matrix_width(const Matrix *matrix);

/* Takes off a ruler above the grid and labels before its rows, where it has a row or a column too
 * many and they count up from 0, 1 or A. */
void slp_strip_labels(Matrix *matrix);

/* Makes a raw puzzle of one grid: sound, RAW_REGIONS, or broken at the line of the row at fault. */
void slp_set_grid(RawPuzzle *raw, const Matrix *matrix);

#endif
