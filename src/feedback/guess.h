/* Guessing: which variable to fix next, by the LP's point and by what probing found. */
#ifndef SUDOLP_FEEDBACK_GUESS_H
#define SUDOLP_FEEDBACK_GUESS_H

#include "feedback/search_state.h"

/* Opens a level with a guess, or several on a large grid. Ends the search at the guess limit. */
void slp_guess(Search *search);

/* A variable of the best two-way choice that holds none of the `count` in `taken`, or NONE. */
size_t slp_promising_choice(const Search *search, const size_t *taken, size_t count);

#endif
