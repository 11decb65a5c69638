/* The first step of a trace: the whole model, block by block. */
#ifndef SUDOLP_EXPLAIN_TRACE_MODEL_H
#define SUDOLP_EXPLAIN_TRACE_MODEL_H

#include "explain/trace.h"

/* The solver must hold the whole model, from slp_formulate. */
void slp_trace_model(Trace *trace);

#endif
