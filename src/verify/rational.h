/* Exact fractions of 64-bit integers.
 *
 * A result that does not fit sets `*overflow`, which stays set, and comes back as some valid
 * number. So code does its sums and then asks once. */
#ifndef SUDOLP_VERIFY_RATIONAL_H
#define SUDOLP_VERIFY_RATIONAL_H

#include <stdbool.h>
#include <stdint.h>

/* In lowest terms, with bottom > 0. `top` is never INT64_MIN, so it can always be negated. */
typedef struct {
    int64_t top, bottom;
} Rational;

static inline Rational slp_whole(int64_t value) {
    return (Rational){value, 1};
}

static inline int slp_sign(Rational a) {
    return (a.top > 0) - (a.top < 0);
}

static inline bool slp_equal(Rational a, Rational b) {
    return a.top == b.top && a.bottom == b.bottom;
}

Rational slp_sum(Rational a, Rational b, bool *overflow);
Rational slp_product(Rational a, Rational b, bool *overflow);

/* The sign of a - b. */
int slp_compare(Rational a, Rational b, bool *overflow);

/* Up if `direction` is 1, down if it is -1, and unchanged if it is 0. */
Rational slp_round(Rational a, int direction);

/* Reads the whole of a text such as -3, 2/7 or 0.25. False if it is none of those. */
bool slp_parse_rational(const char *text, Rational *value, bool *overflow);

#endif
