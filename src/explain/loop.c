/* The LPs and the feedback loop, event by event. */
#include "explain/story.h"
#include "formulation/cages.h"
#include "formulation/lp_names.h"
#include "puzzle/check.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

/* A brief story tells this many steps of the loop, and after that only solutions. */
enum {
    BRIEF_STEPS = 24
};

typedef struct {
    char text[MESSAGE_SIZE];
} Phrase;

/* Says whether the next step is to be told, and counts it either way. */
static bool has_room(Story *story) {
    const bool room = !story->teller.brief || story->told < BRIEF_STEPS;
    ++*(room ? &story->told : &story->untold);
    return room;
}

static void sum_up_probes(Story *story) {
    if (story->probes > 0 && has_room(story)) {
        slp_tell_step(&story->teller, "probes", story->depth);
        slp_say(&story->teller, "Probing, with no LP: %" PRIu64 " trial%s in a contradiction.",
                story->probes, story->probes == 1 ? " ends" : "s end");
    }
    story->probes = 0;
}

void slp_catch_up(Story *story) {
    sum_up_probes(story);
    if (story->untold > 0) {
        slp_tell_step(&story->teller, "omitted", 0);
        slp_say(&story->teller, "(%" PRIu64 " more step%s, which --verbose shows.)", story->untold,
                slp_plural(story->untold));
    }
    story->untold = 0;
}

/* r1c2 = 4, or r1c2 is not 4, or what a cage has. */
static Phrase literal_name(const Story *story, Literal literal) {
    const Program *program = &story->solver->program;
    const Shape *shape = &story->solver->shape;
    const size_t variable = slp_variable_of(literal), origin = program->origin[variable];
    const bool one = slp_says_one(literal);
    Phrase phrase;
    if (variable < program->cell_variables) {
        (void)snprintf(phrase.text, sizeof phrase.text, "%s %s %s",
                       slp_cell_name(story->puzzle, origin / program->side).text,
                       one ? "=" : "is not",
                       slp_digit_name(story->puzzle, origin % program->side + 1).text);
    } else if (origin >= shape->core_columns) {
        const Presence presence = slp_presence_of(&shape->rules, shape->ends[MATRIX_PRESENCE - 1],
                                                  origin - shape->core_columns);
        (void)snprintf(phrase.text, sizeof phrase.text, "\"the cage at %s %s %s\"",
                       slp_cell_name(story->puzzle, presence.variable / program->side).text,
                       presence.has == one ? "has" : "lacks",
                       slp_digit_name(story->puzzle, presence.variable % program->side + 1).text);
    } else {
        (void)snprintf(phrase.text, sizeof phrase.text, "%s = %d",
                       slp_program_column_name(program, origin).text, one);
    }
    return phrase;
}

static void tell_choice(Story *story, Literal literal) {
    const Program *program = &story->solver->program;
    const size_t variable = slp_variable_of(literal), origin = program->origin[variable];
    if (variable >= program->cell_variables)
        return;
    slp_tell_string(&story->teller, "cell",
                    slp_cell_name(story->puzzle, origin / program->side).text);
    slp_tell_count(&story->teller, "digit", origin % program->side + 1);
    slp_tell_count(&story->teller, "value", slp_says_one(literal));
}

static bool rounds_to_first_solution(const Story *story) {
    uint8_t grid[MAX_CELLS];
    slp_round_point(story->puzzle, story->weights, grid);
    return story->solver->solution_count > 0 &&
           memcmp(grid, story->solver->solutions[0], story->puzzle->cells) == 0;
}

static Phrase describe_outcome(const Story *story, const Event *event, size_t fractional) {
    const bool is_residual = story->solver->options.model == SUDOLP_MODEL_RESIDUAL;
    const char *norm = is_residual ? "residual" : "L1 norm";
    Phrase phrase = {"No point is feasible."};
    if (isnan(event->objective))
        return phrase;
    const Name objective = slp_decimal_name(event->objective, 5);
    if (story->outcome == LP_INFEASIBLE)
        (void)snprintf(phrase.text, sizeof phrase.text,
                       "The least %s is %s, but a solution would have %u.", norm, objective.text,
                       is_residual ? 0U : (unsigned)story->puzzle->cells);
    else if (story->outcome == LP_FRACTIONAL)
        (void)snprintf(phrase.text, sizeof phrase.text, "The %s is %s, with %u fractional cell%s.",
                       norm, objective.text, (unsigned)fractional, slp_plural(fractional));
    else
        (void)snprintf(phrase.text, sizeof phrase.text, "The %s is %s, and %s.", norm,
                       objective.text,
                       rounds_to_first_solution(story) ? "the point is the solution already found"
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

static void tell_rounding(Story *story) {
    uint8_t grid[MAX_CELLS];
    Phrase fault = {"the grid breaks a rule"};
    sudolp_puzzle puzzle = *story->puzzle;
    puzzle.box_assumed = false; /* a clash here casts no doubt on the shape of the boxes */
    slp_round_point(&puzzle, story->weights, grid);
    const bool works = slp_is_solution(&puzzle, grid);
    (void)slp_find_clash(&puzzle, grid, fault.text);
    slp_tell_step(&story->teller, "rounding", 0);
    slp_tell_grid(&story->teller, "grid", &puzzle, grid);
    slp_tell_flag(&story->teller, "solves", works);
    if (works)
        slp_say(&story->teller, "Rounding each cell to its heaviest digit happens to give a "
                                "solution here. It often does not, so the solver never rounds.");
    else
        slp_say(&story->teller, "Rounding each cell to its heaviest digit fails: %s.", fault.text);
}

static void tell_point(Story *story, size_t depth) {
    slp_tell_step(&story->teller, "point", depth);
    slp_tell_point(&story->teller, story->puzzle, story->weights);
    slp_say(&story->teller, "The decimal grid, each cell's sum of digit times weight:");
    slp_show_point(&story->teller, story->puzzle, story->weights);
}

static void tell_lp(Story *story, const Event *event) {
    static const char *const keys[PIVOT_KINDS] = {"basis", "phase_1", "phase_2"};
    Teller *teller = &story->teller;
    const bool is_first = ++story->lp_count == 1;
    size_t fractional = 0;
    story->outcome = LP_INFEASIBLE;
    if (event->point != NULL) {
        slp_expand_point(&story->solver->program, event->point, story->weights);
        fractional = slp_fractional_cells(story->puzzle, story->weights);
        story->outcome = fractional > 0 ? LP_FRACTIONAL : LP_WHOLE;
    }
    if (is_first)
        slp_show_break(teller);
    else if (!has_room(story))
        return;
    slp_tell_step(teller, "lp", story->depth);
    slp_tell_open(teller, "pivots", '{');
    for (size_t kind = 0; kind < PIVOT_KINDS; ++kind)
        slp_tell_count(teller, keys[kind], event->pivots[kind]);
    slp_tell_close(teller, '}');
    slp_tell_flag(teller, "feasible", event->point != NULL);
    slp_tell_number(teller, "objective", event->objective);
    slp_tell_count(teller, "fractional_cells", fractional);
    slp_say(teller, "LP %" PRIu64 ": %s. %s", story->lp_count, describe_pivots(event).text,
            describe_outcome(story, event, fractional).text);
    if (fractional > 0 && (is_first || !teller->brief))
        tell_point(story, story->depth);
    if (fractional > 0 && is_first)
        tell_rounding(story);
    if (fractional > 0 && is_first && story->solver->feedback != SUDOLP_FEEDBACK_NONE)
        slp_show_break(teller);
}

static void tell_guess(Story *story, const Event *event) {
    Teller *teller = &story->teller;
    story->depth = event->level;
    if (!has_room(story))
        return;
    slp_tell_step(teller, "guess", story->depth);
    tell_choice(story, event->literal);
    if (story->solver->feedback != SUDOLP_FEEDBACK_SEARCH) {
        slp_say(teller, "Guess %s.", literal_name(story, event->literal).text);
        return;
    }
    const double weight =
        story->solver->search.relaxation.simplex.point[slp_variable_of(event->literal)];
    slp_tell_number(teller, "weight", weight);
    slp_say(teller, "Guess %s, which has weight %s.", literal_name(story, event->literal).text,
            slp_weight_name(weight).text);
}

static void tell_round(Story *story, const Event *event) {
    story->depth = 0;
    if (!has_room(story))
        return;
    slp_tell_step(&story->teller, "round", 0);
    slp_tell_count(&story->teller, "round", event->level);
    slp_say(&story->teller, "Round %" PRIu64 ": %s.", (uint64_t)event->level,
            story->solver->feedback == SUDOLP_FEEDBACK_RANDOM
                ? "from the first point, fix fractional cells at random"
                : "set new costs, to drive small weights to 0");
}

static void tell_proof(Story *story, const Event *event) {
    size_t rows = 0;
    for (size_t i = 0; i < event->row_count; ++i)
        rows += event->multipliers[i] != 0;
    slp_tell_step(&story->teller, "proof", story->depth);
    slp_tell_count(&story->teller, "rows", rows);
    slp_say(&story->teller, "Checked in integers: a weighted sum of %u row%s cannot be met.",
            (unsigned)rows, slp_plural(rows));
}

static const char *sought(const Story *story) {
    return story->solver->solution_count > 0 ? "other solution" : "solution";
}

/* What was assumed at the level that failed, and what is learned one level up. */
static void tell_lesson(Story *story, const Event *event, bool is_probe) {
    Teller *teller = &story->teller;
    const Literal tried = event->trail->steps[event->trail->level_ends[event->level - 1]].literal;
    slp_tell_step(teller, is_probe ? "probe" : "backtrack", is_probe ? story->depth : event->level);
    tell_choice(story, tried);
    slp_tell_count(teller, "back_to", event->back_to);
    slp_tell_open(teller, "learned", '{');
    tell_choice(story, event->clause[0]);
    slp_tell_close(teller, '}');
    if (is_probe)
        slp_say(teller, "Probe %s, with no LP: a contradiction, which shows that %s.",
                literal_name(story, tried).text, literal_name(story, event->clause[0]).text);
    else if (event->clause[0] == slp_negate(tried))
        slp_say(teller, "Backtrack: %s leaves no %s, so it is ruled out.",
                literal_name(story, tried).text, sought(story));
    else
        slp_say(teller, "Backtrack: %s leaves no %s. The cause shows that %s.",
                literal_name(story, tried).text, sought(story),
                literal_name(story, event->clause[0]).text);
}

static void tell_failure(Story *story, const Event *event) {
    const bool is_probe = event->level > story->depth;
    if (is_probe && (story->teller.brief || event->back_to > story->depth)) {
        ++story->probes;
        return;
    }
    sum_up_probes(story);
    if (event->clause_size == 0) {
        slp_catch_up(story);
        slp_tell_step(&story->teller, "exhausted", 0);
        slp_say(&story->teller, "A contradiction now follows with no guess, so there is no %s.",
                sought(story));
    } else if (has_room(story)) {
        tell_lesson(story, event, is_probe);
    }
    story->depth = event->back_to;
}

static void tell_solution(Story *story) {
    const sudolp_solver *solver = story->solver;
    slp_catch_up(story);
    slp_tell_step(&story->teller, "solution", story->depth);
    slp_tell_grid(&story->teller, "grid", story->puzzle,
                  solver->solutions[solver->solution_count > 1]);
    const char *which = solver->solution_count > 1 ? "a second" : "a";
    if (story->outcome == LP_WHOLE)
        slp_say(&story->teller, "The point of LP %" PRIu64 " is %s solution, checked in integers.",
                story->lp_count, which);
    else
        slp_say(&story->teller,
                "Forced digits now fill the grid: %s solution, checked in integers.", which);
}

static void tell_exclusion(Story *story, const Event *event) {
    story->depth = event->trail->level;
    slp_show_break(&story->teller);
    slp_tell_step(&story->teller, "exclude", story->depth);
    slp_say(&story->teller, "Is it the only one? Require some cell to differ, and search on.");
}

void slp_tell_event(void *context, const Event *event) {
    Story *story = context;
    if (event->kind != EVENT_LEARNED && event->kind != EVENT_COMBINED)
        sum_up_probes(story);
    switch (event->kind) {
    case EVENT_PROGRAM:
        story->has_program = true;
        slp_tell_presolve(story);
        break;
    case EVENT_LP:
        tell_lp(story, event);
        return;
    case EVENT_GUESS:
        tell_guess(story, event);
        break;
    case EVENT_ROUND:
        tell_round(story, event);
        break;
    case EVENT_COMBINED:
        if (story->outcome == LP_INFEASIBLE && !story->teller.brief)
            tell_proof(story, event);
        break;
    case EVENT_LEARNED:
        tell_failure(story, event);
        break;
    case EVENT_SOLUTION:
        tell_solution(story);
        break;
    case EVENT_EXCLUDED:
        tell_exclusion(story, event);
        break;
    }
    story->outcome = LP_STALE;
}
