/* Presolve: reductions that keep the LP's feasible set, fractional points included.
 *
 *   singleton row   one variable is left, so it is 1        a player's naked or hidden single
 *   forcing row     one variable is 1, so the rest are 0    crossing a digit off its peers
 *   dominated row   all that is left of row A lies in row   locked candidates
 *                   B, so the rest of B is 0
 *   duplicate row   what is left of A and B is the same
 *
 * The variables of a cell are the bits of a word, so one operation serves the rows of all digits.
 */
#ifndef SUDOLP_FORMULATION_PRESOLVE_H
#define SUDOLP_FORMULATION_PRESOLVE_H

#include "formulation/shape.h"

typedef enum {
    REDUCTION_NAKED,  /* `cell` takes `digit`: its clue, or the last digit left to it */
    REDUCTION_HIDDEN, /* `cell` is the last place for `digit` in `region`; a NAKED one follows */
    REDUCTION_LOCKED  /* `region` has `digit` only within `other`, whose other cells lose it */
} ReductionKind;

typedef struct {
    ReductionKind kind;
    size_t cell, digit;
    size_t region, other; /* groups of the puzzle */
} Reduction;

/* Is told of each reduction just before it is made. */
typedef void ReductionWatcher(void *context, const Reduction *reduction);

typedef enum {
    VALUE_OPEN,
    VALUE_ONE,
    VALUE_ZERO
} Value;

typedef struct {
    uint8_t *grid;  /* [cells] the digits fixed at 1 */
    uint64_t *open; /* [cells] the digits still free; none where the grid is filled */
    size_t open_cells;
    uint64_t *spare; /* [groups] digits whose rows are met, or repeat an earlier group's; or NULL */
    uint8_t *values; /* [columns] of Value, after slp_presolve_rows; else NULL */
    bool by_singles; /* they filled the grid before any other reduction was tried */
    bool infeasible; /* a row has no variable left, or two at 1; the rest is then unfinished */
} Presolved;

/* The arrays are taken from the arena. `watch` may be NULL. False if memory runs out. */
bool slp_presolve(const Shape *shape, const sudolp_puzzle *puzzle, Arena *arena,
                  ReductionWatcher *watch, void *context, Presolved *presolved);

#endif
