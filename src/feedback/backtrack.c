#include "feedback/backtrack.h"

#include "inference/clauses.h"
#include "inference/propagate.h"

static void undo_to(Search *search, size_t level) {
    slp_undo_to(&search->trail, level);
    slp_relaxation_undo_to(&search->relaxation, level);
}

void slp_flip_latest_guess(Search *search) {
    Trail *trail = &search->trail;
    if (trail->level == 0) {
        search->end = END_EXHAUSTED;
        return;
    }
    const Step guess = trail->steps[trail->level_ends[trail->level - 1]];
    search->floor = trail->level - 1;
    undo_to(search, search->floor);
    slp_assign(trail, slp_negate(guess.literal), guess.reason);
}

static void learn(Search *search) {
    Trail *trail = &search->trail;
    ConflictAnalysis *analysis = &search->analysis;
    const size_t level = slp_conflict_level(trail);
    if (level <= search->floor) {
        NOTIFY(search->observer, .kind = EVENT_LEARNED, .trail = trail, .level = trail->level);
        undo_to(search, search->floor);
        slp_flip_latest_guess(search);
        return;
    }
    undo_to(search, level);
    slp_analyse_conflict(trail, analysis);
    const size_t back_to = level - 1;
    NOTIFY(search->observer, .kind = EVENT_LEARNED, .trail = trail, .level = level,
           .clause = analysis->clause, .clause_size = analysis->size, .back_to = back_to);
    undo_to(search, back_to);
    const size_t place = slp_add_clause(trail, analysis->clause, analysis->size, analysis->glue);
    slp_assign(trail, analysis->clause[0], slp_reason(REASON_CLAUSE, place));
}

static bool is_running(Search *search) {
    if (slp_failed(search->trail.budget))
        search->end = END_MEMORY;
    return search->end == END_NOT_YET;
}

void slp_recover(Search *search) {
    if (is_running(search))
        learn(search);
    slp_settle(search);
}

void slp_settle(Search *search) {
    while (is_running(search) && !slp_propagate(&search->trail))
        if (is_running(search))
            learn(search);
    if (is_running(search))
        slp_forget_clauses(&search->trail);
}

/* An open literal counts as deeper than any level. */
static size_t depth_of(const Trail *trail, Literal literal) {
    return slp_is_false(trail, literal) ? trail->levels[slp_variable_of(literal)] : NONE;
}

static void bring_deepest_forward(const Trail *trail, Literal *literals, size_t size) {
    for (size_t k = 1; k < size; ++k)
        if (depth_of(trail, literals[k]) > depth_of(trail, literals[0])) {
            const Literal deeper = literals[k];
            literals[k] = literals[0];
            literals[0] = deeper;
        }
}

/* Some cell must differ from the solution in `ones`. The search backs up just far enough for the
 * clause to have two open literals to watch, since other solutions tend to lie near. */
void slp_exclude_solution(Search *search) {
    Trail *trail = &search->trail;
    Literal *clause = search->analysis.clause;
    size_t size = 0;
    memcpy(search->excluded, search->ones, trail->variables * sizeof(bool));
    for (size_t j = 0; j < search->relaxation.program->cell_variables; ++j)
        if (search->ones[j])
            clause[size++] = slp_literal(j, false);
    slp_index_trail(trail);
    for (size_t k = 0; k < 2 && k < size; ++k)
        bring_deepest_forward(trail, clause + k, size - k);
    const size_t second = size >= 2 ? depth_of(trail, clause[1]) : 0;
    if (second != NONE)
        undo_to(search, second > 0 ? second - 1 : 0);
    NOTIFY(search->observer, .kind = EVENT_EXCLUDED, .trail = trail, .clause = clause,
           .clause_size = size);
    const Reason reason =
        slp_reason(REASON_CLAUSE, slp_add_clause(trail, clause, size, GLUE_PERMANENT));
    if (second > 0)
        return;
    if (size > 0 && !slp_is_false(trail, clause[0])) {
        slp_assign(trail, clause[0], reason);
    } else {
        trail->conflict = (Step){0, reason};
        slp_recover(search);
    }
}
