/* The trace of one solve, written as it happens. Only counts and the latest point are kept. */
#ifndef SUDOLP_EXPLAIN_TRACE_H
#define SUDOLP_EXPLAIN_TRACE_H

#include "explain/step_writer.h"
#include "feedback/solver.h"

typedef enum {
    LP_STALE, /* something else has happened since the latest LP */
    LP_INFEASIBLE,
    LP_FRACTIONAL,
    LP_WHOLE
} LpOutcome;

typedef struct {
    StepWriter steps;
    const sudolp_solver *solver;
    const sudolp_puzzle *puzzle;
    struct PivotTrace *pivots; /* for slp_trace_event_and_pivots */
    double *weights;           /* [side^3] the latest LP's point; when drawing, the first's */

    size_t naked, hidden, locked;
    uint16_t hidden_in[MAX_CELLS]; /* 1 + the region that made each cell a hidden single, or 0 */

    bool has_program, has_point;
    uint64_t lp_count;
    LpOutcome outcome;
    uint64_t dead_ends;        /* those for which a short reason was sought */
    bool out_of_memory;        /* in seeking one */
    size_t depth;              /* guesses standing */
    uint64_t probes;           /* failed ones that a brief trace has yet to sum up */
    uint64_t written, omitted; /* steps of the feedback loop */
} Trace;

#endif
