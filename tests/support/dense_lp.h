/* Small linear programs written out in full, so that a verdict can be checked against them. */
#ifndef SUDOLP_TESTS_SUPPORT_DENSE_LP_H
#define SUDOLP_TESTS_SUPPORT_DENSE_LP_H

#include "sudolp/lp.h"
#include "support/test.h"

enum {
    DENSE_MAX = 40
};

typedef struct {
    double lower, upper;
} Range;

typedef struct {
    size_t rows, columns;
    double cost[DENSE_MAX];
    Range bounds[DENSE_MAX], row_bounds[DENSE_MAX];
    double a[DENSE_MAX][DENSE_MAX];
} DenseLp;

void assert_close(double actual, double expected);

double dense_activity(const DenseLp *dense, size_t row, const double *point);

/* Adds one row to a handle that has the columns already. */
void dense_add_row(const DenseLp *dense, size_t row, sudolp_lp *lp);
sudolp_lp *dense_load(const DenseLp *dense);

/* Solves `lp`, which must hold `dense`. An optimum is checked by feasibility and strong duality,
 * and infeasibility by Farkas' lemma, so neither rests on trust in the solver. */
sudolp_lp_status dense_solve(const DenseLp *dense, sudolp_lp *lp);

#endif
