#include "feedback/backtrack.h"

#include "base/tuning.h"
#include "inference/clauses.h"
#include "inference/propagate.h"

void slp_back_up(Search *search, size_t level) {
    slp_undo_to(&search->trail, level);
    search->feasible_level = slp_min_size(search->feasible_level, level);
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
    slp_back_up(search, search->floor);
    slp_assign(trail, slp_negate(guess.literal), guess.reason);
}

static void learn(Search *search) {
    Trail *trail = &search->trail;
    ConflictAnalysis *analysis = &search->analysis;
    const size_t level = slp_conflict_level(trail);
    if (level <= search->floor) {
        NOTIFY(search->observer, .kind = EVENT_LEARNED, .trail = trail, .level = trail->level);
        slp_back_up(search, search->floor);
        slp_flip_latest_guess(search);
        return;
    }
    slp_back_up(search, level);
    const bool is_early = search->is_probing && search->failures < EARLY_FAILURES;
    slp_analyse_conflict(trail, analysis, !is_early);
    if (slp_failed(trail->budget))
        return;
    slp_raise_activity(&search->activity, analysis->marked, analysis->marked_count);
    ++search->failures;
    /* Levels that were probed are dear, and are kept. Others go unless the clause needs them. */
    const size_t back_to =
        search->is_probing ? level - 1 : slp_max_size(analysis->level, search->floor);
    NOTIFY(search->observer, .kind = EVENT_LEARNED, .trail = trail, .level = level,
           .clause = analysis->clause, .clause_size = analysis->size, .back_to = back_to);
    slp_back_up(search, back_to);
    const Keeping keeping =
        is_early && analysis->size > LONGEST_EARLY_CLAUSE ? KEEP_AS_REASON : KEEP_IF_SHORT;
    const size_t place = slp_add_clause(trail, analysis->clause, analysis->size, keeping);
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

/* Luby's sequence, 1 1 2 1 1 2 4 1 1 2 ..., from index 1. It gives each length the same total. */
static uint64_t luby(uint64_t index) {
    uint64_t power = 1;
    while (2 * power <= index)
        power *= 2;
    return index == 2 * power - 1 ? power : luby(index - power + 1);
}

void slp_restart_if_due(Search *search) {
    if (search->failures < search->next_restart || search->always_resolves ||
        slp_pays_for_itself(&search->resolving))
        return;
    search->next_restart =
        search->failures + (uint64_t)RESTART_FAILURES * luby(++search->restarts + 1);
    NOTIFY(search->observer, .kind = EVENT_RESTART, .level = search->floor);
    slp_back_up(search, search->floor);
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
        slp_back_up(search, second > 0 ? second - 1 : 0);
    NOTIFY(search->observer, .kind = EVENT_EXCLUDED, .trail = trail, .clause = clause,
           .clause_size = size);
    const Reason reason =
        slp_reason(REASON_CLAUSE, slp_add_clause(trail, clause, size, KEEP_ALWAYS));
    if (second > 0)
        return;
    if (size > 0 && !slp_is_false(trail, clause[0])) {
        slp_assign(trail, clause[0], reason);
    } else {
        trail->conflict = (Step){0, reason};
        slp_recover(search);
    }
}
