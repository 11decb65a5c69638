/* A VIPR certificate that a whole program has no 0/1 point.
 *
 * Each derived constraint is a clause: one of some literals is true. It is made by adding up
 * earlier constraints into a sum g'x >= b that fails when all those literals are false. Bounds then
 * cancel the other variables and bring the literals to one weight, and a division rounds up. */
#ifndef SUDOLP_PROOF_CERTIFICATE_H
#define SUDOLP_PROOF_CERTIFICATE_H

#include "base/writer.h"
#include "formulation/program.h"
#include "inference/literal.h"

/* Numbers with an index, most of them 0. */
typedef struct {
    VECTOR(int64_t) values;
    VECTOR(Index) used; /* may list an index twice, or one that is back at 0 */
} SparseVector;

/* Columns, rows and literals are the whole program's. Each function records a lack of memory in the
 * budget, and then does nothing. */
typedef struct {
    Budget budget;
    Arena arena;
    Program whole;
    Index *row_index; /* [rows + 1] the first constraint of each row; a range has two */
    Index *unit;      /* [columns] the constraint that fixes each one that is not open */
    uint8_t *values;  /* [columns] of Value: what has been derived outright */

    VECTOR(char) text; /* the derivations; their number must come before them in the file */
    Writer writer;     /* into `text` */
    size_t constraints;
    bool refuted; /* the last derivation is 0 >= 1 */
    bool faulty;  /* a sum did not give its clause */

    SparseVector coefficients, multipliers; /* the sum: by column, and by constraint */
    int64_t bound;
} Certificate;

bool slp_certificate_init(Certificate *certificate, const Shape *shape, const sudolp_puzzle *puzzle,
                          size_t memory_limit);
void slp_certificate_free(Certificate *certificate);

/* These add to the sum. A negative weight takes a row's upper bound, and a positive its lower. */
void slp_add_whole_row(Certificate *certificate, size_t row, int64_t weight);
/* `weight` times an earlier constraint; then its terms, as the left side of a >= ; then its bound.
 */
void slp_cite(Certificate *certificate, size_t constraint, int64_t weight, int64_t bound);
void slp_add_term(Certificate *certificate, size_t column, int64_t value);

/* Derives a clause from the sum, and empties the sum. Gives the clause's constraint. */
size_t slp_conclude(Certificate *certificate, const Literal *clause, size_t size);
void slp_conclude_unit(Certificate *certificate, Literal literal);

/* Derives `sign` times a row as a >=, without the columns that `values` fixes. The sum is kept. */
size_t slp_derive_reduced_row(Certificate *certificate, size_t row, int sign,
                              const uint8_t *values);

/* Column j has the constraints 2j, x >= 0, and 2j + 1, x <= 1. */
static inline size_t slp_bound_index(size_t column, bool upper) {
    return 2 * column + upper;
}

#endif
