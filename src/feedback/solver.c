/* The pipeline from a puzzle to a verdict: formulate, presolve, search, check. */
#include "feedback/solver.h"
#include "puzzle/check.h"
#include "puzzle/rules/table.h"

#include "feedback/bare_loop.h"
#include "feedback/heuristics.h"
#include "feedback/search.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    DEFAULT_MAX_MEMORY = 1 << 30,
    DEFAULT_MAX_ROUNDS = 10000
};

/* A workspace that has grown past this share of the limit is given back before the next puzzle,
 * which would otherwise find less room than it would alone. */
enum {
    KEPT_SHARE = 4
};

sudolp_error sudolp_solver_new(sudolp_solver **solver) {
    sudolp_solver *made = *solver = calloc(1, sizeof *made);
    if (made == NULL)
        return SUDOLP_ERROR_MEMORY;
    made->options = (Options){
        .presolve = true, .max_guesses = UINT64_MAX, .max_rounds = DEFAULT_MAX_ROUNDS, .seed = 1};
    made->budget.limit = DEFAULT_MAX_MEMORY;
    made->arena.budget = made->tableaus.budget = made->shape.budget = &made->budget;
    made->program.model.budget = made->statement.model.budget = &made->budget;
    return SUDOLP_OK;
}

static void release_workspace(sudolp_solver *solver) {
    slp_search_free(&solver->search);
    slp_statement_free(&solver->statement);
    slp_model_free(&solver->program.model);
    slp_shape_free(&solver->shape);
    slp_arena_free(&solver->tableaus);
    slp_arena_free(&solver->arena);
}

void sudolp_solver_free(sudolp_solver *solver) {
    if (solver != NULL)
        release_workspace(solver);
    free(solver);
}

sudolp_error sudolp_solver_set(sudolp_solver *solver, sudolp_option option, uint64_t value) {
    Options *options = &solver->options;
    if (option == SUDOLP_OPTION_FIRST && value <= 1)
        options->first = value == 1;
    else if (option == SUDOLP_OPTION_PRESOLVE && value <= 1)
        options->presolve = value == 1;
    else if (option == SUDOLP_OPTION_MAX_GUESSES)
        options->max_guesses = value;
    else if (option == SUDOLP_OPTION_MAX_MEMORY && value > 0)
        solver->budget.limit = value < SIZE_MAX ? (size_t)value : SIZE_MAX;
    else if (option == SUDOLP_OPTION_MODEL && value <= SUDOLP_MODEL_FREE)
        options->model = (sudolp_model)value;
    else if (option == SUDOLP_OPTION_FEEDBACK && value <= SUDOLP_FEEDBACK_GUESS)
        options->feedback = (sudolp_feedback)value;
    else if (option == SUDOLP_OPTION_SEED)
        options->seed = value;
    else if (option == SUDOLP_OPTION_MAX_ROUNDS)
        options->max_rounds = value;
    else if (option == SUDOLP_OPTION_TRACE && value <= 1)
        options->trace = value == 1;
    else
        return SUDOLP_ERROR_ARGUMENT;
    options->seeded |= option == SUDOLP_OPTION_SEED;
    return SUDOLP_OK;
}

void sudolp_solver_set_stop(sudolp_solver *solver, sudolp_stop_fn *stop, void *context) {
    solver->budget.stop = stop;
    solver->budget.stop_context = context;
}

bool slp_begin(sudolp_solver *solver, const sudolp_puzzle *puzzle) {
    solver->puzzle = puzzle;
    solver->searched = false;
    solver->difficulty = SUDOLP_DIFFICULTY_NONE;
    solver->solution_count = solver->early_guesses = 0;
    memset(solver->earlier, 0, sizeof solver->earlier);
    solver->point = NULL;
    solver->message[0] = '\0';
    slp_arena_reset(&solver->arena);
    slp_arena_reset(&solver->tableaus);
    if (solver->budget.used > solver->budget.limit / KEPT_SHARE)
        release_workspace(solver);
    solver->budget.state = MEMORY_OK;
    solver->budget.work = 0;
    return slp_shape_prepare(&solver->shape, puzzle);
}

sudolp_error slp_formulate(sudolp_solver *solver, const sudolp_puzzle *puzzle) {
    const bool built =
        slp_begin(solver, puzzle) &&
        slp_whole_program(&solver->program, &solver->shape, puzzle, &solver->arena) &&
        slp_state(&solver->statement, &solver->program, solver->options.model);
    return built ? SUDOLP_OK : SUDOLP_ERROR_MEMORY;
}

static uint8_t *next_solution(sudolp_solver *solver) {
    return solver->solutions[solver->solution_count < 2 ? solver->solution_count : 2];
}

static SolutionReply judge_grid(sudolp_solver *solver, const uint8_t *grid) {
    if (!slp_is_solution(solver->puzzle, grid))
        return SOLUTION_WRONG;
    if (solver->solution_count++ == 0 && solver->searched)
        solver->early_guesses = solver->search.guesses;
    const bool go_on = solver->visit == NULL || solver->visit(solver->visit_context, grid);
    return go_on && solver->solution_count < solver->limit ? SOLUTION_WANT_MORE : SOLUTION_ENOUGH;
}

static SolutionReply judge_point(void *context, const bool *ones) {
    sudolp_solver *solver = context;
    slp_decode(&solver->program, ones, next_solution(solver));
    return judge_grid(solver, next_solution(solver));
}

static void run_heuristic(sudolp_solver *solver) {
    const Options *options = &solver->options;
    const Program *program = &solver->program;
    double *first = TAKE_ZEROED(&solver->arena, double, program->model.columns.size);
    double *weights = TAKE(&solver->arena, double, program->cells * program->side);
    slp_check_limits(&solver->search);
    if (solver->search.end != END_NOT_YET)
        return;
    slp_run_heuristic(&solver->search, solver->feedback, options->max_rounds, options->seed, first);
    if (solver->search.end == END_FRACTIONAL || solver->search.end == END_ROUNDS) {
        slp_expand_point(program, first, weights);
        solver->point = weights;
    }
}

static bool is_small_classic(const sudolp_puzzle *puzzle) {
    return puzzle->side <= 9 && !slp_has_statements(puzzle) && !slp_is_jigsaw(puzzle) &&
           puzzle->candidates.size == 0;
}

/* Where x >= 0, presolve removes the L1 variables: t = x, and the cell rows fix the sum of x. */
static bool needs_statement(sudolp_model model, bool presolved) {
    return !presolved || (model != SUDOLP_MODEL_L1 && model != SUDOLP_MODEL_BOX);
}

static SearchEnd search_program(sudolp_solver *solver) {
    Search *search = &solver->search;
    const sudolp_model model = solver->options.model;
    const Statement *statement =
        needs_statement(model, solver->options.presolve) ? &solver->statement : NULL;
    search->arena = &solver->arena;
    if ((statement != NULL && !slp_state(&solver->statement, &solver->program, model)) ||
        !slp_relaxation_init(&search->relaxation, &solver->program, statement, &solver->tableaus))
        return END_MEMORY;
    search->relaxation.simplex.stop = solver->budget.stop;
    search->relaxation.simplex.stop_context = solver->budget.stop_context;
    search->relaxation.may_estimate =
        statement == NULL && solver->feedback == SUDOLP_FEEDBACK_SEARCH;
    /* Single precision will do where nobody sees a fractional point. */
    if (search->relaxation.may_estimate && !solver->observer.shows_points)
        search->relaxation.precision = PRECISION_SINGLE;
    search->observer = search->relaxation.observer = solver->observer;
    search->judge = judge_point;
    search->context = solver;
    search->max_guesses = solver->options.max_guesses;
    search->walk_in_order = solver->limit > 2;
    search->always_resolves = is_small_classic(solver->puzzle);
    slp_search_reset(search);
    solver->searched = true;
    NOTIFY(solver->observer, .kind = EVENT_PROGRAM);
    if (solver->options.seeded &&
        (solver->feedback == SUDOLP_FEEDBACK_NONE || solver->feedback == SUDOLP_FEEDBACK_GUESS))
        slp_weigh_at_random(&search->relaxation, solver->options.seed);
    if (!slp_is_complete(solver->feedback))
        run_heuristic(solver);
    else if (solver->feedback == SUDOLP_FEEDBACK_GUESS)
        slp_guess_and_resolve(search);
    else if (search->end == END_NOT_YET)
        slp_search(search);
    return search->end;
}

/* Cells and groups say nothing of sums and relations, so those need the rows themselves. So does
 * a very large grid. */
bool slp_run_presolve(sudolp_solver *solver, const sudolp_puzzle *puzzle) {
    const Shape *shape = &solver->shape;
    Presolved *presolved = &solver->presolved;
    if (solver->watch_rows != NULL) {
        *presolved = (Presolved){0};
        return slp_presolve_rows(solver->whole, puzzle, &solver->arena, solver->watch_rows,
                                 solver->observer.context, presolved);
    }
    if (!slp_presolve(shape, puzzle, &solver->arena, solver->watch_presolve,
                      solver->observer.context, presolved))
        return false;
    const bool has_sums = shape->ends[MATRIX_PAIR] > shape->ends[MATRIX_CAGE];
    if (presolved->infeasible || (!has_sums && presolved->open_cells <= MANY_OPEN_CELLS))
        return true;
    const Model core =
        slp_model_corner(&shape->rules, shape->ends[MATRIX_PAIR], shape->core_columns);
    if (!slp_presolve_rows(&core, puzzle, &solver->arena, NULL, NULL, presolved))
        return false;
    /* The other rows fix only their own columns, which matter only to a search. */
    return presolved->infeasible || core.rows.size == shape->rules.rows.size ||
           presolved->open_cells == 0 ||
           slp_presolve_rows(&shape->rules, puzzle, &solver->arena, NULL, NULL, presolved);
}

sudolp_error slp_formulate_presolved(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                     const Statement **statement, sudolp_status *status) {
    const Presolved *presolved = &solver->presolved;
    const sudolp_model model = solver->options.model;
    *statement = needs_statement(model, true) ? &solver->statement : NULL;
    *status = SUDOLP_UNDECIDED;
    if (!slp_begin(solver, puzzle) || !slp_run_presolve(solver, puzzle))
        return SUDOLP_ERROR_MEMORY;
    if (presolved->infeasible || presolved->open_cells == 0) {
        const bool solved = !presolved->infeasible && slp_is_solution(puzzle, presolved->grid);
        *status = solved ? SUDOLP_UNIQUE : SUDOLP_UNSOLVABLE;
        return SUDOLP_OK;
    }
    const bool built =
        slp_reduced_program(&solver->program, &solver->shape, puzzle, presolved, &solver->arena) &&
        (*statement == NULL || slp_state(&solver->statement, &solver->program, model));
    return built ? SUDOLP_OK : SUDOLP_ERROR_MEMORY;
}

static SearchEnd run(sudolp_solver *solver, const sudolp_puzzle *puzzle) {
    Presolved *presolved = &solver->presolved;
    if (!slp_begin(solver, puzzle))
        return END_MEMORY;
    if (!solver->options.presolve)
        return slp_whole_program(&solver->program, &solver->shape, puzzle, &solver->arena)
                   ? search_program(solver)
                   : END_MEMORY;
    if (!slp_run_presolve(solver, puzzle))
        return END_MEMORY;
    if (presolved->infeasible)
        return END_EXHAUSTED;
    if (presolved->open_cells == 0) {
        const uint8_t *grid = memcpy(next_solution(solver), presolved->grid, puzzle->cells);
        const SolutionReply reply = judge_grid(solver, grid);
        if (reply != SOLUTION_WRONG)
            return reply == SOLUTION_ENOUGH ? END_ENOUGH : END_EXHAUSTED;
        if (puzzle->choices.size == 0) /* a broken rule may still have fractional cases */
            return END_NUMERICAL;
    }
    return slp_reduced_program(&solver->program, &solver->shape, puzzle, presolved, &solver->arena)
               ? search_program(solver)
               : END_MEMORY;
}

static void describe_difference(sudolp_solver *solver) {
    const sudolp_puzzle *puzzle = solver->puzzle;
    size_t cell = 0;
    while (cell + 1 < puzzle->cells && solver->solutions[0][cell] == solver->solutions[1][cell])
        ++cell;
    (void)snprintf(solver->message, MESSAGE_SIZE, "another solution has %s = %s instead of %s",
                   slp_cell_name(puzzle, cell).text,
                   slp_digit_name(puzzle, solver->solutions[1][cell]).text,
                   slp_digit_name(puzzle, solver->solutions[0][cell]).text);
}

/* No solution, or several, is what a misread puzzle looks like, so the message goes on with all
 * that the reader assumed or skipped. A clash within a box has named the shape already. */
static void add_doubts(sudolp_solver *solver) {
    const sudolp_puzzle *puzzle = solver->puzzle;
    const char *notes = slp_puzzle_notes(puzzle);
    char boxes[MESSAGE_SIZE] = "";
    if (puzzle->box_assumed && strstr(solver->message, "--box") == NULL)
        (void)snprintf(boxes, sizeof boxes, "; boxes were assumed to be %ux%u, so try --box %ux%u",
                       (unsigned)puzzle->box_rows, (unsigned)puzzle->box_columns,
                       (unsigned)puzzle->box_columns, (unsigned)puzzle->box_rows);
    if (boxes[0] == '\0' && notes[0] == '\0')
        return;
    const size_t size = strlen(solver->message);
    (void)snprintf(solver->message + size, sizeof solver->message - size, "%s%s%s%s",
                   size == 0 ? "there is no solution" : "", boxes, notes[0] != '\0' ? "; " : "",
                   notes);
}

static sudolp_status conclude(sudolp_solver *solver, SearchEnd end) {
    static const char *const limits[] = {
        [END_GUESSES] = "the guess limit was reached",
        [END_STOPPED] = "the solve was stopped",
        [END_MEMORY] = "the memory limit was reached",
        [END_NUMERICAL] = "the simplex gave no result that passed the exact check",
        [END_FRACTIONAL] = "the LP's point is fractional",
        [END_ROUNDS] = "the round limit was reached"};
    if (end != END_EXHAUSTED && end != END_ENOUGH) {
        end = solver->budget.state == MEMORY_STOPPED ? END_STOPPED : end;
        (void)snprintf(solver->message, MESSAGE_SIZE, "%s%s", limits[end],
                       solver->solution_count == 1 ? " before uniqueness was settled" : "");
        return SUDOLP_UNDECIDED;
    }
    if (solver->solution_count >= 2) {
        describe_difference(solver);
        add_doubts(solver);
        return SUDOLP_MULTIPLE;
    }
    if (solver->solution_count == 1)
        return end == END_EXHAUSTED ? SUDOLP_UNIQUE : SUDOLP_SOLVED;
    (void)slp_find_clash(solver->puzzle, solver->puzzle->clues.at, solver->message);
    add_doubts(solver);
    return SUDOLP_UNSOLVABLE;
}

sudolp_error slp_give_up(sudolp_solver *solver) {
    (void)conclude(solver, END_MEMORY);
    return solver->budget.state == MEMORY_EXHAUSTED ? SUDOLP_ERROR_MEMORY : SUDOLP_OK;
}

static sudolp_error solve(sudolp_solver *solver, const sudolp_puzzle *puzzle, uint64_t limit,
                          sudolp_solution_fn *visit, void *context, sudolp_status *status) {
    *status = SUDOLP_UNDECIDED;
    if (puzzle == NULL || limit == 0)
        return SUDOLP_ERROR_ARGUMENT;
    solver->limit = limit;
    solver->visit = visit;
    solver->visit_context = context;
    const SearchEnd end = run(solver, puzzle);
    if (solver->budget.state == MEMORY_EXHAUSTED)
        return SUDOLP_ERROR_MEMORY;
    *status = conclude(solver, end);
    return SUDOLP_OK;
}

sudolp_error sudolp_count(sudolp_solver *solver, const sudolp_puzzle *puzzle, uint64_t limit,
                          sudolp_solution_fn *visit, void *context, sudolp_status *status) {
    solver->feedback = SUDOLP_FEEDBACK_SEARCH;
    return solve(solver, puzzle, limit, visit, context, status);
}

sudolp_error sudolp_solve(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                          sudolp_status *status) {
    solver->feedback = solver->options.feedback;
    const bool one_is_enough = solver->options.first || !slp_is_complete(solver->feedback);
    return solve(solver, puzzle, one_is_enough ? 1 : 2, NULL, NULL, status);
}

const double *sudolp_solver_point(const sudolp_solver *solver) {
    return solver->point;
}

const uint8_t *sudolp_solver_solution(const sudolp_solver *solver, size_t which) {
    return which < 2 && which < solver->solution_count ? solver->solutions[which] : NULL;
}

const char *sudolp_solver_message(const sudolp_solver *solver) {
    return solver->message;
}

uint64_t sudolp_solver_statistic(const sudolp_solver *solver, sudolp_statistic statistic) {
    const Search *search = &solver->search;
    switch (statistic) {
    case SUDOLP_STAT_SOLUTIONS:
        return solver->solution_count;
    case SUDOLP_STAT_LP_SOLVES:
        return solver->searched ? search->relaxation.solves : solver->earlier[statistic];
    case SUDOLP_STAT_PIVOTS:
        return solver->searched ? slp_total_pivots(&search->relaxation.simplex)
                                : solver->earlier[statistic];
    case SUDOLP_STAT_LP_CLOSED:
        return solver->searched ? search->closed_by_lp : solver->earlier[statistic];
    case SUDOLP_STAT_GUESSES:
        return solver->searched ? search->guesses : solver->earlier[statistic];
    }
    return 0;
}

const char *sudolp_status_name(sudolp_status status) {
    static const char *const names[] = {"unique", "solved", "multiple", "unsolvable", "undecided"};
    return (size_t)status < LENGTH(names) ? names[status] : "unknown";
}
