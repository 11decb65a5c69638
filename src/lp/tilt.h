/* How an estimate is brought onto a row with any coefficients, such as the sum along an arrow. */
#ifndef SUDOLP_LP_TILT_H
#define SUDOLP_LP_TILT_H

#include "lp/state.h"

/* Moves positive values towards the row's bounds, if they lie outside. */
void slp_tilt_to_row(const Simplex *simplex, size_t row, float *x);

/* How far they lie inside its nearer bound, or 0. */
float slp_room_in_row(const Simplex *simplex, size_t row, const float *x);

#endif
