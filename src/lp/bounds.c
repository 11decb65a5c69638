/* Keeps the tableau in step with the bounds, and sheds what fixed variables leave behind. */
#include "lp/bounds.h"

#include "lp/deferred.h"
#include "lp/pivot.h"
#include "lp/pricing.h"
#include "lp/tolerances.h"

#include <math.h>

/* Rests a nonbasic variable at its lower bound (direction +1) or its upper (-1), or at the other
 * where that one is missing. */
void slp_rest_at_bound(Simplex *simplex, size_t column, double wanted_direction) {
    Tableau *tableau = &simplex->tableau;
    const double lower = simplex->lower[tableau->nonbasic[column]];
    const double upper = simplex->upper[tableau->nonbasic[column]];
    const bool at_upper = upper < HUGE_VAL && (wanted_direction < 0 || lower == -HUGE_VAL);
    const bool at_lower = !at_upper && lower > -HUGE_VAL;
    tableau->direction[column] = at_upper ? -1 : at_lower ? 1 : 0;
    slp_tableau_move(tableau, simplex->kernels, column, at_upper ? upper : at_lower ? lower : 0);
}

void slp_apply_bounds(Simplex *simplex) {
    Tableau *tableau = &simplex->tableau;
    for (size_t j = tableau->columns; j-- > 0;) {
        slp_rest_at_bound(simplex, j, tableau->direction[j]);
        if (slp_is_fixed(simplex, tableau->nonbasic[j])) {
            simplex->kernels->add_squares(tableau->norms, slp_column(tableau, j), -1,
                                          slp_padded(tableau->rows));
            slp_tableau_drop_column(tableau, j);
        }
    }
    for (size_t i = 0; i < tableau->rows; ++i) {
        tableau->lower[i] = simplex->lower[tableau->basic[i]];
        tableau->upper[i] = simplex->upper[tableau->basic[i]];
    }
}

/* Reads a row into `pivot_row` and gives the column of its largest entry, or NONE if all are 0. */
static size_t largest_in_row(Simplex *simplex, size_t row) {
    slp_read_pivot_row(simplex, row);
    return slp_largest_pivot(simplex, 0);
}

/* A row of zeros whose fixed variable has the right value follows from the other rows. */
bool slp_drop_constant_rows(Simplex *simplex) {
    Tableau *tableau = &simplex->tableau;
    for (size_t i = tableau->rows; i-- > 0;)
        if (tableau->norms[i] < SHORT_ROW && tableau->lower[i] == tableau->upper[i] &&
            fabs(tableau->values[i] - tableau->lower[i]) <= simplex->tolerances.primal &&
            largest_in_row(simplex, i) == NONE && !slp_tableau_drop_row(tableau, simplex->arena, i))
            return false;
    return true;
}

/* Gaussian elimination on the equations that are still basic: the artificial variables of the
 * textbook. Each pivot costs the tableau a column, and dependent equations are left as zeros. */
bool slp_expel_fixed_basics(Simplex *simplex) {
    Tableau *tableau = &simplex->tableau;
    bool pivoted = true;
    slp_start_deferring(simplex);
    for (size_t i = 0; i < tableau->rows && pivoted && !slp_must_stop(simplex); ++i) {
        slp_sweep_if_due(simplex);
        if (tableau->lower[i] != tableau->upper[i] || tableau->norms[i] < SHORT_ROW)
            continue;
        const size_t column = largest_in_row(simplex, i);
        pivoted = column == NONE || slp_pivot(simplex, i, column, false, PIVOTS_BASIS);
    }
    slp_stop_deferring(simplex);
    return pivoted && slp_drop_constant_rows(simplex);
}
