/* Loops that do nothing but arithmetic, or nothing but move memory, so that their rates are the
 * most that a kernel could reach with the same instruction set. */
#ifndef SUDOLP_BENCH_CEILINGS_H
#define SUDOLP_BENCH_CEILINGS_H

#include <stddef.h>

typedef struct {
    const char *name; /* as in Kernels */
    /* Multiplies and adds in registers, unfused as in the kernels. Returns how many it did. */
    double (*compute)(void);
    /* Loads and stores each entry once. Returns the bytes moved. */
    double (*stream)(double *entries, size_t count);
} Ceilings;

/* NULL if there are none for that instruction set. */
const Ceilings *find_ceilings(const char *name);

#endif
