/* Small arithmetic that the C99 library lacks, or has only as a call. */
#ifndef SUDOLP_BASE_NUMBERS_H
#define SUDOLP_BASE_NUMBERS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define LENGTH(array) (sizeof(array) / sizeof *(array))

/* No row, column, cell or position. */
#define NONE SIZE_MAX

static inline double slp_max(double a, double b) {
    return a > b ? a : b;
}

static inline double slp_min(double a, double b) {
    return a < b ? a : b;
}

static inline size_t slp_max_size(size_t a, size_t b) {
    return a > b ? a : b;
}

static inline size_t slp_min_size(size_t a, size_t b) {
    return a < b ? a : b;
}

static inline uint64_t slp_bit(size_t position) {
    return UINT64_C(1) << (position & 63);
}

/* The lowest `count` bits, from 1 to 64. */
static inline uint64_t slp_low_bits(size_t count) {
    return UINT64_MAX >> ((64 - count) & 63);
}

static inline bool slp_at_most_one_bit(uint64_t bits) {
    return (bits & (bits - 1)) == 0;
}

static inline size_t slp_count_bits(uint64_t bits) {
    size_t count = 0;
    for (; bits != 0; bits &= bits - 1)
        ++count;
    return count;
}

/* The position of the lowest bit that is set. There must be one. */
static inline size_t slp_lowest_bit(uint64_t bits) {
#if defined(__GNUC__) && !defined(SUDOLP_ISO_C)
    return (size_t)__builtin_ctzll(bits);
#else
    return slp_count_bits((bits - 1) & ~bits);
#endif
}

#endif
