/* States the rules of an editor's puzzle, whose side is known, as those of the table. A rule that
 * has no entry of its own is spelt out in others. */
#ifndef SUDOLP_READ_RECORD_BOARD_H
#define SUDOLP_READ_RECORD_BOARD_H

#include "read/record/raw_puzzle.h"

typedef struct {
    Cell at[MAX_CELLS];
    size_t count;
} CellList;

/* All else starts as zeros. */
typedef struct {
    RawPuzzle *raw;
    size_t side;
    uint64_t line;
    bool has_regions; /* boxes or a whole jigsaw */
    bool caged[MAX_CELLS];
} Board;

/* Bit b - 1 of masks[a - 1] allows digit b after digit a. */
typedef struct {
    uint64_t masks[SUDOLP_MAX_SIDE];
} DigitPairs;

/* Edge 2 * cell is on the right of a cell, and the next one is below it. */
typedef struct {
    bool at[2 * MAX_CELLS];
} Edges;

/* A list that is full gives a fault. */
void slp_list_cell(Board *board, CellList *list, size_t cell);

/* From a cell, which may be outside the grid, in steps up to the edge. */
void slp_list_ray(Board *board, CellList *list, int row, int column, int down, int across);

/* By its name in the table, with a number or NONE. No cells, or a path of one, are no rule. A cage
 * may overlap another, and have any sum. */
void slp_lay_rule(Board *board, const char *name, size_t number, const Cell *cells, size_t count);

void slp_lay_quadruple(Board *board, size_t top_left, const size_t *digits, size_t count);
void slp_lay_relation(Board *board, const DigitPairs *pairs, const Cell *cells, size_t count);
void slp_lay_equal_cells(Board *board, const CellList *cells);

/* Any `count` cells in a row have a digit of each set. Bit 0 of a set is the digit 1. */
void slp_lay_cycle(Board *board, const uint64_t *sets, size_t count, const CellList *path);

/* A relation, which is symmetric, on each edge that is not excused. */
void slp_lay_bare_edges(Board *board, const DigitPairs *pairs, const Edges *excused);

/* Side neighbours are not consecutive, even where a dot joins them. It comes after the dots. */
void slp_lay_nonconsecutive(Board *board);

/* The box of the usual shape that a cell is in. */
size_t slp_usual_box(size_t side, size_t cell);

/* Each cell's region is a label, or UINT8_MAX for none. The first regions that fill the grid become
 * its boxes; any others are only cells that differ. */
void slp_lay_regions(Board *board, const uint8_t *labels);

#endif
