/* Adds the simplex's own moves to the trace of a solve. */
#ifndef SUDOLP_EXPLAIN_TRACE_PIVOTS_H
#define SUDOLP_EXPLAIN_TRACE_PIVOTS_H

#include "explain/trace.h"
#include "lp_files/write_pivots.h"

typedef struct PivotTrace {
    Relaxation *relaxation; /* the caller sets this, and the rest start as zero */
    MoveObserver observer;
    PivotLog log; /* the caller finishes it */
    Name name;    /* the latest that the log asked for */
} PivotTrace;

/* slp_trace_event, for a Trace that has `pivots`. */
void slp_trace_event_and_pivots(void *context, const Event *event);

#endif
