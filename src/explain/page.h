/* A trace as a web page: the grid as a picture, and the steps as a list. Each item holds its step's
 * sentence, and its fields as JSON, from which the page's script draws on the grid. */
#ifndef SUDOLP_EXPLAIN_PAGE_H
#define SUDOLP_EXPLAIN_PAGE_H

#include "explain/trace.h"

typedef sudolp_error Tracer(Trace *trace, sudolp_solver *solver, sudolp_status *status);

/* Runs `tell` on a trace that has written nothing yet, and puts its steps in a page. */
sudolp_error slp_trace_page(Trace *trace, Tracer *tell, sudolp_solver *solver,
                            sudolp_status *status);

#endif
