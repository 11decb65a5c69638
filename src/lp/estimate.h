/* A rough feasible point, for the simplex to aim its first basis at. */
#ifndef SUDOLP_LP_ESTIMATE_H
#define SUDOLP_LP_ESTIMATE_H

#include "lp/state.h"

/* For a model whose variables lie between 0 and 1, under the current bounds. Writes `estimate` and
 * sets `guided`. It only steers choices that are free anyway, so a poor one costs just pivots. */
bool slp_estimate_point(Simplex *simplex);

static inline float slp_estimate_of(const Simplex *simplex, size_t variable) {
    return simplex->guided ? simplex->estimate[variable] : 0;
}

#endif
