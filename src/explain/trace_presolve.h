/* What presolve makes of the model, reduction by reduction. */
#ifndef SUDOLP_EXPLAIN_TRACE_PRESOLVE_H
#define SUDOLP_EXPLAIN_TRACE_PRESOLVE_H

#include "explain/trace.h"

/* The context is the trace. */
ReductionWatcher slp_trace_reduction;

/* Sums up the reductions, and what is left for the simplex. */
void slp_trace_presolve(Trace *trace);

#endif
