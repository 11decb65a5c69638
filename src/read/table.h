/* CSV and TSV with named columns to items. */
#ifndef SUDOLP_READ_TABLE_H
#define SUDOLP_READ_TABLE_H

#include "read/item.h"

enum {
    TABLE_PARTS = 8 /* as table.c lists them */
};

/* All zero is no table. */
typedef struct {
    char delimiter;
    size_t columns;
    size_t places[TABLE_PARTS]; /* the column of each part, or NONE */
    bool certain;               /* the header cannot have been a title */
    Span parts[TABLE_PARTS];    /* of the current row */
    size_t parts_left;
} Table;

/* Whether a line names a column of puzzles. If so it starts a new table. */
bool slp_table_header(Table *table, Span line);

/* Whether a line is a row of the table. If so slp_table_next gives its parts. */
bool slp_table_row(Table *table, Span line);

/* Needs `parts_left` above 0. */
void slp_table_next(Table *table, Item *item);

#endif
