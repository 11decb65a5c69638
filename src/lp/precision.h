/* The two precisions of a tableau's entries. Single precision halves the memory and doubles the
 * entries in a vector instruction. Its seven digits are enough for the small whole numbers of a
 * puzzle, whose results are checked exactly. Bounds, values and costs are always doubles. */
#ifndef SUDOLP_LP_PRECISION_H
#define SUDOLP_LP_PRECISION_H

#include <stddef.h>

typedef enum {
    PRECISION_DOUBLE,
    PRECISION_SINGLE,
    PRECISIONS
} Precision;

/* An array of doubles or of floats. Long loops over one belong in the kernels. */
typedef void Entries;

static inline size_t slp_entry_size(Precision precision) {
    return precision == PRECISION_SINGLE ? sizeof(float) : sizeof(double);
}

static inline Entries *slp_entries_from(Precision precision, Entries *entries, size_t k) {
    return (unsigned char *)entries + k * slp_entry_size(precision);
}

static inline double slp_get(Precision precision, const Entries *entries, size_t k) {
    return precision == PRECISION_SINGLE ? (double)((const float *)entries)[k]
                                         : ((const double *)entries)[k];
}

static inline void slp_set(Precision precision, Entries *entries, size_t k, double value) {
    if (precision == PRECISION_SINGLE)
        ((float *)entries)[k] = (float)value;
    else
        ((double *)entries)[k] = value;
}

#endif
