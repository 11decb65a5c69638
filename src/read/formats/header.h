/* What the header of a data set says about its columns. */
#ifndef SUDOLP_READ_FORMATS_HEADER_H
#define SUDOLP_READ_FORMATS_HEADER_H

#include "read/formats/names.h"
#include "read/syntax/csv.h"

typedef struct {
    Span name;
    NameKind kind;
    size_t cells; /* if it and the next ones are the cells of a grid, how many they are */
    size_t cell;  /* its place in that grid, row by row */
} Column;

/* All zero is empty. */
typedef struct {
    Text text; /* which the names lie in */
    VECTOR(Column) columns;
    char separator;
    size_t puzzle;             /* the column that has it, or its first cell; or NONE */
    size_t row, column, digit; /* the columns of a table with a clue on each row, or NONE */
    size_t known, unnamed;     /* how many names say what their column holds, or are empty */
    bool variants;             /* some column may change a verdict */
} Header;

/* False if the line, parted in this way, names no columns that could hold puzzles. */
bool slp_read_header(Budget *budget, Header *header, Span line, char separator);

void slp_release_header(Budget *budget, Header *header);

/* Whether a text has digits and dots enough in a row to be a part of a puzzle, and so no name. */
bool slp_has_digit_run(Span text);

static inline bool slp_lists_clues(const Header *header) {
    return header->row != NONE && header->column != NONE && header->digit != NONE;
}

#endif
