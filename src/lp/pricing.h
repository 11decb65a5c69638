/* Pricing: which variable improves most. */
#ifndef SUDOLP_LP_PRICING_H
#define SUDOLP_LP_PRICING_H

#include "lp/state.h"

/* Each gives NONE when there is nothing left to improve. */
size_t slp_choose_leaving(const Simplex *simplex);
/* `weights` keeps 1 + |column|^2 between calls; the caller sets it to 0 where a column changes. */
size_t slp_choose_entering(Simplex *simplex, double *weights);

/* The column of the largest entry in `pivot_row` that can move its basic variable the way of
 * `sign`, or either way for 0. In a guided simplex a high estimate counts too. NONE if there is
 * none. */
size_t slp_largest_pivot(const Simplex *simplex, double sign);

#endif
