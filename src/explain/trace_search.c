#include "explain/trace_search.h"

#include "explain/dead_end.h"
#include "explain/lp_point.h"
#include "explain/rule_names.h"
#include "explain/trace_presolve.h"
#include "formulation/cages.h"
#include "formulation/lp_names.h"
#include "puzzle/check.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

/* A brief trace writes this many steps of the loop, and after that only solutions. */
enum {
    BRIEF_STEPS = 24
};

typedef struct {
    char text[MESSAGE_SIZE];
} Phrase;

/* Says whether the next step is to be written, and counts it either way. */
static bool has_room(Trace *trace) {
    const bool room = !trace->steps.brief || trace->written < BRIEF_STEPS;
    ++*(room ? &trace->written : &trace->omitted);
    return room;
}

static void sum_up_probes(Trace *trace) {
    if (trace->probes > 0 && has_room(trace)) {
        slp_step_begin(&trace->steps, "probes", trace->depth);
        slp_step_end(&trace->steps, "Probing, with no LP: %" PRIu64 " trial%s in a contradiction.",
                     trace->probes, trace->probes == 1 ? " ends" : "s end");
    }
    trace->probes = 0;
}

void slp_trace_flush(Trace *trace) {
    sum_up_probes(trace);
    if (trace->omitted > 0) {
        slp_step_begin(&trace->steps, "omitted", 0);
        slp_step_end(&trace->steps, "(%" PRIu64 " more step%s, which --verbose shows.)",
                     trace->omitted, slp_plural(trace->omitted));
    }
    trace->omitted = 0;
}

/* r1c2 = 4, or r1c2 is not 4, or what a group has, or a case or set of some rule. */
static Phrase literal_name(const Trace *trace, Literal literal) {
    const Program *program = &trace->solver->program;
    const Shape *shape = &trace->solver->shape;
    const size_t variable = slp_variable_of(literal), origin = program->origin[variable];
    const bool one = slp_says_one(literal);
    Phrase phrase;
    if (variable < program->cell_variables) {
        (void)snprintf(phrase.text, sizeof phrase.text, "%s %s %s",
                       slp_cell_name(trace->puzzle, origin / program->side).text,
                       one ? "=" : "is not",
                       slp_digit_name(trace->puzzle, origin % program->side + 1).text);
    } else if (origin >= shape->core_columns) {
        const Presence presence = slp_presence_of(&shape->rules, shape->ends[MATRIX_PRESENCE - 1],
                                                  origin - shape->core_columns);
        (void)snprintf(
            phrase.text, sizeof phrase.text, "\"%s %s %s\"",
            slp_rule_name(trace->puzzle, slp_rule_of_column(shape, trace->puzzle, presence.set))
                .text,
            presence.has == one ? "has" : "lacks",
            slp_digit_name(trace->puzzle, presence.variable % program->side + 1).text);
    } else {
        (void)snprintf(
            phrase.text, sizeof phrase.text, "%s = %d (a %s of %s)",
            slp_program_column_name(program, origin).text, one,
            origin < slp_variable_count(trace->puzzle) ? "case" : "set of digits",
            slp_rule_name(trace->puzzle, slp_rule_of_column(shape, trace->puzzle, origin)).text);
    }
    return phrase;
}

static void write_choice(Trace *trace, Literal literal) {
    const Program *program = &trace->solver->program;
    const size_t variable = slp_variable_of(literal), origin = program->origin[variable];
    if (variable >= program->cell_variables)
        return;
    slp_field_string(&trace->steps, "cell",
                     slp_cell_name(trace->puzzle, origin / program->side).text);
    slp_field_count(&trace->steps, "digit", origin % program->side + 1);
    slp_field_count(&trace->steps, "value", slp_says_one(literal));
}

static bool rounds_to_first_solution(const Trace *trace) {
    uint8_t grid[MAX_CELLS];
    slp_round_point(trace->puzzle, trace->weights, grid);
    return trace->solver->solution_count > 0 &&
           memcmp(grid, trace->solver->solutions[0], trace->puzzle->cells) == 0;
}

static Phrase describe_outcome(const Trace *trace, const Event *event, size_t fractional) {
    const bool is_residual = trace->solver->options.model == SUDOLP_MODEL_RESIDUAL;
    const char *norm = is_residual ? "residual" : "L1 norm";
    Phrase phrase = {"No point is feasible."};
    if (isnan(event->objective))
        return phrase;
    const Name objective = slp_decimal_name(event->objective, 5);
    if (trace->outcome == LP_INFEASIBLE)
        (void)snprintf(phrase.text, sizeof phrase.text,
                       "The least %s is %s, but a solution would have %u.", norm, objective.text,
                       is_residual ? 0U : (unsigned)trace->puzzle->cells);
    else if (trace->outcome == LP_FRACTIONAL)
        (void)snprintf(phrase.text, sizeof phrase.text, "The %s is %s, with %u fractional cell%s.",
                       norm, objective.text, (unsigned)fractional, slp_plural(fractional));
    else
        (void)snprintf(phrase.text, sizeof phrase.text, "The %s is %s, and %s.", norm,
                       objective.text,
                       rounds_to_first_solution(trace) ? "the point is the solution already found"
                                                       : "every cell is whole");
    return phrase;
}

static Phrase describe_pivots(const Event *event) {
    static const char *const kinds[PIVOT_KINDS] = {"for a basis", "in phase 1", "in phase 2"};
    Phrase phrase = {"the starting basis needs no pivots"};
    size_t length = 0;
    for (size_t kind = 0; kind < PIVOT_KINDS; ++kind) {
        const uint64_t count = event->pivots[kind];
        const char *noun = count == 1 ? " pivot" : " pivots";
        if (count > 0)
            length += (size_t)snprintf(phrase.text + length, sizeof phrase.text - length,
                                       "%s%" PRIu64 "%s %s", length > 0 ? ", " : "", count,
                                       length > 0 ? "" : noun, kinds[kind]);
    }
    return phrase;
}

static void write_rounding(Trace *trace) {
    uint8_t grid[MAX_CELLS];
    Phrase fault = {"the grid breaks a rule"};
    sudolp_puzzle puzzle = *trace->puzzle;
    puzzle.box_assumed = false; /* a clash here casts no doubt on the shape of the boxes */
    slp_round_point(&puzzle, trace->weights, grid);
    const bool works = slp_is_solution(&puzzle, grid);
    (void)slp_find_clash(&puzzle, grid, fault.text);
    slp_step_begin(&trace->steps, "rounding", 0);
    slp_field_grid(&trace->steps, "grid", &puzzle, grid);
    slp_field_flag(&trace->steps, "solves", works);
    if (works)
        slp_step_end(&trace->steps,
                     "Rounding each cell to its heaviest digit happens to give a "
                     "solution here. It often does not, so the solver never rounds.");
    else
        slp_step_end(&trace->steps, "Rounding each cell to its heaviest digit fails: %s.",
                     fault.text);
}

static void write_point(Trace *trace, size_t depth) {
    slp_step_begin(&trace->steps, "point", depth);
    slp_field_point(&trace->steps, trace->puzzle, trace->weights);
    slp_step_end(&trace->steps, "The decimal grid, each cell's sum of digit times weight:");
    slp_show_point(&trace->steps, trace->puzzle, trace->weights);
}

static void write_lp(Trace *trace, const Event *event) {
    static const char *const keys[PIVOT_KINDS] = {"basis", "phase_1", "phase_2"};
    StepWriter *steps = &trace->steps;
    const bool is_first = ++trace->lp_count == 1;
    size_t fractional = 0;
    trace->outcome = LP_INFEASIBLE;
    if (event->point != NULL) {
        slp_expand_point(&trace->solver->program, event->point, trace->weights);
        fractional = slp_fractional_cells(trace->puzzle, trace->weights);
        trace->outcome = fractional > 0 ? LP_FRACTIONAL : LP_WHOLE;
    }
    if (is_first)
        slp_show_break(steps);
    else if (!has_room(trace))
        return;
    slp_step_begin(steps, "lp", trace->depth);
    slp_field_open(steps, "pivots", '{');
    for (size_t kind = 0; kind < PIVOT_KINDS; ++kind)
        slp_field_count(steps, keys[kind], event->pivots[kind]);
    slp_field_close(steps, '}');
    slp_field_flag(steps, "feasible", event->point != NULL);
    slp_field_number(steps, "objective", event->objective);
    slp_field_count(steps, "fractional_cells", fractional);
    slp_step_end(steps, "LP %" PRIu64 ": %s. %s", trace->lp_count, describe_pivots(event).text,
                 describe_outcome(trace, event, fractional).text);
    if (fractional > 0 && (is_first || !steps->brief))
        write_point(trace, trace->depth);
    if (fractional > 0 && is_first)
        write_rounding(trace);
    if (fractional > 0 && is_first && trace->solver->feedback != SUDOLP_FEEDBACK_NONE)
        slp_show_break(steps);
}

static void write_guess(Trace *trace, const Event *event) {
    StepWriter *steps = &trace->steps;
    trace->depth = event->level;
    if (!has_room(trace))
        return;
    slp_step_begin(steps, "guess", trace->depth);
    write_choice(trace, event->literal);
    if (!slp_is_complete(trace->solver->feedback)) {
        slp_step_end(steps, "Guess %s.", literal_name(trace, event->literal).text);
        return;
    }
    const double weight =
        trace->solver->search.relaxation.simplex.point[slp_variable_of(event->literal)];
    slp_field_number(steps, "weight", weight);
    slp_step_end(steps, "Guess %s, which has weight %s.", literal_name(trace, event->literal).text,
                 slp_weight_name(weight).text);
}

static void write_round(Trace *trace, const Event *event) {
    trace->depth = 0;
    if (!has_room(trace))
        return;
    slp_step_begin(&trace->steps, "round", 0);
    slp_field_count(&trace->steps, "round", event->level);
    slp_step_end(&trace->steps, "Round %" PRIu64 ": %s.", (uint64_t)event->level,
                 trace->solver->feedback == SUDOLP_FEEDBACK_RANDOM
                     ? "from the first point, fix fractional cells at random"
                     : "set new costs, to drive small weights to 0");
}

static void write_proof(Trace *trace, const Event *event) {
    size_t rows = 0;
    for (size_t i = 0; i < event->sum.count; ++i)
        rows += event->sum.multipliers[i] != 0;
    slp_step_begin(&trace->steps, "proof", trace->depth);
    slp_field_count(&trace->steps, "rows", rows);
    slp_step_end(&trace->steps, "Checked in integers: a weighted sum of %u row%s cannot be met.",
                 (unsigned)rows, slp_plural(rows));
}

static const char *sought(const Trace *trace) {
    return trace->solver->solution_count > 0 ? "other solution" : "solution";
}

/* What was assumed at the level that failed, and what is learned one level up. */
static void write_learned_clause(Trace *trace, const Event *event, bool is_probe) {
    StepWriter *steps = &trace->steps;
    const Literal tried = event->trail->steps[event->trail->level_ends[event->level - 1]].literal;
    slp_step_begin(steps, is_probe ? "probe" : "backtrack", is_probe ? trace->depth : event->level);
    write_choice(trace, tried);
    slp_field_count(steps, "back_to", event->back_to);
    slp_field_open(steps, "learned", '{');
    write_choice(trace, event->clause[0]);
    slp_field_close(steps, '}');
    if (is_probe)
        slp_step_end(steps, "Probe %s, with no LP: a contradiction, which shows that %s.",
                     literal_name(trace, tried).text, literal_name(trace, event->clause[0]).text);
    else if (event->clause[0] == slp_negate(tried))
        slp_step_end(steps, "Backtrack: %s leaves no %s, so it is ruled out.",
                     literal_name(trace, tried).text, sought(trace));
    else
        slp_step_end(steps, "Backtrack: %s leaves no %s. The cause shows that %s.",
                     literal_name(trace, tried).text, sought(trace),
                     literal_name(trace, event->clause[0]).text);
}

static void write_exhaustion(Trace *trace, const char *cause) {
    slp_trace_flush(trace);
    slp_step_begin(&trace->steps, "exhausted", 0);
    slp_step_end(&trace->steps, "%s, so there is no %s.", cause, sought(trace));
}

static void write_restart(Trace *trace, const Event *event) {
    trace->depth = event->level;
    if (!has_room(trace))
        return;
    slp_step_begin(&trace->steps, "restart", trace->depth);
    slp_step_end(&trace->steps, "Go back to %u guess%s, and keep what was learned.",
                 (unsigned)event->level, event->level == 1 ? "" : "es");
}

static void write_flip(Trace *trace, const Event *event) {
    if (event->level == 0) {
        write_exhaustion(trace, "Both sides of every guess have been tried");
        return;
    }
    const Literal tried = event->trail->steps[event->trail->level_ends[event->level - 1]].literal;
    trace->depth = event->level - 1;
    if (!has_room(trace))
        return;
    slp_step_begin(&trace->steps, "backtrack", event->level);
    write_choice(trace, tried);
    slp_field_count(&trace->steps, "back_to", trace->depth);
    slp_step_end(&trace->steps, "Backtrack, and take the other side: %s.",
                 literal_name(trace, slp_negate(tried)).text);
}

static void write_failure(Trace *trace, const Event *event) {
    const bool is_probe = event->level > trace->depth;
    const bool sums_up = trace->steps.brief || slp_is_framed(&trace->steps);
    if (is_probe && (sums_up || event->back_to > trace->depth)) {
        ++trace->probes;
        return;
    }
    sum_up_probes(trace);
    if (event->clause_size == 0)
        write_exhaustion(trace, "A contradiction now follows with no guess");
    else if (has_room(trace))
        write_learned_clause(trace, event, is_probe);
    trace->depth = event->back_to;
}

static void write_solution(Trace *trace) {
    const sudolp_solver *solver = trace->solver;
    slp_trace_flush(trace);
    slp_step_begin(&trace->steps, "solution", trace->depth);
    slp_field_grid(&trace->steps, "grid", trace->puzzle,
                   solver->solutions[solver->solution_count > 1]);
    const char *which = solver->solution_count > 1 ? "a second" : "a";
    if (trace->outcome == LP_WHOLE)
        slp_step_end(&trace->steps,
                     "The point of LP %" PRIu64 " is %s solution, checked in integers.",
                     trace->lp_count, which);
    else
        slp_step_end(&trace->steps,
                     "Forced digits now fill the grid: %s solution, checked in integers.", which);
}

static void write_exclusion(Trace *trace, const Event *event) {
    trace->depth = event->trail->level;
    slp_show_break(&trace->steps);
    slp_step_begin(&trace->steps, "exclude", trace->depth);
    slp_step_end(
        &trace->steps, "Is it the only one? %s",
        trace->solver->feedback == SUDOLP_FEEDBACK_GUESS
            ? "Take each open cell's digit as a guess, and try the other sides, last first."
            : "Require some cell to differ, and search on.");
}

void slp_trace_event(void *context, const Event *event) {
    Trace *trace = context;
    if (event->kind != EVENT_LEARNED && event->kind != EVENT_COMBINED)
        sum_up_probes(trace);
    switch (event->kind) {
    case EVENT_PROGRAM:
        trace->has_program = true;
        slp_trace_presolve(trace);
        break;
    case EVENT_LP:
        write_lp(trace, event);
        return;
    case EVENT_GUESS:
        write_guess(trace, event);
        break;
    case EVENT_ROUND:
        write_round(trace, event);
        break;
    case EVENT_COMBINED:
        if (trace->outcome == LP_INFEASIBLE && event->sum.rows == NULL && !trace->steps.brief)
            write_proof(trace, event);
        if (trace->outcome == LP_INFEASIBLE && event->sum.rows == NULL && trace->omitted == 0)
            slp_trace_dead_end(trace, event);
        break;
    case EVENT_LEARNED:
        write_failure(trace, event);
        break;
    case EVENT_RESTART:
        write_restart(trace, event);
        break;
    case EVENT_FLIPPED:
        write_flip(trace, event);
        break;
    case EVENT_SOLUTION:
        write_solution(trace);
        break;
    case EVENT_EXCLUDED:
        write_exclusion(trace, event);
        break;
    }
    trace->outcome = LP_STALE;
}
