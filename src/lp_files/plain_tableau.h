/* The simplex's tableau as a textbook has it: in the units of the model as it was stated, with no
 * perturbation and no rounding noise. Costs are still those of a minimisation. */
#ifndef SUDOLP_LP_FILES_PLAIN_TABLEAU_H
#define SUDOLP_LP_FILES_PLAIN_TABLEAU_H

#include "lp/state.h"

typedef struct {
    const Simplex *simplex;
    double *values; /* [n + m] of each variable in the tableau, and of each column of the model */
    double *waived; /* [n + m] the part of each cost that phase 1 leaves out */
    double objective;
} PlainTableau;

/* Takes in the tableau as it stands. `plain` starts as all zero, and serves one model. False if
 * memory runs out. */
bool slp_plain_read(PlainTableau *plain, const Simplex *simplex);
void slp_plain_free(PlainTableau *plain);

/* Phase 1 starts from the true reduced costs, with 0 for each one that has the wrong sign. */
void slp_plain_begin_phase_1(PlainTableau *plain);

double slp_plain_bound(const PlainTableau *plain, size_t variable, bool upper);
double slp_plain_entry(const PlainTableau *plain, size_t row, size_t column);
double slp_plain_reduced_cost(const PlainTableau *plain, size_t column, bool of_phase_1);

/* a + b, or 0 if they cancel but for rounding. */
double slp_plain_sum(double a, double b);

#endif
