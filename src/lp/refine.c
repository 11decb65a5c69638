/* Iterative refinement. What a result leaves over in the original rows is its residual r, and the
 * history gives B^-1 r, the correction that takes it away. Each round gains about as many digits as
 * the tableau has right. */
#include "lp/refine.h"

#include "lp/multipliers.h"

enum {
    ROUNDS = 2
};

/* Takes the residuals of the rows a'x - s = 0 through the crash and then through each step. */
static void correct(Simplex *simplex, const Eta *steps, size_t count, double *values) {
    const Tableau *tableau = &simplex->tableau;
    const Recipe *recipe = &tableau->recipe;
    double *change = memset(simplex->by_row, 0, slp_padded(simplex->m) * sizeof(double));
    for (size_t p = 0; p < recipe->rows; ++p) {
        const size_t row = recipe->source[p];
        const double residual =
            slp_row_activity(simplex->model, row, values) - values[simplex->n + row];
        change[p] = -residual * recipe->scale[p];
        for (size_t k = recipe->start[p]; k < recipe->start[p + 1]; ++k)
            if (recipe->terms[k].column < recipe->rows)
                change[p] += recipe->terms[k].value * change[recipe->terms[k].column];
    }
    for (const Eta *eta = steps; eta < steps + count; ++eta) {
        if (eta->terms != NULL) {
            change[eta->row] = slp_row_activity(simplex->model, eta->source, values) -
                               values[simplex->n + eta->source];
            for (size_t k = 0; k < eta->term_count; ++k)
                change[eta->row] += eta->terms[k].value * change[eta->terms[k].column];
        } else if (eta->column == NULL) {
            change[eta->row] = change[eta->rows - 1];
            change[eta->rows - 1] = 0;
        } else if (change[eta->row] != 0) {
            simplex->kernels->add_scaled(change, eta->column, -change[eta->row],
                                         slp_padded(eta->rows));
        }
    }
    for (size_t i = 0; i < tableau->rows; ++i)
        values[tableau->basic[i]] += change[i];
}

static bool refine_values(Simplex *simplex, double *values) {
    size_t count = 0;
    for (const Eta *eta = simplex->tableau.history; eta != NULL; eta = eta->older)
        ++count;
    const Mark scratch = simplex->arena->top;
    Eta *oldest_first = TAKE(simplex->arena, Eta, count);
    if (oldest_first == NULL)
        return false;
    size_t place = count;
    for (const Eta *eta = simplex->tableau.history; eta != NULL; eta = eta->older)
        oldest_first[--place] = *eta;
    for (size_t round = 0; round < ROUNDS; ++round)
        correct(simplex, oldest_first, count, values);
    slp_rewind(simplex->arena, scratch);
    return true;
}

bool slp_refined_point(Simplex *simplex, double *values) {
    Tableau *tableau = &simplex->tableau;
    memcpy(values, simplex->lower, (simplex->n + simplex->m) * sizeof *values); /* dropped ones */
    for (size_t j = 0; j < tableau->columns; ++j)
        values[tableau->nonbasic[j]] = tableau->resting[j];
    for (size_t i = 0; i < tableau->rows; ++i)
        values[tableau->basic[i]] = tableau->values[i];
    if (!refine_values(simplex, values))
        return false;
    for (size_t i = 0; i < tableau->rows; ++i)
        tableau->values[i] = values[tableau->basic[i]];
    return true;
}

bool slp_refined_direction(Simplex *simplex, double *values) {
    const Tableau *tableau = &simplex->tableau;
    const size_t column = simplex->open_column;
    const double sign = tableau->reduced_costs[column] < 0 ? 1 : -1;
    memset(values, 0, (simplex->n + simplex->m) * sizeof *values);
    values[tableau->nonbasic[column]] = sign;
    for (size_t i = 0; i < tableau->rows; ++i)
        values[tableau->basic[i]] = sign * slp_entry(tableau, i, column);
    return refine_values(simplex, values);
}

/* Solves y'B = w', from y = 0. For the duals w is c_B. A Farkas ray is one row of B^-1. */
void slp_refined_multipliers(Simplex *simplex, size_t blocked_row, double *multipliers) {
    const Tableau *tableau = &simplex->tableau;
    memset(multipliers, 0, simplex->m * sizeof *multipliers);
    for (size_t round = 0; round <= ROUNDS; ++round) {
        slp_combine_rows(simplex->model, multipliers, simplex->by_column);
        double *residuals = memset(simplex->by_row, 0, slp_padded(simplex->m) * sizeof(double));
        for (size_t i = 0; i < tableau->rows; ++i) {
            const size_t basic = tableau->basic[i];
            const double wanted = blocked_row == NONE ? slp_cost(simplex, basic)
                                  : blocked_row == i  ? slp_blocked_sign(simplex)
                                                      : 0;
            residuals[i] = basic < simplex->n ? wanted - simplex->by_column[basic]
                                              : wanted + multipliers[basic - simplex->n];
        }
        slp_trace_back(simplex, residuals);
        for (size_t i = 0; i < simplex->m; ++i)
            multipliers[i] += simplex->multipliers[i];
    }
}
