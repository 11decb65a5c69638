/* Where a grid lies on a spreadsheet, whose empty fields may be blanks, margins or gaps. */
#ifndef SUDOLP_READ_FORMATS_SHEET_H
#define SUDOLP_READ_FORMATS_SHEET_H

#include "read/record/symbols.h"

enum {
    SHEET_COLUMNS = CLASSIC_CELLS - 1, /* a longer row is a whole puzzle */
    SHEET_ROWS = 2 * SHEET_COLUMNS + 4
};

typedef enum {
    FIELD_EMPTY,
    FIELD_CELL,
    FIELD_LABEL, /* a name and a number, such as "Row 3" */
    FIELD_ERROR, /* it stands for a cell, and is none */
    FIELD_TEXT
} FieldKind;

typedef struct {
    FieldKind kind;
    Symbol symbol;     /* of a cell; a label's number */
    uint16_t marks;    /* the digits of a number that could be pencil marks, or 0 */
    uint32_t at, size; /* its text, ahead in the input */
} SheetField;

typedef struct {
    uint64_t line;
    size_t end; /* how far ahead in the input the next line starts */
    size_t count;
    SheetField fields[SHEET_COLUMNS]; /* empty past `count` */
} SheetRow;

/* Rows that no title parts. They may hold several grids, and end within one. */
typedef struct {
    size_t height;
    bool starts; /* no grid is stacked above these rows */
    bool titled; /* a row of text ends them, so an empty last row may be a gap */
    SheetRow rows[SHEET_ROWS];
} Sheet;

/* The rows or the columns of grids: `count` of them, with a gap after each `period`. */
typedef struct {
    size_t first, count, period, gap;
} Axis;

static inline size_t slp_axis_place(Axis axis, size_t k) {
    return axis.first + k + k / axis.period * axis.gap;
}

typedef struct {
    size_t side;
    size_t width;       /* the usual count of fields in a row */
    Axis rows, columns; /* with grids side by side, the columns are a multiple of the side */
    bool row_puzzles;   /* each row is a small puzzle of its own */
    bool headed;        /* a row of labels was taken off */
    bool assumed;       /* an empty row or column at the edge could lie elsewhere */
    bool open;          /* and nothing shows where */
} SheetLayout;

static inline bool slp_is_occupied(const SheetField *field) {
    return field->kind != FIELD_EMPTY && field->kind != FIELD_TEXT;
}

bool slp_is_empty_row(const SheetRow *row);

/* Finds the first grid of a sheet that is not empty, and erases its labels and its padding. If it
 * is not square, the layout gives the rows that it has. `side` is 0 if it is not stated. */
SheetLayout slp_lay_out_sheet(Sheet *sheet, size_t side);

#endif
