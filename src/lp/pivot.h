/* The exchange of a basic variable with a nonbasic one. */
#ifndef SUDOLP_LP_PIVOT_H
#define SUDOLP_LP_PIVOT_H

#include "lp/state.h"

/* `pivot_row` must hold the row. The leaving variable comes to rest at its upper bound or
 * its lower. */
bool slp_pivot(Simplex *simplex, size_t row, size_t column, bool to_upper, PivotKind kind);

#endif
