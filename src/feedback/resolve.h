/* One node of the search: the LP under the guesses so far, and the exact check of its result. */
#ifndef SUDOLP_FEEDBACK_RESOLVE_H
#define SUDOLP_FEEDBACK_RESOLVE_H

#include "feedback/search_state.h"

typedef enum {
    NODE_OPEN,     /* the LP has a point, but no new solution */
    NODE_SOLUTION, /* `ones` holds a new solution */
    NODE_DEAD,     /* the trail's conflict says why */
    NODE_UNKNOWN   /* a check failed, or a limit was reached */
} NodeStatus;

/* Solves the LP under the trail, if there is one yet, until a result passes its exact check. */
NodeStatus slp_solve_node(Search *search);

/* The same, unless the last point still fits, the trail has left nothing to solve for, or the
 * effort does not allow it. */
NodeStatus slp_resolve(Search *search);

/* Judges the relaxation's point, if it is integral. */
NodeStatus slp_inspect_point(Search *search);

#endif
