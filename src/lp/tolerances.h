/* Every tolerance of the simplex. They assume entries, bounds and costs near 1, which scaling sees
 * to. The first three are where a solve starts; a verdict that fails its check moves them. */
#ifndef SUDOLP_LP_TOLERANCES_H
#define SUDOLP_LP_TOLERANCES_H

#include "lp/precision.h"

/* How far a basic variable may lie outside its bounds. */
#define PRIMAL_TOLERANCE 1e-7

/* How far a reduced cost may have the wrong sign at an optimum. */
#define DUAL_TOLERANCE 1e-7

/* The smallest entry to pivot on. */
#define PIVOT_TOLERANCE 1e-7

/* An entry below this is the rounding error of a zero. */
#define ZERO_TOLERANCE 1e-11

/* The errors that an optimum and a ray may show in a row or column of the original model, as a
 * share of its terms. */
#define CHECK_TOLERANCE 1e-9
#define RAY_TOLERANCE 1e-11

/* How far an unfolded point may lie outside a row. */
#define UNFOLDED_TOLERANCE 1e-6

/* The same error for a point that only guides a search, in primal tolerances. */
#define DRIFT_ALLOWED 10

/* The factor by which a failed check moves a tolerance. */
#define TOLERANCE_STEP 100

/* A bound this far from 0 most likely stands for none. A variable that rested on it would drown the
 * digits of the others, so it is left out until a point reaches it. */
#define FAR_BOUND 1e8

/* The size of the random shifts, of costs and of bounds, that break ties in the ratio tests, as a
 * multiple of the tolerance: at first, and after the true bounds have come back many times. */
#define PERTURBATION 100
#define LEAST_PERTURBATION 0.1

/* A crash pivot is at least this share of the largest entry in its row. */
#define CRASH_PIVOT_SHARE 0.1

/* Substitution along a chain of crash pivots can double the entries at each link. A chain ends
 * where the squared length of a tableau row is expected to pass this. */
#define CRASH_GROWTH_LIMIT 1e4

/* A row of squared length below this may be all zero, and is worth reading to find out. */
#define SHORT_ROW 1e-4

typedef struct {
    double primal, dual, pivot;
    double zero; /* an entry of the pivot row or column below this is not worth an update */
} Tolerances;

/* Floats carry errors of about 1e-5 after some hundred pivots, while the true entries and values of
 * a puzzle are seldom below 1e-2. The tolerances lie between the two. */
static inline Tolerances slp_first_tolerances(Precision precision) {
    static const Tolerances table[PRECISIONS] = {
        [PRECISION_DOUBLE] = {PRIMAL_TOLERANCE, DUAL_TOLERANCE, PIVOT_TOLERANCE, ZERO_TOLERANCE},
        [PRECISION_SINGLE] = {2e-3, DUAL_TOLERANCE, 2e-3, 2e-5}};
    return table[precision];
}

/* The rounding error of a zero, among numbers that are judged by `tolerance`. */
static inline double slp_noise(double tolerance) {
    return tolerance * (ZERO_TOLERANCE / PIVOT_TOLERANCE);
}

#endif
