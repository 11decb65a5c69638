/* The feedback loop: solve the LP, guess a fractional cell, re-solve, back up from dead ends. */
#ifndef SUDOLP_FEEDBACK_SEARCH_H
#define SUDOLP_FEEDBACK_SEARCH_H

#include "feedback/search_state.h"

/* Runs a search that has been reset, until `end` says why it stopped. */
void slp_search(Search *search);

#endif
