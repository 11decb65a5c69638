/* Computes the current basis afresh from the model, which sheds the errors of past pivots. */
#include "lp/refactor.h"

#include "lp/bounds.h"
#include "lp/crash.h"
#include "lp/deferred.h"
#include "lp/pivot.h"
#include "lp/tolerances.h"
#include "lp/waiting.h"

#include <math.h>
#include <string.h>

typedef enum {
    WAS_AT_LOWER,
    WAS_AT_UPPER,
    WAS_BASIC
} Standing;

/* Partial pivoting: the largest entry among the rows whose logical has to leave. */
static size_t best_row(const Simplex *simplex, size_t column) {
    const Tableau *tableau = &simplex->tableau;
    size_t best = NONE;
    double best_size = simplex->tolerances.pivot;
    for (size_t i = 0; i < tableau->rows; ++i)
        if (fabs(slp_entry(tableau, i, column)) > best_size &&
            simplex->standing[tableau->basic[i]] != WAS_BASIC) {
            best = i;
            best_size = fabs(slp_entry(tableau, i, column));
        }
    return best;
}

bool slp_refactor(Simplex *simplex) {
    Tableau *tableau = &simplex->tableau;
    unsigned char *standing = memset(simplex->standing, WAS_AT_LOWER, simplex->n + simplex->m);
    for (size_t i = 0; i < tableau->rows; ++i)
        standing[tableau->basic[i]] = WAS_BASIC;
    for (size_t j = 0; j < tableau->columns; ++j)
        if (tableau->direction[j] < 0)
            standing[tableau->nonbasic[j]] = WAS_AT_UPPER;

    Index *tight = simplex->eta_nonzeros;
    size_t count = 0;
    for (size_t j = 0; j < tableau->columns; ++j)
        if (tableau->nonbasic[j] >= simplex->n && simplex->waits[tableau->nonbasic[j] - simplex->n])
            tight[count++] = tableau->nonbasic[j] - (Index)simplex->n;

    simplex->guided = false; /* or the estimate would bring in waiting rows too */
    slp_forget_deferred(simplex);
    slp_rewind(simplex->arena, simplex->base);
    if (!slp_slack_basis(simplex) || (count > 0 && !slp_admit_rows(simplex, tight, count)))
        return false;
    for (size_t j = tableau->columns; j-- > 0 && !slp_must_stop(simplex);) {
        const size_t row =
            standing[tableau->nonbasic[j]] == WAS_BASIC ? best_row(simplex, j) : NONE;
        if (row == NONE)
            continue;
        slp_read_pivot_row(simplex, row);
        if (!slp_pivot(simplex, row, j, tableau->lower[row] == -HUGE_VAL, PIVOTS_BASIS))
            return false;
    }
    for (size_t j = 0; j < tableau->columns; ++j)
        slp_rest_at_bound(simplex, j, standing[tableau->nonbasic[j]] == WAS_AT_UPPER ? -1 : 1);
    return slp_drop_constant_rows(simplex);
}
