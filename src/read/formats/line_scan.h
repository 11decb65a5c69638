/* Finds the cells of a puzzle in one folded line. */
#ifndef SUDOLP_READ_FORMATS_LINE_SCAN_H
#define SUDOLP_READ_FORMATS_LINE_SCAN_H

#include "read/record/census.h"

typedef enum {
    SCAN_NOTHING, /* an empty line, a comment or a frame */
    SCAN_PROSE,
    SCAN_ROW,    /* so few cells that they may be one row of a grid */
    SCAN_PUZZLE, /* meant as a whole puzzle, sound or not */
    SCAN_MARKS,  /* a place for each digit of each cell; `count` is the side */
    SCAN_FAULT
} ScanKind;

/* The spans lie in the line, and are empty where there is no such part. */
typedef struct {
    Span puzzle, solution, labels;
    const char *fault;
    size_t count; /* of cells, the solution's too; those that do not fit are only counted */
    Symbol at[2 * MAX_CELLS];
} LineScan;

ScanKind slp_scan_line(Span line, const Stated *stated, LineScan *scan);

/* The digits among some cells, sorted by whether a puzzle of some side could hold them. */
typedef struct {
    size_t small, large;
    bool repeats; /* a small one does, which no row of a sound grid allows */
} DigitTally;

DigitTally slp_tally_digits(const LineScan *scan, size_t side);

/* The side of the square whose size is closest to `count`. */
size_t slp_nearest_side(size_t count);

#endif
