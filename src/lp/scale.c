/* Geometric scaling: each row, then each column, is divided by the geometric mean of its smallest
 * and largest entries, a few times over. */
#include "lp/scale.h"

#include <math.h>

enum {
    PASSES = 4
};

double slp_inverse_power_of_two(double size) {
    int exponent = 0;
    (void)frexp(size, &exponent);
    return ldexp(1, exponent < -1000 ? 1000 : 1 - exponent);
}

static double balance(double smallest, double largest) {
    return largest > 0 ? slp_inverse_power_of_two(sqrt(smallest) * sqrt(largest)) : 1;
}

static void scale_once(const Model *model, Scaling *scaling, double *smallest, double *largest) {
    const Term *terms = model->terms.at;
    for (size_t j = 0; j < model->columns.size; ++j) {
        smallest[j] = HUGE_VAL;
        largest[j] = 0;
    }
    for (size_t i = 0; i < model->rows.size; ++i) {
        const Row *row = &model->rows.at[i];
        double low = HUGE_VAL, high = 0;
        for (size_t k = row->first; k < row->end; ++k) {
            low = slp_min(low, fabs(terms[k].value) * scaling->columns[terms[k].column]);
            high = slp_max(high, fabs(terms[k].value) * scaling->columns[terms[k].column]);
        }
        scaling->rows[i] = balance(low, high);
        for (size_t k = row->first; k < row->end; ++k) {
            const size_t j = terms[k].column;
            smallest[j] = slp_min(smallest[j], fabs(terms[k].value) * scaling->rows[i]);
            largest[j] = slp_max(largest[j], fabs(terms[k].value) * scaling->rows[i]);
        }
    }
    for (size_t j = 0; j < model->columns.size; ++j)
        scaling->columns[j] = balance(smallest[j], largest[j]);
}

bool slp_scale(const Model *model, Arena *arena, Model *scaled, Scaling *scaling) {
    const size_t n = model->columns.size;
    scaling->rows = TAKE(arena, double, model->rows.size);
    scaling->columns = TAKE(arena, double, n);
    double *smallest = TAKE(arena, double, n), *largest = TAKE(arena, double, n);
    if (slp_failed(arena->budget))
        return false;
    slp_model_clear(scaled);
    for (size_t j = 0; j < n; ++j) {
        scaling->columns[j] = 1;
        slp_model_add_column(scaled, 0, 0, 0);
    }
    for (size_t pass = 0; pass < PASSES; ++pass)
        scale_once(model, scaling, smallest, largest);
    for (size_t i = 0; i < model->rows.size; ++i) {
        const Row *row = &model->rows.at[i];
        for (size_t k = row->first; k < row->end; ++k) {
            const Term term = model->terms.at[k];
            slp_model_add_term(scaled, term.column,
                               term.value * scaling->rows[i] * scaling->columns[term.column]);
        }
        slp_model_end_row(scaled, row->lower * scaling->rows[i], row->upper * scaling->rows[i]);
    }
    return !slp_failed(arena->budget);
}
