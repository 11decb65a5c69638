/* The guesses made so far and what follows from them in integers, each with its reason.
 *
 * Level 0 holds what needs no guess. Each guess or probe opens a level. */
#ifndef SUDOLP_INFERENCE_TRAIL_H
#define SUDOLP_INFERENCE_TRAIL_H

#include "formulation/program.h"
#include "inference/literal.h"

/* A kind in the low three bits, and its subject above them. */
typedef uint32_t Reason;

typedef enum {
    REASON_GUESS,
    REASON_RIVAL,  /* this variable is 1, and shares a row that holds a single 1 */
    REASON_LAST,   /* all else in this row, which sums to 1, is 0 */
    REASON_CLAUSE, /* all else in the clause at this place is false */
    REASON_SUM     /* this side of a sum would fall short; see slp_explain_step */
} ReasonKind;

typedef struct {
    Literal literal;
    Reason reason;
} Step;

/* The list of variable v is items[start[v] .. start[v + 1]). */
typedef struct {
    Index *start, *items;
} AdjacencyLists;

/* While `blocker` is true, the clause at `place` holds and need not be read. */
typedef struct {
    uint32_t place;
    Literal blocker;
} Watch;

/* The watches pool[first .. first + size), with room for `capacity`. */
typedef struct {
    uint32_t first, size, capacity;
} WatchList;

/* What one cell, or other choice, adds to a sum: variable first + k adds weights[weights + k]. */
typedef struct {
    Index row; /* the choice row of these variables */
    Index first, size, weights;
} Part;

typedef struct {
    int32_t least, most;
} Range;

/* The linear rows, split into parts. Sum s has parts[first_part[s] .. first_part[s + 1]). */
typedef struct {
    Index *first_part;
    Part *parts;
    int32_t *weights;
    size_t part_count, weight_count;
    AdjacencyLists of_variable;

    Index *queue; /* the sums that have lost a variable since they were last looked at */
    bool *is_waiting;
    size_t waiting;

    Range *ranges; /* scratch from here on */
    Index *rows;
    int64_t *multipliers;
} Sums;

/* Rows of the model, each times a whole number: above 0 its lower bound, below 0 its upper. */
typedef struct {
    const Index *rows; /* NULL for 0, 1, 2 and so on */
    const int64_t *multipliers;
    size_t count;
} Combination;

static inline size_t slp_combined_row(const Combination *sum, size_t k) {
    return sum->rows != NULL ? sum->rows[k] : k;
}

/* Hears that a sum of rows gives `clause`, which is about to be added. */
typedef void RowClauseWatcher(void *context, const Combination *sum, const Literal *clause,
                              size_t size);

typedef struct {
    const Model *model;
    Budget *budget;
    RowClauseWatcher *watch_row_clauses; /* set by the owner; NULL if nobody watches */
    void *watcher_context;
    size_t variables, cell_variables;

    AdjacencyLists rivals;  /* variables that cannot be 1 together with each */
    AdjacencyLists choices; /* the rows of each that sum to exactly 1, in whole blocks */
    Index *linear;          /* rows of any other form */
    size_t linear_count;
    Sums sums;
    uint64_t work; /* in propagated steps */

    /* The state: one block, so that a small one is saved or restored by one copy. A choice row's
     * tally counts its variables that are not 0, and above that sums their numbers, which names the
     * last one without a search. */
    uint32_t *tallies; /* [rows], then those that fill up the blocks and never run short */
    uint8_t *values;   /* [variables] of Value */
    size_t state_words;
    VECTOR(uint32_t) saved; /* the state at the end of each level below the current one */
    size_t saved_size;      /* `size` when the slot of the current level was last up to date */

    Step *steps; /* [variables + 1] */
    size_t size, propagated;
    size_t level;
    Index *level_ends; /* [variables + 1] */
    Index *levels;     /* [variables] valid for steps before `indexed`; see slp_index_trail */
    Index *positions;  /* [variables] likewise */
    size_t indexed;

    VECTOR(uint32_t) clauses; /* laid out as clauses.h says; place 0 is unused */
    WatchList *watches;       /* [2 * variables] the clauses that watch each literal */
    VECTOR(Watch) pool;
    size_t clause_count, clause_limit;
    uint32_t serial;

    Step conflict;     /* a step that was implied and is false */
    Index *short_rows; /* [2 * rows + 1] choice rows that came down to one variable, or to none */
    Literal *scratch;  /* [variables + 1] */
} Trail;

enum {
    /* The rows of a classic variable. A loop of one length is never mispredicted. */
    CHOICE_BLOCK = 4,
    TALLY_BITS = 12,
    TALLY_MASK = (1 << TALLY_BITS) - 1
};

static inline Reason slp_reason(ReasonKind kind, size_t subject) {
    return (Reason)(subject << 3 | (size_t)kind);
}

static inline ReasonKind slp_reason_kind(Reason reason) {
    return (ReasonKind)(reason & 7);
}

static inline size_t slp_reason_subject(Reason reason) {
    return reason >> 3;
}

static inline bool slp_is_true(const Trail *trail, Literal literal) {
    return trail->values[slp_variable_of(literal)] == VALUE_ONE + (literal & 1);
}

static inline bool slp_is_false(const Trail *trail, Literal literal) {
    return slp_is_true(trail, slp_negate(literal));
}

static inline bool slp_is_open(const Trail *trail, size_t variable) {
    return trail->values[variable] == VALUE_OPEN;
}

static inline void slp_assign(Trail *trail, Literal literal, Reason reason) {
    trail->values[slp_variable_of(literal)] = (uint8_t)(VALUE_ONE + (literal & 1));
    trail->steps[trail->size++] = (Step){literal, reason};
}

/* How many variables of a choice row are not 0; 0 for any other row. */
static inline size_t slp_choices_left(const Trail *trail, size_t row) {
    return trail->tallies[row] & TALLY_MASK;
}

typedef struct {
    size_t variables[2];
} TwoWays;

/* The two variables left to a row, in order. The search has no branch, which would be mispredicted.
 */
static inline TwoWays slp_two_ways(const Trail *trail, size_t row) {
    const Row *own = &trail->model->rows.at[row];
    size_t last = 0;
    for (size_t k = own->first; k < own->end; ++k) {
        const size_t variable = trail->model->terms.at[k].column;
        last = slp_is_open(trail, variable) ? variable : last;
    }
    return (TwoWays){{(trail->tallies[row] >> TALLY_BITS) - last, last}};
}

/* A variable that the formulation added, and that stands for no digit in a cell. */
static inline bool slp_is_auxiliary(const Trail *trail, size_t variable) {
    return variable >= trail->cell_variables;
}

/* The fixed arrays come from the arena; the growing ones are kept from the last use.
 * Functions that allocate record a failure in the budget. */
bool slp_trail_init(Trail *trail, const Program *program, const Incidence *incidence, Arena *arena);
void slp_trail_free(Trail *trail);
bool slp_open_level(Trail *trail, Literal guess);
void slp_undo_to(Trail *trail, size_t level);
/* Brings `levels` and `positions` up to date. Most probes end with no need of them. */
void slp_index_trail(Trail *trail);

#endif
