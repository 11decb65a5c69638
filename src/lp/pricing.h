/* Pricing: which variable improves most. */
#ifndef SUDOLP_LP_PRICING_H
#define SUDOLP_LP_PRICING_H

#include "lp/state.h"

/* Each gives NONE when there is nothing left to improve. */
size_t slp_choose_leaving(Simplex *simplex);
size_t slp_choose_entering(const Simplex *simplex);

#endif
