/* The first basis and its tableau. */
#ifndef SUDOLP_LP_CRASH_H
#define SUDOLP_LP_CRASH_H

#include "lp/state.h"

/* Each makes a new tableau at the top of the arena, for the current bounds. */
bool slp_slack_basis(Simplex *simplex);
bool slp_triangular_basis(Simplex *simplex);

/* The triangular basis, with the other equations pivoted out at once. That gives the smallest
 * tableau, but pays no heed to costs; where those matter, phase 1 chooses better pivots.
 *
 * A guided simplex leaves those equations to phase 1, as most of them hold already. Its tableau may
 * be hollow: it then gives its point, and is of no further use. */
bool slp_crash(Simplex *simplex);

#endif
