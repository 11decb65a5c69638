/* The clauses learned from failed guesses. They are stored in the trail. */
#ifndef SUDOLP_INFERENCE_CLAUSES_H
#define SUDOLP_INFERENCE_CLAUSES_H

#include "inference/trail.h"

/* A clause is a row that says one of its literals is true. These words precede the literals. */
enum {
    CLAUSE_SIZE,
    CLAUSE_SERIAL,
    CLAUSE_KEEPING,
    CLAUSE_SCRATCH,
    CLAUSE_HEADER
};

typedef enum {
    KEEP_ALWAYS,
    KEEP_IF_SHORT,
    KEEP_AS_REASON /* not watched, and dropped once no step rests on it */
} Keeping;

static inline Literal *slp_clause_literals(const Trail *trail, size_t place) {
    return trail->clauses.at + place + CLAUSE_HEADER;
}

/* Gives the clause's place, or 0 without memory. The first two literals are watched. */
size_t slp_add_clause(Trail *trail, const Literal *literals, size_t size, Keeping keeping);

/* The same for a clause in `scratch` that a sum of rows gives. The trail's watcher hears of it. */
size_t slp_add_combined_clause(Trail *trail, const Combination *sum, size_t size, Keeping keeping);

/* Visits the clauses that watch a literal. False on a conflict. */
bool slp_propagate_clauses(Trail *trail, Literal now_false);

/* Drops the longer learned clauses, if there are too many. The rest may change their places. */
void slp_forget_clauses(Trail *trail);

#endif
