/* Backing out of dead ends, and out of solutions already seen. */
#ifndef SUDOLP_FEEDBACK_BACKTRACK_H
#define SUDOLP_FEEDBACK_BACKTRACK_H

#include "feedback/search_state.h"

/* Learns from the conflict and backs up, until the trail is consistent or the search ends. */
void slp_recover(Search *search);

/* Propagates, and recovers from any conflict. */
void slp_settle(Search *search);

/* Turns the latest guess into its opposite, for good. */
void slp_flip_latest_guess(Search *search);

/* Adds a clause that rules out the solution in `ones`, and backs up to where it can hold. */
void slp_exclude_solution(Search *search);

#endif
