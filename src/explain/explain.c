/* sudolp_explain: the real solve, with a story or a picture as its observer. */
#include "draw/panels.h"
#include "explain/diagnosis.h"
#include "explain/story.h"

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
    Story *story = context;
    if (event->kind != EVENT_LP || story->lp_count++ > 0 || event->point == NULL)
        return;
    slp_expand_point(&story->solver->program, event->point, story->weights);
    story->has_point = true;
}

static sudolp_error draw(Story *story, sudolp_solver *solver, sudolp_status *status) {
    const sudolp_error error =
        watch_solve(solver, (Observer){keep_first_point, story}, NULL, story->puzzle, status);
    if (error == SUDOLP_OK)
        slp_draw_point(&story->teller.writer, story->puzzle,
                       story->has_point ? story->weights : NULL, sudolp_solver_solution(solver, 0));
    return error;
}

static void tell_puzzle(Story *story) {
    Teller *teller = &story->teller;
    const sudolp_puzzle *puzzle = story->puzzle;
    size_t clues = 0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        clues += puzzle->clues.at[cell] != 0;
    slp_tell_step(teller, "puzzle", 0);
    slp_tell_count(teller, "clues", clues);
    slp_say(teller, "The puzzle is %ux%u, with %u clue%s%s.", (unsigned)puzzle->side,
            (unsigned)puzzle->side, (unsigned)clues, slp_plural(clues),
            puzzle->candidates.size > 0 ? " and pencil marks" : "");
    slp_show_grid(teller, puzzle, puzzle->clues.at);
}

static void tell_verdict(Story *story, sudolp_status status) {
    static const char *const meanings[] = {
        [SUDOLP_UNIQUE] = "there is exactly one solution",
        [SUDOLP_SOLVED] = "there is a solution, and no other was looked for",
        [SUDOLP_MULTIPLE] = "there is more than one solution",
        [SUDOLP_UNSOLVABLE] = "there is no solution",
        [SUDOLP_UNDECIDED] = "the solve ended without a verdict"};
    Teller *teller = &story->teller;
    const sudolp_solver *solver = story->solver;
    const uint64_t solves = sudolp_solver_statistic(solver, SUDOLP_STAT_LP_SOLVES);
    const uint64_t pivots = sudolp_solver_statistic(solver, SUDOLP_STAT_PIVOTS);
    const uint64_t guesses = sudolp_solver_statistic(solver, SUDOLP_STAT_GUESSES);
    const uint8_t *solution = sudolp_solver_solution(solver, 0);
    slp_show_break(teller);
    slp_tell_step(teller, "verdict", 0);
    slp_say(teller,
            "Result: %s; %s. It took %" PRIu64 " LP solve%s, %" PRIu64 " pivot%s and %" PRIu64
            " guess%s.",
            sudolp_status_name(status),
            solver->message[0] != '\0' ? solver->message : meanings[status], solves,
            slp_plural(solves), pivots, slp_plural(pivots), guesses, guesses == 1 ? "" : "es");
    if (solution != NULL)
        slp_show_grid(teller, story->puzzle, solution);
    slp_tell_close(teller, ']');
    slp_tell_string(teller, "status", sudolp_status_name(status));
    slp_tell_grid(teller, "solution", story->puzzle, solution);
    slp_tell_count(teller, "lp_solves", solves);
    slp_tell_count(teller, "pivots", pivots);
    slp_tell_count(teller, "guesses", guesses);
    if (solver->message[0] != '\0')
        slp_tell_string(teller, "message", solver->message);
}

static sudolp_error tell(Story *story, sudolp_solver *solver, sudolp_status *status) {
    Teller *teller = &story->teller;
    /* Over the memory limit the whole model goes untold: the solve may well need less. */
    const bool has_model = slp_formulate(solver, story->puzzle) == SUDOLP_OK;
    if (solver->budget.state == MEMORY_EXHAUSTED)
        return SUDOLP_ERROR_MEMORY;
    slp_tell_open(teller, NULL, '{');
    slp_tell_count(teller, "size", story->puzzle->side);
    slp_tell_grid(teller, "puzzle", story->puzzle, story->puzzle->clues.at);
    slp_tell_open(teller, "steps", '[');
    tell_puzzle(story);
    if (has_model)
        slp_tell_model(story);
    const sudolp_error error = watch_solve(solver, (Observer){slp_tell_event, story},
                                           slp_tell_reduction, story->puzzle, status);
    if (error != SUDOLP_OK)
        return error;
    if (!story->has_program && *status != SUDOLP_UNDECIDED)
        slp_tell_presolve(story);
    slp_catch_up(story);
    tell_verdict(story, *status);
    if (*status == SUDOLP_UNSOLVABLE || *status == SUDOLP_MULTIPLE)
        slp_tell_diagnosis(teller, solver, story->puzzle);
    slp_tell_close(teller, '}');
    return SUDOLP_OK;
}

sudolp_error sudolp_explain(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                            sudolp_explanation form, sudolp_write_fn *write, void *context,
                            sudolp_status *status) {
    *status = SUDOLP_UNDECIDED;
    if (puzzle == NULL || write == NULL || (size_t)form > SUDOLP_EXPLAIN_SVG)
        return SUDOLP_ERROR_ARGUMENT;
    Story story = {.solver = solver, .puzzle = puzzle};
    story.weights = calloc(puzzle->cells * puzzle->side, sizeof *story.weights);
    if (story.weights == NULL)
        return SUDOLP_ERROR_MEMORY;
    story.teller.json = form == SUDOLP_EXPLAIN_JSON;
    story.teller.brief = form == SUDOLP_EXPLAIN_BRIEF;
    slp_writer_start(&story.teller.writer, write, context);
    const sudolp_error error = (form == SUDOLP_EXPLAIN_SVG ? draw : tell)(&story, solver, status);
    free(story.weights);
    return error != SUDOLP_OK ? error : slp_writer_finish(&story.teller.writer);
}
