/* Why the LP of a branch is infeasible, in a player's words. */
#ifndef SUDOLP_EXPLAIN_DEAD_END_H
#define SUDOLP_EXPLAIN_DEAD_END_H

#include "explain/trace.h"

/* Writes a step if a short sum of rows cannot be met under the trail of an EVENT_COMBINED. */
void slp_trace_dead_end(Trace *trace, const Event *event);

#endif
