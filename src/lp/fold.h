/* An LP made small by its symmetry. */
#ifndef SUDOLP_LP_FOLD_H
#define SUDOLP_LP_FOLD_H

#include "lp/state.h"

/* Seeks a point within the simplex's rows and bounds in which variables that nothing tells apart
 * are equal. True if simplex->point then holds one, checked against the rows. False says nothing of
 * the LP. The pivots and work are added to the simplex's own, and its tableau is not touched.
 * A folded LP of more than `most_entries`, rows times columns, is not tried. */
bool slp_solve_folded(Simplex *simplex, double most_entries);

#endif
