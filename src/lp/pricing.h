/* Pricing: which variable improves most. */
#ifndef SUDOLP_LP_PRICING_H
#define SUDOLP_LP_PRICING_H

#include "lp/state.h"

/* Each gives NONE when there is nothing left to improve. */
size_t slp_choose_leaving(Simplex *simplex);
/* `weights` keeps 1 + |column|^2 between calls; the caller sets it to 0 where a column changes. */
size_t slp_choose_entering(Simplex *simplex, double *weights);

#endif
