/* Every tolerance of the simplex. They assume entries near 1, which scaling sees to. */
#ifndef SUDOLP_LP_TOLERANCES_H
#define SUDOLP_LP_TOLERANCES_H

/* How far a basic variable may lie outside its bounds. */
#define PRIMAL_TOLERANCE 1e-7

/* How far a reduced cost may have the wrong sign at an optimum. */
#define DUAL_TOLERANCE 1e-7

/* The smallest entry to pivot on. */
#define PIVOT_TOLERANCE 1e-7

/* An entry below this is the rounding error of a zero. */
#define ZERO_TOLERANCE 1e-11

/* The relative error that a verdict may show when it is checked against the original rows. */
#define CHECK_TOLERANCE 1e-6

/* The size of the random shifts, of costs and of bounds, that break ties in the ratio tests. */
#define PERTURBATION 1e-5

/* A crash pivot is at least this share of the largest entry in its row. */
#define CRASH_PIVOT_SHARE 0.1

/* Substitution along a chain of crash pivots can double the entries at each link. A chain ends
 * where the squared length of a tableau row is expected to pass this. */
#define CRASH_GROWTH_LIMIT 1e4

/* A row of squared length below this may be all zero, and is worth reading to find out. */
#define SHORT_ROW 1e-4

#endif
