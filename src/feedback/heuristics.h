/* The loops that do not search: rounds of random guesses, or of reweighting. They can find a
 * solution, but never rule one out: only a first LP that is infeasible proves anything. */
#ifndef SUDOLP_FEEDBACK_HEURISTICS_H
#define SUDOLP_FEEDBACK_HEURISTICS_H

#include "feedback/search_state.h"

/* Runs a search that has been reset. `first_point` [variables] gets the first LP's point. */
void slp_run_heuristic(Search *search, sudolp_feedback feedback, uint64_t max_rounds, uint64_t seed,
                       double *first_point);

#endif
