/* Results of the tableau, with its rounding errors taken out. The history must be whole. */
#ifndef SUDOLP_LP_REFINE_H
#define SUDOLP_LP_REFINE_H

#include "lp/state.h"

/* Each writes a value for all n + m variables. The point also goes back into the tableau. The
 * direction is the edge of `open_column`, along which the objective falls without end. */
bool slp_refined_point(Simplex *simplex, double *values);
bool slp_refined_direction(Simplex *simplex, double *values);

/* The duals, or with a `blocked_row` other than NONE the Farkas ray that it gives. */
void slp_refined_multipliers(Simplex *simplex, size_t blocked_row, double *multipliers);

#endif
