/* Reading, stage 3: lines to records, each the cells of one puzzle or the reason it has none. */
#ifndef SUDOLP_IO_RECORDS_H
#define SUDOLP_IO_RECORDS_H

#include "io/cells.h"

typedef struct {
    uint64_t line;
    size_t count;
    bool after_gap; /* an empty line came between it and the row before */
    Symbol at[SUDOLP_MAX_SIDE];
} Row;

/* All zero, but for the source of `lines`, is the start of an input. */
typedef struct {
    Lines lines;
    Cells line; /* the last line scanned */
    bool held;  /* it ended the record before, and is still to be used */
    bool seen;  /* some record has been given */

    Row rows[SUDOLP_MAX_SIDE]; /* of the grid being gathered */
    size_t height;
    size_t singles; /* leading rows that turned out to be a small puzzle each */
    Symbol grid[MAX_CELLS];
} Records;

/* Whichever of `message`, `digits` and `cells` comes first and is not empty says what it holds. */
typedef struct {
    uint64_t line;
    char message[MESSAGE_SIZE];
    const char *digits; /* 81 of 0-9 and '.': most input, which needs no scanning */
    const Symbol *cells;
    size_t side;
    bool paired; /* a second grid follows the first in `cells` */
} Draft;

enum {
    CLASSIC_SIDE = 9,
    CLASSIC_CELLS = CLASSIC_SIDE * CLASSIC_SIDE
};

/* False at the end of the input, or after an error in `records->lines`. */
bool slp_next_draft(Records *records, Draft *draft);

#endif
