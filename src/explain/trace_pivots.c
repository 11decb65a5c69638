#include "explain/trace_pivots.h"

#include "explain/trace_search.h"
#include "formulation/lp_names.h"

static const char *variable_name(void *context, size_t variable) {
    PivotTrace *pivots = context;
    const Relaxation *relaxation = pivots->relaxation;
    const size_t n = relaxation->simplex.n;
    pivots->name =
        variable < n
            ? slp_stated_column_name(relaxation->statement, relaxation->program, variable)
            : slp_stated_row_name(relaxation->statement, relaxation->program, variable - n);
    return pivots->name.text;
}

/* The norm counts the cells that presolve filled, as the rest of the trace does. A seed or a round
 * of reweighting puts other costs in its place. */
static Wording wording_of(PivotTrace *pivots) {
    const Relaxation *relaxation = pivots->relaxation;
    const Statement *statement = relaxation->statement;
    const double cells = (double)relaxation->program->cells;
    Wording wording = {.name = variable_name, .context = pivots};
    if (relaxation->has_costs) {
        wording.objective = "cost";
    } else if (statement == NULL) {
        wording.constant = cells;
    } else if (statement->kind == SUDOLP_MODEL_RESIDUAL) {
        wording.objective = "residual";
    } else {
        wording.objective = "norm";
        wording.constant = cells - statement->floor;
    }
    return wording;
}

static void write_exchange(Trace *trace, const Move *move, const Exchange *exchange) {
    static const char *const phases[PIVOT_KINDS] = {"basis", "phase_1", "phase_2"};
    StepWriter *steps = &trace->steps;
    slp_step_begin(steps, move->kind == MOVE_FLIP ? "flip" : "pivot", trace->depth);
    slp_field_string(steps, "phase", phases[move->phase]);
    slp_field_string(steps, "entering", exchange->entering);
    slp_field_string(steps, "leaving", exchange->leaving);
    slp_field_number(steps, "ratio", exchange->ratio);
    slp_field_number(steps, "objective", exchange->objective);
    slp_step_end(steps, "%s", exchange->sentence);
}

static void see_move(void *context, const Simplex *simplex, const Move *move) {
    Trace *trace = context;
    PivotLog *log = &trace->pivots->log;
    Exchange exchange;
    slp_trace_flush(trace);
    log->wording = wording_of(trace->pivots);
    if (!trace->steps.json)
        slp_log_move(log, simplex, move);
    else if (slp_follow_move(log, simplex, move, &exchange))
        write_exchange(trace, move, &exchange);
}

void slp_trace_event_and_pivots(void *context, const Event *event) {
    Trace *trace = context;
    PivotTrace *pivots = trace->pivots;
    trace->written = 0; /* pivots make no sense without their guesses, so no step is left out */
    slp_trace_event(trace, event);
    if (event->kind != EVENT_PROGRAM)
        return;
    slp_show_break(&trace->steps);
    pivots->log.writer = &trace->steps.writer;
    pivots->observer = (MoveObserver){.see = see_move, .context = trace};
    pivots->relaxation->simplex.observer = &pivots->observer;
}
