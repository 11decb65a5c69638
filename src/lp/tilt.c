/* The nearest point of a'x = b, by relative entropy, is x[j] * exp(t * a[j]) for some t. Where all
 * a[j] are 1 that is Sinkhorn's division. Otherwise one step of Newton's method stands in for t,
 * and 1 + t * a[j] for the exponential. */
#include "lp/tilt.h"

#include "base/tuning.h"

#include <math.h>

typedef struct {
    double sum, slope, largest; /* a'x, its derivative by t, and the largest |a[j]| */
} Moments;

static Moments moments_of(const Simplex *simplex, const Row *row, const float *x) {
    Moments moments = {0, (double)LEAST_ESTIMATE, 1};
    for (size_t k = row->first; k < row->end; ++k) {
        const Term term = simplex->model->terms.at[k];
        if (slp_is_fixed(simplex, term.column)) {
            moments.sum += term.value * simplex->lower[term.column];
            continue;
        }
        const double part = term.value * (double)x[term.column];
        moments.sum += part;
        moments.slope += term.value * part;
        moments.largest = slp_max(moments.largest, fabs(term.value));
    }
    return moments;
}

void slp_tilt_to_row(const Simplex *simplex, size_t row, float *x) {
    const Row *own = &simplex->model->rows.at[row];
    const Moments moments = moments_of(simplex, own, x);
    const double gap = slp_min(own->upper, slp_max(own->lower, moments.sum)) - moments.sum;
    const double limit = LARGEST_TILT / moments.largest;
    const double tilt = slp_max(-limit, slp_min(limit, TILT_STEP * gap / moments.slope));
    for (size_t k = own->first; k < own->end && gap != 0; ++k)
        x[simplex->model->terms.at[k].column] *=
            (float)(1 + tilt * simplex->model->terms.at[k].value);
}

float slp_room_in_row(const Simplex *simplex, size_t row, const float *x) {
    const Row *own = &simplex->model->rows.at[row];
    const double sum = moments_of(simplex, own, x).sum;
    return (float)slp_max(0, slp_min(1, slp_min(own->upper - sum, sum - own->lower)));
}
