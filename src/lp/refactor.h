/* The same basis, computed afresh. */
#ifndef SUDOLP_LP_REFACTOR_H
#define SUDOLP_LP_REFACTOR_H

#include "lp/state.h"

bool slp_refactor(Simplex *simplex);

#endif
