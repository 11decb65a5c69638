/* The first basis and its tableau. */
#ifndef SUDOLP_LP_CRASH_H
#define SUDOLP_LP_CRASH_H

#include "lp/state.h"

/* A new tableau at the top of the arena, for the current bounds. */
bool slp_crash(Simplex *simplex);
bool slp_slack_basis(Simplex *simplex);

#endif
