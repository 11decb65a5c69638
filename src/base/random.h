/* The SplitMix64 generator. It uses integers alone, so a seed means the same on every platform. */
#ifndef SUDOLP_BASE_RANDOM_H
#define SUDOLP_BASE_RANDOM_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

static inline uint64_t slp_random(Random *random) {
    uint64_t mixed = random->state += UINT64_C(0x9E3779B97F4A7C15);
    mixed = (mixed ^ (mixed >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
    mixed = (mixed ^ (mixed >> 27)) * UINT64_C(0x94D049BB133111EB);
    return mixed ^ (mixed >> 31);
}

/* From 0 to `bound` - 1, for a bound below 2^32. */
static inline size_t slp_random_below(Random *random, size_t bound) {
    return (size_t)(((slp_random(random) >> 32) * bound) >> 32);
}

/* In [0, 1). */
static inline double slp_random_unit(Random *random) {
    return (double)(int64_t)(slp_random(random) >> 11) * 0x1p-53;
}

#endif
