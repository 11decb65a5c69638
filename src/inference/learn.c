/* The conflict is a clause whose literals are all false. Its latest literal is replaced by that
 * literal's reason, again and again, until just one from the deepest level is left (the "first
 * unique implication point"). One level up, the result forces that literal to be true. */
#include "inference/learn.h"

typedef enum {
    MARK_CLEAR,
    MARK_SEEN
} MarkState;

#define ACTIVITY_DECAY 0.99
#define LARGEST_WEIGHT 0x1p100

bool slp_lesson_init(Lesson *lesson, size_t variables, Arena *arena) {
    lesson->clause = TAKE(arena, Literal, variables + 1);
    lesson->marks = TAKE_ZEROED(arena, uint8_t, variables);
    lesson->marked = TAKE(arena, Index, variables);
    lesson->activity = TAKE_ZEROED(arena, double, variables);
    lesson->weight = 1;
    return !slp_failed(arena->budget);
}

size_t slp_conflict_level(Trail *trail) {
    slp_index_trail(trail);
    size_t size = 0, level = 0;
    const Literal *literals = slp_clause_of(trail, trail->conflict, &size);
    for (size_t k = 0; k < size; ++k)
        level = slp_max_size(level, trail->levels[slp_variable_of(literals[k])]);
    return level;
}

static void mark(Lesson *lesson, size_t variable) {
    lesson->marks[variable] = MARK_SEEN;
    lesson->marked[lesson->marked_count++] = (Index)variable;
}

/* Takes in the clause behind a step. Returns how many of its literals from the deepest level are
 * new. Those from level 0 are false for good, and are left out. */
static size_t take_in(Trail *trail, Lesson *lesson, Step step) {
    size_t size = 0, deepest = 0;
    const Literal *literals = slp_clause_of(trail, step, &size);
    for (size_t k = 0; k < size; ++k) {
        const size_t variable = slp_variable_of(literals[k]);
        if (lesson->marks[variable] != MARK_CLEAR || trail->levels[variable] == 0)
            continue;
        mark(lesson, variable);
        if (trail->levels[variable] == trail->level)
            ++deepest;
        else
            lesson->clause[lesson->size++] = literals[k];
    }
    return deepest;
}

/* Replaces each 0 that a rival caused by that rival's 1. One 1 causes many 0s, so the clause gets
 * shorter; and as few variables ever become 1, it is seldom looked at. */
static void blame_rivals(const Trail *trail, Lesson *lesson) {
    size_t kept = 1;
    for (size_t k = 1; k < lesson->size; ++k) {
        const Literal literal = lesson->clause[k];
        const Reason reason = trail->steps[trail->positions[slp_variable_of(literal)]].reason;
        const size_t rival = slp_reason_subject(reason);
        if (slp_reason_kind(reason) != REASON_RIVAL) {
            lesson->clause[kept++] = literal;
        } else if (lesson->marks[rival] == MARK_CLEAR) {
            mark(lesson, rival);
            lesson->clause[kept++] = slp_literal(rival, false);
        }
    }
    lesson->size = kept;
}

static bool follows_from_the_rest(Trail *trail, const Lesson *lesson, Literal literal) {
    size_t size = 0;
    const Step step = trail->steps[trail->positions[slp_variable_of(literal)]];
    const Literal *literals = slp_clause_of(trail, step, &size);
    for (size_t k = 0; k < size; ++k) {
        const size_t variable = slp_variable_of(literals[k]);
        if (lesson->marks[variable] == MARK_CLEAR && trail->levels[variable] != 0)
            return false;
    }
    return size > 0;
}

static void shorten(Trail *trail, Lesson *lesson) {
    size_t kept = 1;
    for (size_t k = 1; k < lesson->size; ++k)
        if (!follows_from_the_rest(trail, lesson, lesson->clause[k]))
            lesson->clause[kept++] = lesson->clause[k];
    lesson->size = kept;
}

static void measure(const Trail *trail, Lesson *lesson) {
    uint64_t levels = 0;
    lesson->level = 0;
    for (size_t k = 1; k < lesson->size; ++k) {
        const Literal literal = lesson->clause[k];
        const size_t level = trail->levels[slp_variable_of(literal)];
        levels |= slp_bit(level);
        if (level > lesson->level) {
            lesson->level = level;
            lesson->clause[k] = lesson->clause[1];
            lesson->clause[1] = literal;
        }
    }
    lesson->glue = (uint32_t)slp_count_bits(levels) + 1;
}

static void raise_activity(const Trail *trail, Lesson *lesson) {
    for (size_t k = 0; k < lesson->marked_count; ++k)
        lesson->activity[lesson->marked[k]] += lesson->weight;
    lesson->weight /= ACTIVITY_DECAY;
    if (lesson->weight < LARGEST_WEIGHT)
        return;
    for (size_t j = 0; j < trail->variables; ++j)
        lesson->activity[j] /= lesson->weight;
    lesson->weight = 1;
}

void slp_analyse_conflict(Trail *trail, Lesson *lesson) {
    lesson->size = 1;
    lesson->marked_count = 0;
    Step step = trail->conflict;
    size_t position = trail->size;
    for (size_t deepest = 0; (deepest += take_in(trail, lesson, step)) > 0;) {
        do
            step = trail->steps[--position];
        while (lesson->marks[slp_variable_of(step.literal)] == MARK_CLEAR);
        if (--deepest == 0)
            break;
    }
    lesson->clause[0] = slp_negate(step.literal);
    blame_rivals(trail, lesson);
    shorten(trail, lesson);
    measure(trail, lesson);
    raise_activity(trail, lesson);
    for (size_t k = 0; k < lesson->marked_count; ++k)
        lesson->marks[lesson->marked[k]] = MARK_CLEAR;
}
