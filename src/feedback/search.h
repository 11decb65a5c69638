/* The feedback loop: solve the LP, guess a fractional cell, re-solve, and back up from dead ends.
 */
#ifndef SUDOLP_FEEDBACK_SEARCH_H
#define SUDOLP_FEEDBACK_SEARCH_H

#include "inference/learn.h"
#include "feedback/relaxation.h"

typedef enum {
    END_NOT_YET,
    END_EXHAUSTED, /* every solution has been seen */
    END_ENOUGH,    /* the caller wants no more */
    END_GUESSES,
    END_STOPPED,
    END_MEMORY,
    END_NUMERICAL,
    END_FRACTIONAL, /* no feedback was asked for */
    END_ROUNDS
} SearchEnd;

typedef enum {
    SOLUTION_WRONG,
    SOLUTION_WANT_MORE,
    SOLUTION_ENOUGH
} SolutionReply;

/* Checks a 0/1 point in integers, and keeps it if it is a solution. */
typedef SolutionReply SolutionJudge(void *context, const bool *ones);

typedef struct {
    /* Set by the caller. */
    Relaxation relaxation;
    Arena *arena; /* not the relaxation's */
    Observer observer;
    SolutionJudge *judge;
    void *context;
    uint64_t max_guesses;
    /* How solutions are kept from coming twice. For a few, a clause excludes each. For many, the
     * clauses would pile up, so the search walks its tree in order instead. */
    bool walk_in_order;

    SearchEnd end;
    uint64_t guesses;

    bool has_trail; /* integer reasoning starts after the first LP */
    Trail trail;
    Lesson lesson;
    size_t floor;   /* levels down to this one hold branches already counted, and cannot be left */
    bool has_point; /* the relaxation's point is from a feasible solve */
    bool *ones;     /* [variables] the point being judged */
    bool *excluded; /* [variables] the last solution excluded, or all false */
    Index *gains;   /* [variables] how many variables the latest probe of each one fixed */
    uint32_t *safe; /* [variables] the round of probing in which each is known not to fail */
    uint32_t round;
    size_t favourite; /* the variable that probing would guess next, or NONE */
    double tilt;      /* from -1 to 1: how much more its 1 fixes than its 0 */
} Search;

typedef enum {
    NODE_OPEN,     /* the LP has a point, but no new solution */
    NODE_SOLUTION, /* `ones` holds a new solution */
    NODE_DEAD,     /* the trail's conflict says why */
    NODE_UNKNOWN   /* a check failed, or a limit was reached */
} Node;

/* A variable that the formulation added, and that stands for no digit in a cell. */
static inline bool slp_is_auxiliary(const Search *search, size_t variable) {
    return variable >= search->relaxation.program->cell_variables;
}

/* search.c */
void slp_search_reset(Search *search);
void slp_search(Search *search);
void slp_search_free(Search *search);

/* node.c */
/* Solves the LP under the trail, if there is one yet, until a result passes its exact check. */
Node slp_solve_node(Search *search);
/* The same, unless the last point still fits or the trail has left nothing to solve for. */
Node slp_resolve(Search *search);
/* Judges the relaxation's point, if it is integral. */
Node slp_inspect_point(Search *search);
void slp_check_limits(Search *search);

/* backtrack.c */
bool slp_start_trail(Search *search);
/* Learns from the trail's conflict and backs up, until the trail is consistent or the search ends.
 */
void slp_recover(Search *search);
/* Propagates, and recovers from any conflict. */
void slp_settle(Search *search);
/* Turns the latest guess into its opposite, for good. */
void slp_flip_latest_guess(Search *search);
void slp_exclude_solution(Search *search);

/* rounds.c: the feedback that does not search. `first_point` [variables] gets the first LP's. */
void slp_feed_back(Search *search, sudolp_feedback feedback, uint64_t max_rounds, uint64_t seed,
                   double *first_point);

/* probe.c */
void slp_probe(Search *search);

/* guess.c */
Literal slp_choose_guess(const Search *search);
/* A variable of the best two-way choice that holds none of the `count` in `taken`, or NONE. */
size_t slp_promising_choice(const Search *search, const size_t *taken, size_t count);
/* A variable that is safe to set to 1 before the next re-solve, or NONE. */
size_t slp_choose_bold_guess(const Search *search);

#endif
