/* Confirms, in integers and against the original rows, that an LP is infeasible. */
#ifndef SUDOLP_FEEDBACK_CONFIRM_H
#define SUDOLP_FEEDBACK_CONFIRM_H

#include "inference/trail.h"

/* `multipliers` has one for each row of the trail's model. If they do prove that no point in
 * [0, 1] fits the trail's values, the trail's conflict becomes a clause of the values at fault. The
 * arena is used for scratch. */
bool slp_confirm_infeasible(Trail *trail, const double *multipliers, Arena *arena);

#endif
