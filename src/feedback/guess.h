/* Guessing: which variable to fix next, by the LP's point, by probing and by past failures. */
#ifndef SUDOLP_FEEDBACK_GUESS_H
#define SUDOLP_FEEDBACK_GUESS_H

#include "feedback/search_state.h"

/* Opens a level with a guess. Ends the search at the guess limit. */
void slp_guess(Search *search);

#endif
