/* The reductions of presolve.h, made on the rows themselves instead of on cells. That is slower,
 * but it takes in rows of any form, and each step names the rows that it rests on. */
#ifndef SUDOLP_FORMULATION_ROW_PRESOLVE_H
#define SUDOLP_FORMULATION_ROW_PRESOLVE_H

#include "formulation/presolve.h"

/* With more open cells than this, a dense simplex takes minutes and runs out of precision. Presolve
 * then also looks for sets of rows that lie within as many others. */
enum {
    MANY_OPEN_CELLS = 700
};

typedef struct {
    size_t row;
    int sign; /* 1 takes the row's lower bound, -1 its upper */
} SignedRow;

/* Under the values so far, the sum of the rows can only be met with `column` at `value`. If
 * `column` is NONE, it cannot be met at all. */
typedef struct {
    const SignedRow *rows;
    size_t count;
    size_t column;
    Value value;
} Fixing;

typedef void FixingWatcher(void *context, const Fixing *fixing);

/* Goes on from `presolved`, or starts afresh if that is all zero. The model's first columns are the
 * puzzle's cell variables. `watch` may be NULL. False if memory runs out. */
bool slp_presolve_rows(const Model *model, const sudolp_puzzle *puzzle, Arena *arena,
                       FixingWatcher *watch, void *context, Presolved *presolved);

#endif
