/* Checks of a result against the original rows. */
#ifndef SUDOLP_LP_VERDICT_H
#define SUDOLP_LP_VERDICT_H

#include "lp/state.h"

/* Each reads the result from the tableau and checks it against the model. */
bool slp_point_holds(Simplex *simplex);
bool slp_optimum_holds(Simplex *simplex);
bool slp_ray_holds(Simplex *simplex);

#endif
