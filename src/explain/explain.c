/* sudolp_explain: the real solve, with a trace or a picture as its observer. */
#include "draw/panels.h"
#include "explain/page.h"
#include "explain/trace_model.h"
#include "explain/trace_pivots.h"
#include "explain/trace_presolve.h"
#include "explain/trace_search.h"
#include "explain/write_diagnosis.h"

#include <inttypes.h>
#include <stdlib.h>

static sudolp_error watch_solve(sudolp_solver *solver, Observer observer,
                                ReductionWatcher *watch_presolve, const sudolp_puzzle *puzzle,
                                sudolp_status *status) {
    const Observer old_observer = solver->observer;
    ReductionWatcher *const old_watcher = solver->watch_presolve;
    solver->observer = observer;
    solver->watch_presolve = watch_presolve;
    const sudolp_error error = sudolp_solve(solver, puzzle, status);
    solver->observer = old_observer;
    solver->watch_presolve = old_watcher;
    return error;
}

static void keep_first_point(void *context, const Event *event) {
    Trace *trace = context;
    if (event->kind != EVENT_LP || trace->lp_count++ > 0 || event->point == NULL)
        return;
    slp_expand_point(&trace->solver->program, event->point, trace->weights);
    trace->has_point = true;
}

static sudolp_error draw_first_point(Trace *trace, sudolp_solver *solver, sudolp_status *status) {
    const Observer observer = {keep_first_point, trace, .shows_points = true};
    const sudolp_error error = watch_solve(solver, observer, NULL, trace->puzzle, status);
    if (error == SUDOLP_OK)
        slp_draw_point(&trace->steps.writer, trace->puzzle,
                       trace->has_point ? trace->weights : NULL, sudolp_solver_solution(solver, 0));
    return error;
}

static void write_puzzle(Trace *trace) {
    StepWriter *steps = &trace->steps;
    const sudolp_puzzle *puzzle = trace->puzzle;
    size_t clues = 0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        clues += puzzle->clues.at[cell] != 0;
    slp_step_begin(steps, "puzzle", 0);
    slp_field_count(steps, "clues", clues);
    slp_step_end(steps, "The puzzle is %ux%u, with %u clue%s%s.", (unsigned)puzzle->side,
                 (unsigned)puzzle->side, (unsigned)clues, slp_plural(clues),
                 puzzle->candidates.size > 0 ? " and pencil marks" : "");
    slp_show_grid(steps, puzzle, puzzle->clues.at);
}

static void write_verdict(Trace *trace, sudolp_status status) {
    static const char *const meanings[] = {
        [SUDOLP_UNIQUE] = "there is exactly one solution",
        [SUDOLP_SOLVED] = "there is a solution, and no other was looked for",
        [SUDOLP_MULTIPLE] = "there is more than one solution",
        [SUDOLP_UNSOLVABLE] = "there is no solution",
        [SUDOLP_UNDECIDED] = "the solve ended without a verdict"};
    StepWriter *steps = &trace->steps;
    const sudolp_solver *solver = trace->solver;
    const uint64_t solves = sudolp_solver_statistic(solver, SUDOLP_STAT_LP_SOLVES);
    const uint64_t pivots = sudolp_solver_statistic(solver, SUDOLP_STAT_PIVOTS);
    const uint64_t guesses = sudolp_solver_statistic(solver, SUDOLP_STAT_GUESSES);
    const uint8_t *solution = sudolp_solver_solution(solver, 0);
    slp_show_break(steps);
    slp_step_begin(steps, "verdict", 0);
    slp_step_end(steps,
                 "Result: %s; %s. It took %" PRIu64 " LP solve%s, %" PRIu64 " pivot%s and %" PRIu64
                 " guess%s.",
                 sudolp_status_name(status),
                 solver->message[0] != '\0' ? solver->message : meanings[status], solves,
                 slp_plural(solves), pivots, slp_plural(pivots), guesses, guesses == 1 ? "" : "es");
    if (solution != NULL)
        slp_show_grid(steps, trace->puzzle, solution);
    slp_field_close(steps, ']');
    slp_field_string(steps, "status", sudolp_status_name(status));
    slp_field_grid(steps, "solution", trace->puzzle, solution);
    slp_field_count(steps, "lp_solves", solves);
    slp_field_count(steps, "pivots", pivots);
    slp_field_count(steps, "guesses", guesses);
    if (solver->message[0] != '\0')
        slp_field_string(steps, "message", solver->message);
}

static sudolp_error tell_solve(Trace *trace, sudolp_solver *solver, sudolp_status *status) {
    PivotTrace pivots = {.relaxation = &solver->search.relaxation};
    const Observer observer = {solver->options.trace ? slp_trace_event_and_pivots : slp_trace_event,
                               trace, .shows_points = true};
    trace->pivots = &pivots;
    const sudolp_error error =
        watch_solve(solver, observer, slp_trace_reduction, trace->puzzle, status);
    trace->pivots = NULL;
    pivots.relaxation->simplex.observer = NULL;
    const sudolp_error log_error = slp_finish_log(&pivots.log);
    return error != SUDOLP_OK ? error : log_error;
}

static sudolp_error trace_solve(Trace *trace, sudolp_solver *solver, sudolp_status *status) {
    StepWriter *steps = &trace->steps;
    /* Over the memory limit the whole model goes omitted: the solve may well need less. */
    const bool has_model = slp_formulate(solver, trace->puzzle) == SUDOLP_OK;
    if (solver->budget.state == MEMORY_EXHAUSTED)
        return SUDOLP_ERROR_MEMORY;
    slp_field_open(steps, NULL, '{');
    slp_field_count(steps, "size", trace->puzzle->side);
    slp_field_grid(steps, "puzzle", trace->puzzle, trace->puzzle->clues.at);
    slp_field_open(steps, "steps", '[');
    write_puzzle(trace);
    if (has_model)
        slp_trace_model(trace);
    const sudolp_error error = tell_solve(trace, solver, status);
    if (error != SUDOLP_OK)
        return error;
    if (!trace->has_program && *status != SUDOLP_UNDECIDED)
        slp_trace_presolve(trace);
    slp_trace_flush(trace);
    write_verdict(trace, *status);
    if (*status == SUDOLP_UNSOLVABLE || *status == SUDOLP_MULTIPLE)
        slp_write_diagnosis(steps, solver, trace->puzzle);
    slp_field_close(steps, '}');
    return SUDOLP_OK;
}

sudolp_error sudolp_explain(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                            sudolp_explanation form, sudolp_write_fn *write, void *context,
                            sudolp_status *status) {
    *status = SUDOLP_UNDECIDED;
    if (puzzle == NULL || write == NULL || (size_t)form > SUDOLP_EXPLAIN_HTML)
        return SUDOLP_ERROR_ARGUMENT;
    Trace trace = {.solver = solver, .puzzle = puzzle};
    trace.weights = calloc(puzzle->cells * puzzle->side, sizeof *trace.weights);
    if (trace.weights == NULL)
        return SUDOLP_ERROR_MEMORY;
    trace.steps.json = form == SUDOLP_EXPLAIN_JSON;
    trace.steps.brief = form == SUDOLP_EXPLAIN_BRIEF;
    slp_writer_start(&trace.steps.writer, write, context);
    Tracer *const tell = form == SUDOLP_EXPLAIN_SVG ? draw_first_point : trace_solve;
    const sudolp_error error = form == SUDOLP_EXPLAIN_HTML
                                   ? slp_trace_page(&trace, tell, solver, status)
                                   : tell(&trace, solver, status);
    free(trace.weights);
    if (trace.out_of_memory)
        return SUDOLP_ERROR_MEMORY;
    return error != SUDOLP_OK ? error : slp_writer_finish(&trace.steps.writer);
}
