/* The point and Farkas rays, read off the tableau. */
#ifndef SUDOLP_LP_MULTIPLIERS_H
#define SUDOLP_LP_MULTIPLIERS_H

#include "lp/state.h"

void slp_read_point(Simplex *simplex);
void slp_read_ray(Simplex *simplex);

/* multipliers' = weights' B^-1, for [padded m] weights on the tableau's rows, which are used up. */
void slp_trace_back(Simplex *simplex, double *weights);

/* 1 if the variable of the blocked row is too high, -1 if it is too low. */
double slp_blocked_sign(const Simplex *simplex);

#endif
