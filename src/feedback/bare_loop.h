/* Guess and re-solve, with nothing added: no propagation, no probing and no learning. */
#ifndef SUDOLP_FEEDBACK_BARE_LOOP_H
#define SUDOLP_FEEDBACK_BARE_LOOP_H

#include "feedback/search_state.h"

/* Runs a search that has been reset, until it sets `end`. */
void slp_guess_and_resolve(Search *search);

#endif
