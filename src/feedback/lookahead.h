/* Looking ahead before a guess. */
#ifndef SUDOLP_FEEDBACK_LOOKAHEAD_H
#define SUDOLP_FEEDBACK_LOOKAHEAD_H

#include "feedback/search_state.h"

/* If the effort allows, rules out the guesses that would fail at once, and ranks the rest. The
 * trail may back up. */
void slp_look_ahead(Search *search);

#endif
