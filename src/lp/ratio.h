/* The ratio tests: how far a step can go. */
#ifndef SUDOLP_LP_RATIO_H
#define SUDOLP_LP_RATIO_H

#include "lp/state.h"

/* Each gives NONE when nothing limits the step. */
size_t slp_dual_ratio_test(Simplex *simplex, double sign);
size_t slp_primal_ratio_test(Simplex *simplex, size_t column, double sign, double *step);

#endif
