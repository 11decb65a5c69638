/* Rating a puzzle whose solution is known, which needs no search. */
#ifndef SUDOLP_FEEDBACK_RATE_H
#define SUDOLP_FEEDBACK_RATE_H

#include "sudolp/sudolp.h"

/* The difficulty of a puzzle that `solution` solves. It stops as soon as that is known to be above
 * `hardest`, and says expert, as it does where there are more solutions. None at a limit. */
sudolp_error slp_rate_solved(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                             const uint8_t *solution, sudolp_difficulty hardest,
                             sudolp_difficulty *difficulty);

#endif
