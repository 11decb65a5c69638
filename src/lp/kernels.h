/* The inner loops of the simplex, compiled once for each precision and instruction set.
 *
 * Every length is a multiple of LANES, so no loop has a remainder. Sums run in a fixed order and
 * nothing is fused, so all instruction sets give the same bits. Kernels never allocate. */
#ifndef SUDOLP_LP_KERNELS_H
#define SUDOLP_LP_KERNELS_H

#include "lp/model.h"
#include "lp/precision.h"

enum {
    LANES = 8,
    STRIP = 4 * LANES,
    SWEEP_DEPTH = 8, /* pivots that one pass over a column applies */
    MAX_DEFERRED = 4 * SWEEP_DEPTH
};

static inline size_t slp_padded(size_t length) {
    return (length + LANES - 1) / LANES * LANES;
}

/* One pivot's work on the tableau. */
typedef struct {
    Entries *entries; /* column j starts at entries[j * stride] */
    size_t stride, length;
    const Index *columns; /* [count] the columns to update */
    size_t count;
    const double *pivot_row; /* by column */
    const Entries *eta;      /* [length] */
    Entries *products;       /* [length] each old row times the pivot row is added */
} Elimination;

/* The work of several pivots, done in one sweep over the tableau. */
typedef struct {
    Entries *entries;
    size_t stride, length, columns;
    size_t count;               /* from 1 to MAX_DEFERRED */
    const Entries *const *etas; /* [count][length] */
    const Entries *const *rows; /* [count][columns] the pivot rows */
    Entries *norms;             /* [length] out: the squared length of each new row */
} Sweep;

typedef struct {
    const char *name;
    /* column j -= pivot_row[j] * eta, for the listed columns */
    void (*eliminate)(const Elimination *work);
    /* The same in the listed rows only. */
    void (*eliminate_sparse)(const Elimination *work, const Index *rows, size_t count);
    /* column j -= the sum over t of rows[t][j] * etas[t], for every column */
    void (*sweep)(const Sweep *work);
    /* target[k] = source[k * stride], for any count. The target is padded with zeros. */
    void (*gather)(Entries *target, const Entries *source, size_t stride, size_t count);
    /* target = source */
    void (*read)(double *target, const Entries *source, size_t length);
    /* target -= the sum over t of factors[t] * sources[t] */
    void (*subtract)(Entries *target, const Entries *const *sources, const double *factors,
                     size_t count, size_t length);
    /* target += factor * source */
    void (*add_scaled)(double *target, const Entries *source, double factor, size_t length);
    /* target += factor * source^2 */
    void (*add_squares)(double *target, const Entries *source, double factor, size_t length);
    /* target += factor * a * b */
    void (*add_products)(double *target, const Entries *a, const Entries *b, double factor,
                         size_t length);
    /* eta = inverse * column, and norms += growth * column^2 */
    void (*make_eta)(Entries *eta, double *norms, const Entries *column, double inverse,
                     double growth, size_t length);
    double (*dot)(const double *a, const Entries *b, size_t length);
    /* The i with the largest violation^2 / (1 + norm). NONE if all are within the tolerance. */
    size_t (*best_row)(const double *values, const double *lower, const double *upper,
                       const double *norms, double tolerance, size_t length);
    /* The j with the largest |row| * (1 + weight * estimate), of those where |row| is above the
     * tolerance and sign * direction * row is not below 0. NONE if there is none. */
    size_t (*best_column)(const double *row, const double *direction, const float *estimates,
                          double weight, double sign, double tolerance, size_t length);
    /* For each i in [first, end): strip[i] = the sum over terms[start[i] .. start[i + 1]) of value
     * * strip[column], where each item of `strip` is STRIP numbers wide. */
    void (*substitute)(Entries *strip, const Term *terms, const Index *start, size_t first,
                       size_t end);
} Kernels;

/* The versions that this processor runs, best first; NULL past the last. */
const Kernels *slp_kernels(Precision precision, size_t rank);

#endif
