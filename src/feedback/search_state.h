/* What the steps of the feedback loop share: the LP, the trail, and why the loop has ended. */
#ifndef SUDOLP_FEEDBACK_SEARCH_STATE_H
#define SUDOLP_FEEDBACK_SEARCH_STATE_H

#include "feedback/effort.h"
#include "feedback/relaxation.h"
#include "inference/conflict.h"
#include "inference/probe.h"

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
    const uint64_t *seen; /* [cells] digits that the first guesses avoid; or NULL */
    bool always_resolves; /* every guess that survives gets its LP, whatever that costs */

    SearchEnd end;
    uint64_t guesses, closed_by_lp, failures, restarts, next_restart;
    Account resolving, probing;
    bool is_probing; /* at the latest node */
    uint64_t next_poll;
    size_t feasible_level; /* the deepest whose LP was solved */
    double
        *waiting_since; /* [variables + 2] the trail's work when each level began, or had its LP */

    bool has_trail; /* integer reasoning starts after the first LP */
    Trail trail;
    ConflictAnalysis analysis;
    Activity activity;
    Probes probes;
    size_t floor;   /* levels down to this one hold branches already counted, and cannot be left */
    bool has_point; /* the relaxation's point is from a feasible solve, and may still fit */
    bool *ones;     /* [variables] the point being judged */
    bool *excluded; /* [variables] the last solution excluded, or all false */
} Search;

/* Readies the search, once the caller has set its part. */
void slp_search_reset(Search *search);
void slp_search_free(Search *search);

/* Sets up the integer reasoning, unless that is done. False, with `end` set, if memory runs out. */
bool slp_start_trail(Search *search);

/* All that the search has done, in propagated steps. */
double slp_work(const Search *search);

/* Opens a level with a guess, or ends the search at the guess limit. */
void slp_assume(Search *search, Literal literal);

/* Ends the search if memory has run out or the caller wants it stopped. */
void slp_check_limits(Search *search);

#endif
