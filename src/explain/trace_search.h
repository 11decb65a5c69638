/* The LPs and the feedback loop, event by event. */
#ifndef SUDOLP_EXPLAIN_TRACE_SEARCH_H
#define SUDOLP_EXPLAIN_TRACE_SEARCH_H

#include "explain/trace.h"

/* The context is the trace. */
void slp_trace_event(void *context, const Event *event);
/* Sums up what a brief trace has held back. */
void slp_trace_flush(Trace *trace);

#endif
