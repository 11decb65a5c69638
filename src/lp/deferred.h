/* Many pivots in one sweep over the tableau. */
#ifndef SUDOLP_LP_DEFERRED_H
#define SUDOLP_LP_DEFERRED_H

#include "lp/state.h"

void slp_start_deferring(Simplex *simplex);
void slp_stop_deferring(Simplex *simplex);
/* For a tableau that is being thrown away. */
void slp_forget_deferred(Simplex *simplex);
/* Reads a row into `pivot_row`, and brings a column up to date where it stands. */
void slp_read_pivot_row(Simplex *simplex, size_t row);
void slp_update_column(Simplex *simplex, size_t column);
/* Takes `column` out of the row that was read last, and gives the squared length of the rest. */
double slp_pivot_row_norm(const Simplex *simplex, size_t column);
/* Notes the pivot in `pivot_row` and `column`, which is about to be dropped or overwritten. */
void slp_defer(Simplex *simplex, const Entries *eta, size_t column, bool dropping);
void slp_sweep_if_due(Simplex *simplex);

#endif
