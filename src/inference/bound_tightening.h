/* Consequences of rows with any coefficients, such as the sum of a cage. */
#ifndef SUDOLP_INFERENCE_BOUND_TIGHTENING_H
#define SUDOLP_INFERENCE_BOUND_TIGHTENING_H

#include "inference/trail.h"

/* One pass over the trail's `linear` rows. False on a conflict. */
bool slp_tighten_bounds(Trail *trail);

#endif
