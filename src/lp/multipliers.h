/* The point, the duals and Farkas rays, read off the tableau. */
#ifndef SUDOLP_LP_MULTIPLIERS_H
#define SUDOLP_LP_MULTIPLIERS_H

#include "lp/state.h"

void slp_read_point(Simplex *simplex);
/* The edge along which the objective falls without end: a rate for each of the model's columns. */
void slp_read_direction(const Simplex *simplex, double *direction);
void slp_read_duals(Simplex *simplex);
void slp_read_ray(Simplex *simplex);

#endif
