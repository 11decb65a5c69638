/* Chooses a basis that is triangular, so that its tableau needs substitution but no pivots. */
#ifndef SUDOLP_LP_TRIANGLE_H
#define SUDOLP_LP_TRIANGLE_H

#include "lp/state.h"

/* Row source[p] of the model defines variable basic[p] by the nonbasic variables and the basic ones
 * before it. It uses only the first known[p] nonbasic ones. Rows that the fixed variables already
 * satisfy are left out. */
typedef struct {
    size_t rows, columns;
    Index *source, *basic, *known; /* [rows] */
    double *pivot;                 /* [rows] the basic variable's coefficient in its row */
    Index *nonbasic;               /* [columns] */
} Triangle;

/* Without `crash`, every basic variable is a logical. The arrays are taken from the arena. */
bool slp_find_triangle(const Simplex *simplex, bool crash, Triangle *triangle);

#endif
