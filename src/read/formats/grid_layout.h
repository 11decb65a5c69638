/* Finds the rows of the grid that starts at the next line. One line cannot tell whether a space is
 * a blank, or "----" a row, so each way to read the lines is tried, and the one that makes a square
 * and ends where the lines do is kept. */
#ifndef SUDOLP_READ_FORMATS_GRID_LAYOUT_H
#define SUDOLP_READ_FORMATS_GRID_LAYOUT_H

#include "read/formats/grid_lines.h"

typedef struct {
    size_t height, width; /* the width is the commonest */
    size_t end;           /* the lines that it takes up */
    size_t followers;     /* rows directly after it, up to as many as it has */
    bool headed;          /* a first row was taken for a header */
    size_t lines[WIDEST_ROW];
    GridRow rows[WIDEST_ROW];
} Grid;

/* `spare` is for trials. The height is 0 if the next line starts no grid. */
void slp_find_grid(GridLines *lines, Grid *grid, Grid *spare);

/* How many rows have another width than most. */
size_t slp_odd_rows(const Grid *grid);

#endif
