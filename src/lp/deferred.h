/* Many pivots in one sweep over the tableau. */
#ifndef SUDOLP_LP_DEFERRED_H
#define SUDOLP_LP_DEFERRED_H

#include "lp/state.h"

void slp_start_deferring(Simplex *simplex);
void slp_stop_deferring(Simplex *simplex);
/* Reads a row into `pivot_row`, and brings a column up to date where it stands. */
void slp_read_pivot_row(Simplex *simplex, size_t row);
void slp_update_column(Simplex *simplex, size_t column);
/* Notes the pivot in `pivot_row` and `column`, which is about to be dropped or overwritten. */
void slp_defer(Simplex *simplex, const Entries *eta, size_t column, bool dropping);
void slp_sweep_if_due(Simplex *simplex);

#endif
