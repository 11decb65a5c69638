/* A value for one 0/1 variable. */
#ifndef SUDOLP_INFERENCE_LITERAL_H
#define SUDOLP_INFERENCE_LITERAL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* "Variable v is 1" is 2v, and "variable v is 0" is 2v + 1. */
typedef uint32_t Literal;

static inline Literal slp_literal(size_t variable, bool one) {
    return (Literal)(2 * variable + !one);
}

static inline size_t slp_variable_of(Literal literal) {
    return literal >> 1;
}

static inline bool slp_says_one(Literal literal) {
    return (literal & 1) == 0;
}

static inline Literal slp_negate(Literal literal) {
    return literal ^ 1;
}

#endif
