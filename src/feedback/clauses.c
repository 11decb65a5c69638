/* The rows learned from failed guesses.
 *
 * A clause can imply nothing while two of its literals are not false, so it is looked at only when
 * one of its first two becomes false. The watch lists run through the clauses themselves. */
#include "feedback/trail.h"

enum {
    MAX_GLUE = 63
};

static void watch(Trail *trail, size_t place) {
    uint32_t *clause = trail->clauses.at + place;
    if (clause[CLAUSE_SIZE] < 2 || clause[CLAUSE_GLUE] == GLUE_UNWATCHED)
        return;
    for (size_t side = 0; side < 2; ++side) {
        clause[CLAUSE_NEXT + side] = trail->watches[clause[CLAUSE_HEADER + side]];
        trail->watches[clause[CLAUSE_HEADER + side]] = (uint32_t)place;
    }
}

size_t slp_add_clause(Trail *trail, const Literal *literals, size_t size, uint32_t glue) {
    const size_t place = trail->clauses.size;
    if (place > UINT32_MAX >> 3)
        trail->budget->state = MEMORY_OVER_LIMIT; /* a reason could not name it */
    if (slp_failed(trail->budget) ||
        !RESERVE(trail->budget, trail->clauses, place + CLAUSE_HEADER + size))
        return 0;
    uint32_t *clause = trail->clauses.at + place;
    clause[CLAUSE_SIZE] = (uint32_t)size;
    clause[CLAUSE_SERIAL] = trail->serial++;
    clause[CLAUSE_GLUE] = glue > MAX_GLUE && glue != GLUE_UNWATCHED ? MAX_GLUE : glue;
    memcpy(clause + CLAUSE_HEADER, literals, size * sizeof *literals);
    trail->clauses.size += CLAUSE_HEADER + size;
    ++trail->clause_count;
    watch(trail, place);
    return place;
}

bool slp_propagate_clauses(Trail *trail, Literal now_false) {
    uint32_t *link = &trail->watches[now_false];
    while (*link != 0) {
        const uint32_t place = *link;
        uint32_t *clause = trail->clauses.at + place;
        Literal *literals = clause + CLAUSE_HEADER;
        const size_t side = literals[1] == now_false, size = clause[CLAUSE_SIZE];
        const Literal other = literals[1 - side];
        if (!slp_is_true(trail, other)) {
            size_t k = 2;
            while (k < size && slp_is_false(trail, literals[k]))
                ++k;
            if (k < size) {
                literals[side] = literals[k];
                literals[k] = now_false;
                *link = clause[CLAUSE_NEXT + side];
                clause[CLAUSE_NEXT + side] = trail->watches[literals[side]];
                trail->watches[literals[side]] = place;
                continue;
            }
            if (slp_is_false(trail, other)) {
                trail->conflict = (Step){other, slp_reason(REASON_CLAUSE, place)};
                return false;
            }
            slp_assign(trail, other, slp_reason(REASON_CLAUSE, place));
        }
        link = &clause[CLAUSE_NEXT + side];
    }
    return true;
}

static size_t next_clause(const Trail *trail, size_t place) {
    return place + CLAUSE_HEADER + trail->clauses.at[place + CLAUSE_SIZE];
}

/* The glue below which at most half of the limit's worth of clauses lie. */
static uint32_t glue_to_keep(const Trail *trail) {
    size_t counts[MAX_GLUE + 1] = {0};
    for (size_t place = 1; place < trail->clauses.size; place = next_clause(trail, place))
        if (trail->clauses.at[place + CLAUSE_GLUE] != GLUE_UNWATCHED)
            ++counts[trail->clauses.at[place + CLAUSE_GLUE]];
    uint32_t glue = GLUE_PERMANENT + 1;
    for (size_t kept = 0; glue <= MAX_GLUE && (kept += counts[glue]) <= trail->clause_limit / 2;)
        ++glue;
    return glue;
}

/* Keeps the clauses of low glue, and those that are reasons. The first link of a clause, rebuilt
 * anyway, meanwhile holds the step, plus 1, that it is the reason of. */
void slp_forget_clauses(Trail *trail) {
    if (trail->clause_count <= trail->clause_limit + trail->size)
        return;
    uint32_t *words = trail->clauses.at;
    const uint32_t glue = glue_to_keep(trail);
    for (size_t place = 1; place < trail->clauses.size; place = next_clause(trail, place))
        words[place + CLAUSE_NEXT] = 0;
    for (size_t k = 0; k < trail->size; ++k)
        if (slp_reason_kind(trail->steps[k].reason) == REASON_CLAUSE)
            words[slp_reason_subject(trail->steps[k].reason) + CLAUSE_NEXT] = (uint32_t)k + 1;

    memset(trail->watches, 0, 2 * trail->variables * sizeof *trail->watches);
    size_t end = 1;
    trail->clause_count = 0;
    for (size_t place = 1, next = 0; place < trail->clauses.size; place = next) {
        next = next_clause(trail, place);
        const size_t step = words[place + CLAUSE_NEXT];
        if (step == 0 && words[place + CLAUSE_GLUE] >= glue)
            continue;
        if (step != 0)
            trail->steps[step - 1].reason = slp_reason(REASON_CLAUSE, end);
        memmove(words + end, words + place, (next - place) * sizeof *words);
        watch(trail, end);
        end += next - place;
        ++trail->clause_count;
    }
    trail->clauses.size = end;
}
