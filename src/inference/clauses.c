/* A clause can imply nothing while two of its literals are not false, so it is looked at only when
 * one of its first two becomes false. */
#include "inference/clauses.h"

#include "base/tuning.h"

/* Clauses of this length and more rank alike. */
enum {
    LONGEST_RANKED = 255
};

/* A full list moves to the end of the pool. Its old room is won back when clauses are forgotten. */
static bool enlarge(Trail *trail, WatchList *list) {
    const size_t first = trail->pool.size, capacity = 2 * (size_t)list->capacity + 4;
    if (!RESERVE(trail->budget, trail->pool, first + capacity))
        return false;
    memcpy(trail->pool.at + first, trail->pool.at + list->first, list->size * sizeof(Watch));
    trail->pool.size += capacity;
    *list = (WatchList){(uint32_t)first, list->size, (uint32_t)capacity};
    return true;
}

static void add_watch(Trail *trail, Literal literal, Watch watch) {
    WatchList *list = &trail->watches[literal];
    if (list->size < list->capacity || enlarge(trail, list))
        trail->pool.at[list->first + list->size++] = watch;
}

static void watch(Trail *trail, size_t place) {
    const uint32_t *clause = trail->clauses.at + place;
    const Literal *literals = clause + CLAUSE_HEADER;
    if (clause[CLAUSE_SIZE] < 2 || clause[CLAUSE_KEEPING] == KEEP_AS_REASON)
        return;
    add_watch(trail, literals[0], (Watch){(uint32_t)place, literals[1]});
    add_watch(trail, literals[1], (Watch){(uint32_t)place, literals[0]});
}

size_t slp_add_clause(Trail *trail, const Literal *literals, size_t size, Keeping keeping) {
    const size_t place = trail->clauses.size;
    if (place > UINT32_MAX >> 4)
        trail->budget->state = MEMORY_OVER_LIMIT; /* a reason could not name it */
    if (slp_failed(trail->budget) ||
        !RESERVE(trail->budget, trail->clauses, place + CLAUSE_HEADER + size))
        return 0;
    uint32_t *clause = trail->clauses.at + place;
    clause[CLAUSE_SIZE] = (uint32_t)size;
    clause[CLAUSE_SERIAL] = trail->serial++;
    clause[CLAUSE_KEEPING] = keeping;
    memcpy(clause + CLAUSE_HEADER, literals, size * sizeof *literals);
    trail->clauses.size += CLAUSE_HEADER + size;
    ++trail->clause_count;
    watch(trail, place);
    return place;
}

size_t slp_add_combined_clause(Trail *trail, const Combination *sum, size_t size, Keeping keeping) {
    if (trail->watch_row_clauses != NULL)
        trail->watch_row_clauses(trail->watcher_context, sum, trail->scratch, size);
    return slp_add_clause(trail, trail->scratch, size, keeping);
}

bool slp_propagate_clauses(Trail *trail, Literal now_false) {
    WatchList *list = &trail->watches[now_false];
    trail->work += list->size / 2;
    for (size_t k = 0; k < list->size; ++k) {
        Watch *watch = &trail->pool.at[list->first + k];
        if (slp_is_true(trail, watch->blocker))
            continue;
        Literal *literals = slp_clause_literals(trail, watch->place);
        const size_t size = trail->clauses.at[watch->place + CLAUSE_SIZE];
        const Literal other = watch->blocker = literals[0] ^ literals[1] ^ now_false;
        if (slp_is_true(trail, other))
            continue;
        size_t spare = 2;
        while (spare < size && slp_is_false(trail, literals[spare]))
            ++spare;
        if (spare < size) {
            const Watch moved = *watch;
            *watch = trail->pool.at[list->first + --list->size];
            --k;
            literals[0] = other;
            literals[1] = literals[spare];
            literals[spare] = now_false;
            add_watch(trail, literals[1], moved);
        } else if (slp_is_false(trail, other)) {
            trail->conflict = (Step){other, slp_reason(REASON_CLAUSE, watch->place)};
            return false;
        } else {
            slp_assign(trail, other, slp_reason(REASON_CLAUSE, watch->place));
        }
    }
    return true;
}

static size_t next_clause(const Trail *trail, size_t place) {
    return place + CLAUSE_HEADER + trail->clauses.at[place + CLAUSE_SIZE];
}

/* Learned clauses longer than `length` go, and so do the oldest `surplus` of just that length. */
typedef struct {
    size_t length, surplus;
} Cutoff;

static size_t ranked_length(const uint32_t *clause) {
    return slp_min_size(clause[CLAUSE_SIZE], LONGEST_RANKED);
}

/* Leaves half of the limit's worth. */
static Cutoff find_cutoff(const Trail *trail) {
    size_t counts[LONGEST_RANKED + 1] = {0}, kept = 0;
    for (size_t place = 1; place < trail->clauses.size; place = next_clause(trail, place))
        if (trail->clauses.at[place + CLAUSE_KEEPING] == KEEP_IF_SHORT)
            ++counts[ranked_length(trail->clauses.at + place)];
    for (size_t length = 0; length <= LONGEST_RANKED; ++length)
        if ((kept += counts[length]) > trail->clause_limit / 2)
            return (Cutoff){length, kept - trail->clause_limit / 2};
    return (Cutoff){LONGEST_RANKED, 0};
}

static bool makes_the_cut(const uint32_t *clause, Cutoff *cutoff) {
    if (clause[CLAUSE_KEEPING] != KEEP_IF_SHORT)
        return clause[CLAUSE_KEEPING] == KEEP_ALWAYS;
    if (ranked_length(clause) != cutoff->length || cutoff->surplus == 0)
        return ranked_length(clause) <= cutoff->length;
    --cutoff->surplus;
    return false;
}

/* A reason always stays. The scratch word of a clause holds the step, plus 1, that rests on it. */
void slp_forget_clauses(Trail *trail) {
    if (trail->clause_count <= trail->clause_limit + trail->size)
        return;
    uint32_t *words = trail->clauses.at;
    Cutoff cutoff = find_cutoff(trail);
    if (cutoff.surplus > 0)
        trail->clause_limit += MORE_KEPT_CLAUSES;
    for (size_t place = 1; place < trail->clauses.size; place = next_clause(trail, place))
        words[place + CLAUSE_SCRATCH] = 0;
    for (size_t k = 0; k < trail->size; ++k)
        if (slp_reason_kind(trail->steps[k].reason) == REASON_CLAUSE)
            words[slp_reason_subject(trail->steps[k].reason) + CLAUSE_SCRATCH] = (uint32_t)k + 1;

    memset(trail->watches, 0, 2 * trail->variables * sizeof *trail->watches);
    size_t end = 1;
    trail->pool.size = 0;
    trail->clause_count = 0;
    for (size_t place = 1, next = 0; place < trail->clauses.size; place = next) {
        next = next_clause(trail, place);
        const size_t step = words[place + CLAUSE_SCRATCH];
        if (!makes_the_cut(words + place, &cutoff) && step == 0)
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
