/* All of the formulation that does not depend on the clues. A batch builds it once. */
#ifndef SUDOLP_FORMULATION_SHAPE_H
#define SUDOLP_FORMULATION_SHAPE_H

#include "formulation/matrices.h"

/* The matrices, in the order that they are stacked. */
typedef enum {
    MATRIX_ROW,
    MATRIX_COLUMN,
    MATRIX_BLOCK,
    MATRIX_CELL,
    MATRIX_GROUP, /* this and the next five come from the mechanisms of rules */
    MATRIX_CAGE,
    MATRIX_SUM,
    MATRIX_CHOICE,
    MATRIX_WEIGHTED,
    MATRIX_PAIR,
    MATRIX_PRESENCE,
    MATRIX_CLUE,
    MATRIX_MARKS,
    MATRIX_COUNT
} Matrix;

/* A region and another group that share two cells or more. From overlap_cells[first] come the
 * shared cells, then the rest of the region, then the rest of the other group. */
typedef struct {
    uint32_t region, other;
    uint32_t first, shared, region_rest, other_rest;
} Overlap;

/* The list of cell c is items[start[c] .. start[c + 1]). */
typedef struct {
    VECTOR(uint32_t) start;
    VECTOR(uint16_t) items;
} CellLists;

typedef struct {
    Budget *budget;
    bool reusable;
    VECTOR(Group) groups; /* what it was built for */
    VECTOR(Cell) members;

    Model rules;               /* the matrices before MATRIX_CLUE */
    size_t ends[MATRIX_COUNT]; /* the row after each matrix; the last two vary by puzzle */
    size_t core_columns;       /* those before MATRIX_PRESENCE adds its own */
    VECTOR(uint32_t) owners;   /* for each row of those six: its group, choice, sum or pair */
    CellLists groups_of;
    size_t words; /* in a set of cells, which has a bit for each */
    VECTOR(uint64_t)
    peer_sets; /* [cells][words] the cells that share a group with each, and itself */
    VECTOR(Overlap) overlaps;
    VECTOR(Cell) overlap_cells;
} Shape;

/* Builds the shape unless it already fits the puzzle. False if memory runs out. */
bool slp_shape_prepare(Shape *shape, const sudolp_puzzle *puzzle);
void slp_shape_free(Shape *shape);

#endif
