/* Backing out of dead ends, and out of solutions already seen. */
#ifndef SUDOLP_FEEDBACK_BACKTRACK_H
#define SUDOLP_FEEDBACK_BACKTRACK_H

#include "feedback/search_state.h"

/* Takes back the levels deeper than this, and their tableaus. */
void slp_back_up(Search *search, size_t level);

/* Learns from the conflict and backs up, until the trail is consistent or the search ends. */
void slp_recover(Search *search);

/* Propagates, and recovers from any conflict. */
void slp_settle(Search *search);

/* Now and then takes back all guesses, so that early ones made in ignorance do not bind for ever.
 * The learned clauses and the activity stay. The tableaus do not, so there is no restart while
 * re-solves pay. The trail must be settled. */
void slp_restart_if_due(Search *search);

/* Turns the latest guess into its opposite, for good. */
void slp_flip_latest_guess(Search *search);

/* Adds a clause that rules out the solution in `ones`, and backs up to where it can hold. */
void slp_exclude_solution(Search *search);

#endif
