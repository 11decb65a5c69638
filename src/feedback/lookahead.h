/* Looking ahead before a guess: when to probe, and how deep. */
#ifndef SUDOLP_FEEDBACK_LOOKAHEAD_H
#define SUDOLP_FEEDBACK_LOOKAHEAD_H

#include "feedback/search_state.h"

/* Rules out the guesses that would fail at once, and ranks the rest. The trail may back up. */
void slp_look_ahead(Search *search);

#endif
