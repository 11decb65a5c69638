/* Changes of bounds, and the rows and columns that they make needless. */
#ifndef SUDOLP_LP_BOUNDS_H
#define SUDOLP_LP_BOUNDS_H

#include "lp/state.h"

void slp_rest_at_bound(Simplex *simplex, size_t column, double wanted_direction);
void slp_apply_bounds(Simplex *simplex);
bool slp_drop_constant_rows(Simplex *simplex);
bool slp_expel_fixed_basics(Simplex *simplex);

#endif
