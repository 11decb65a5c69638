/* The conflict is a clause whose literals are all false. Its latest literal is replaced by that
 * literal's reason, again and again, until just one from the deepest level is left (the "first
 * unique implication point"). One level up, the result forces that literal to be true. */
#include "inference/conflict.h"

#include "base/tuning.h"
#include "inference/clauses.h"
#include "inference/sums.h"

typedef enum {
    MARK_CLEAR,
    MARK_BLAMED, /* it has caused one 0 of the clause so far */
    MARK_SEEN,   /* it is in the clause, or follows from those that are */
    MARK_NEEDED  /* it does not follow from them */
} MarkState;

bool slp_analysis_init(ConflictAnalysis *analysis, size_t variables, Arena *arena) {
    analysis->clause = TAKE(arena, Literal, variables + 1);
    analysis->marks = TAKE_ZEROED(arena, uint8_t, variables);
    analysis->marked = TAKE(arena, Index, variables + 1);
    return !slp_failed(arena->budget);
}

/* The clause that a step rests on, its own literal included. It may lie in `scratch`. */
static const Literal *clause_of(Trail *trail, Step step, size_t *size) {
    const size_t subject = slp_reason_subject(step.reason);
    *size = 0;
    switch (slp_reason_kind(step.reason)) {
    case REASON_GUESS:
    case REASON_SUM:
        break;
    case REASON_RIVAL:
        trail->scratch[(*size)++] = step.literal;
        trail->scratch[(*size)++] = slp_literal(subject, false);
        break;
    case REASON_LAST:
        for (size_t k = trail->model->rows.at[subject].first;
             k < trail->model->rows.at[subject].end; ++k)
            trail->scratch[(*size)++] = slp_literal(trail->model->terms.at[k].column, true);
        break;
    case REASON_CLAUSE:
        *size = trail->clauses.at[subject + CLAUSE_SIZE];
        return slp_clause_literals(trail, subject);
    }
    return trail->scratch;
}

size_t slp_conflict_level(Trail *trail) {
    slp_index_trail(trail);
    size_t size = 0, level = 0;
    const Literal *literals = clause_of(trail, trail->conflict, &size);
    for (size_t k = 0; k < size; ++k)
        level = slp_max_size(level, trail->levels[slp_variable_of(literals[k])]);
    return level;
}

static void mark(ConflictAnalysis *analysis, size_t variable) {
    analysis->marks[variable] = MARK_SEEN;
    analysis->marked[analysis->marked_count++] = (Index)variable;
}

/* Takes in the clause behind a step. Returns how many of its literals from the deepest level are
 * new. Those from level 0 are false for good, and are left out. As in propagation, each is written
 * regardless and counted only if it is real. */
static size_t resolve_with(Trail *trail, ConflictAnalysis *analysis, Step step) {
    size_t size = 0, deepest = 0;
    const Literal *literals = clause_of(trail, step, &size);
    size_t marked = analysis->marked_count, kept = analysis->size;
    uint8_t *marks = analysis->marks;
    for (size_t k = 0; k < size; ++k) {
        const size_t variable = slp_variable_of(literals[k]), level = trail->levels[variable];
        const bool is_new = (marks[variable] == MARK_CLEAR) & (level != 0);
        marks[variable] |= (uint8_t)(is_new * MARK_SEEN);
        analysis->marked[marked] = (Index)variable;
        marked += is_new;
        analysis->clause[kept] = literals[k];
        kept += (size_t)(is_new & (level != trail->level));
        deepest += (size_t)(is_new & (level == trail->level));
    }
    analysis->marked_count = marked;
    analysis->size = kept;
    return deepest;
}

/* The variable whose 1 made a literal false, or NONE. */
static size_t rival_behind(const Trail *trail, Literal literal) {
    const Reason reason = trail->steps[trail->positions[slp_variable_of(literal)]].reason;
    return slp_reason_kind(reason) == REASON_RIVAL ? slp_reason_subject(reason) : NONE;
}

/* A 1 that caused several 0s of the clause joins it, so that minimising drops them. A lone 0 stays,
 * as it is no longer than its cause and also comes about in other ways. */
static void blame_rivals(const Trail *trail, ConflictAnalysis *analysis) {
    const size_t size = analysis->size;
    for (size_t k = 1; k < size; ++k) {
        const size_t rival = rival_behind(trail, analysis->clause[k]);
        if (rival != NONE && analysis->marks[rival] == MARK_CLEAR) {
            analysis->marks[rival] = MARK_BLAMED;
        } else if (rival != NONE && analysis->marks[rival] == MARK_BLAMED) {
            mark(analysis, rival);
            analysis->clause[analysis->size++] = slp_literal(rival, false);
        }
    }
    for (size_t k = 1; k < size; ++k) {
        const size_t rival = rival_behind(trail, analysis->clause[k]);
        if (rival != NONE && analysis->marks[rival] == MARK_BLAMED)
            analysis->marks[rival] = MARK_CLEAR;
    }
}

static bool follows(const Trail *trail, ConflictAnalysis *analysis, size_t variable, size_t depth);

/* A step on a level that the clause does not touch rests on that level's guess. */
static bool is_covered(const Trail *trail, ConflictAnalysis *analysis, size_t variable,
                       size_t depth) {
    if (analysis->marks[variable] != MARK_CLEAR || trail->levels[variable] == 0)
        return analysis->marks[variable] != MARK_NEEDED;
    if ((analysis->levels & slp_bit(trail->levels[variable])) == 0 || depth > DEEPEST_MINIMISING)
        return false;
    const bool covered = follows(trail, analysis, variable, depth + 1);
    mark(analysis, variable);
    analysis->marks[variable] = covered ? MARK_SEEN : MARK_NEEDED;
    return covered;
}

/* Whether a step's reason rests on nothing but the clause's other literals. */
static bool follows(const Trail *trail, ConflictAnalysis *analysis, size_t variable, size_t depth) {
    const Reason reason = trail->steps[trail->positions[variable]].reason;
    const size_t subject = slp_reason_subject(reason);
    const Model *model = trail->model;
    bool covered = true;
    switch (slp_reason_kind(reason)) {
    case REASON_GUESS:
    case REASON_SUM:
        return false;
    case REASON_RIVAL:
        return is_covered(trail, analysis, subject, depth);
    case REASON_LAST:
        for (size_t k = model->rows.at[subject].first; covered && k < model->rows.at[subject].end;
             ++k) {
            const size_t other = model->terms.at[k].column;
            covered = other == variable || is_covered(trail, analysis, other, depth);
        }
        break;
    case REASON_CLAUSE:
        for (size_t k = 0; covered && k < trail->clauses.at[subject + CLAUSE_SIZE]; ++k) {
            const size_t other = slp_variable_of(slp_clause_literals(trail, subject)[k]);
            covered = other == variable || is_covered(trail, analysis, other, depth);
        }
    }
    return covered;
}

static void minimise_clause(const Trail *trail, ConflictAnalysis *analysis) {
    size_t kept = 1;
    analysis->levels = 0;
    for (size_t k = 1; k < analysis->size; ++k)
        analysis->levels |= slp_bit(trail->levels[slp_variable_of(analysis->clause[k])]);
    for (size_t k = 1; k < analysis->size; ++k)
        if (!follows(trail, analysis, slp_variable_of(analysis->clause[k]), 0))
            analysis->clause[kept++] = analysis->clause[k];
    analysis->size = kept;
}

static void find_level(const Trail *trail, ConflictAnalysis *analysis) {
    analysis->level = 0;
    for (size_t k = 1; k < analysis->size; ++k) {
        const Literal literal = analysis->clause[k];
        const size_t level = trail->levels[slp_variable_of(literal)];
        if (level > analysis->level) {
            analysis->level = level;
            analysis->clause[k] = analysis->clause[1];
            analysis->clause[1] = literal;
        }
    }
}

void slp_analyse_conflict(Trail *trail, ConflictAnalysis *analysis, bool minimise) {
    analysis->size = 1;
    analysis->marked_count = 0;
    Step step = trail->conflict;
    size_t position = trail->size;
    for (size_t deepest = 0; (deepest += resolve_with(trail, analysis, step)) > 0;) {
        do
            step = trail->steps[--position];
        while (analysis->marks[slp_variable_of(step.literal)] == MARK_CLEAR);
        if (--deepest == 0)
            break;
        if (slp_reason_kind(step.reason) == REASON_SUM)
            slp_explain_step(trail, position);
        if (slp_failed(trail->budget))
            return;
        step = trail->steps[position];
    }
    analysis->clause[0] = slp_negate(step.literal);
    if (minimise) {
        blame_rivals(trail, analysis);
        minimise_clause(trail, analysis);
    }
    find_level(trail, analysis);
    for (size_t k = 0; k < analysis->marked_count; ++k)
        analysis->marks[analysis->marked[k]] = MARK_CLEAR;
    trail->work += 2 * analysis->marked_count;
}
