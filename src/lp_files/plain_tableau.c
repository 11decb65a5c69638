#include "lp_files/plain_tableau.h"

#include <math.h>
#include <stdlib.h>

/* A scaled number below this is taken for a rounded 0. */
#define NOISE 1e-11

static double without_noise(double scaled) {
    return fabs(scaled) < NOISE ? 0 : scaled;
}

double slp_plain_sum(double a, double b) {
    return fabs(a + b) < NOISE * fabs(a) ? 0 : a + b;
}

/* One unit of the simplex's variable, in the model's units. */
static double unit(const Simplex *simplex, size_t variable) {
    const Scaling *scaling = simplex->observer->scaling;
    if (scaling == NULL)
        return 1;
    return variable < simplex->n ? scaling->columns[variable]
                                 : 1 / scaling->rows[variable - simplex->n];
}

static double cost(const Simplex *simplex, size_t variable) {
    const Model *stated = simplex->observer->stated;
    return stated != NULL && variable < simplex->n ? stated->columns.at[variable].cost
                                                   : slp_cost(simplex, variable);
}

/* A variable may have left the basis at a perturbed bound, so each nonbasic one is moved to its
 * true bound, and the basic ones with it. A column that the tableau lacks is fixed. */
static void read_values(const Simplex *simplex, double *values) {
    const Tableau *tableau = &simplex->tableau;
    memcpy(values, simplex->lower, (simplex->n + simplex->m) * sizeof *values);
    for (size_t i = 0; i < tableau->rows; ++i)
        values[tableau->basic[i]] = tableau->values[i];
    for (size_t j = 0; j < tableau->columns; ++j) {
        const size_t variable = tableau->nonbasic[j];
        if (tableau->direction[j] <= 0)
            values[variable] =
                tableau->direction[j] < 0 ? simplex->upper[variable] : tableau->resting[j];
        const double shift = values[variable] - tableau->resting[j];
        for (size_t i = 0; shift != 0 && i < tableau->rows; ++i)
            values[tableau->basic[i]] += shift * slp_entry(tableau, i, j);
    }
    for (size_t i = 0; i < tableau->rows; ++i)
        values[tableau->basic[i]] = without_noise(values[tableau->basic[i]]);
}

bool slp_plain_read(PlainTableau *plain, const Simplex *simplex) {
    const size_t count = simplex->n + simplex->m;
    if (plain->values == NULL)
        plain->values = calloc(count + 1, 2 * sizeof *plain->values);
    if (plain->values == NULL)
        return false;
    plain->simplex = simplex;
    plain->waived = plain->values + count;
    plain->objective = 0;
    read_values(simplex, plain->values);
    for (size_t variable = 0; variable < count; ++variable)
        plain->values[variable] *= unit(simplex, variable);
    for (size_t j = 0; j < simplex->n; ++j)
        plain->objective = slp_plain_sum(plain->objective, cost(simplex, j) * plain->values[j]);
    return true;
}

void slp_plain_free(PlainTableau *plain) {
    free(plain->values);
    plain->values = NULL;
}

void slp_plain_begin_phase_1(PlainTableau *plain) {
    const Simplex *simplex = plain->simplex;
    const Tableau *tableau = &simplex->tableau;
    memset(plain->waived, 0, (simplex->n + simplex->m) * sizeof *plain->waived);
    for (size_t j = 0; j < tableau->columns; ++j) {
        const double reduced = slp_plain_reduced_cost(plain, j, false);
        if (tableau->direction[j] * reduced <= 0)
            plain->waived[tableau->nonbasic[j]] = reduced;
    }
}

double slp_plain_bound(const PlainTableau *plain, size_t variable, bool upper) {
    const Simplex *simplex = plain->simplex;
    return (upper ? simplex->upper : simplex->lower)[variable] * unit(simplex, variable);
}

double slp_plain_entry(const PlainTableau *plain, size_t row, size_t column) {
    const Simplex *simplex = plain->simplex;
    const Tableau *tableau = &simplex->tableau;
    return without_noise(slp_entry(tableau, row, column)) * unit(simplex, tableau->basic[row]) /
           unit(simplex, tableau->nonbasic[column]);
}

static double cost_in_use(const PlainTableau *plain, size_t variable, bool of_phase_1) {
    return slp_plain_sum(cost(plain->simplex, variable), of_phase_1 ? -plain->waived[variable] : 0);
}

/* d = c_N + T'c_B */
double slp_plain_reduced_cost(const PlainTableau *plain, size_t column, bool of_phase_1) {
    const Tableau *tableau = &plain->simplex->tableau;
    double sum = cost_in_use(plain, tableau->nonbasic[column], of_phase_1);
    for (size_t i = 0; i < tableau->rows; ++i)
        sum = slp_plain_sum(sum, cost_in_use(plain, tableau->basic[i], of_phase_1) *
                                     slp_plain_entry(plain, i, column));
    return sum;
}
