/* Sets of rows that lie within as many others. Two families of n rows share n^2 variables, one for
 * each pair of an inner row and an outer row. If the live variables of k inner rows all lie in k
 * outer rows, the difference of the two sums shows that the rest of those outer rows is 0. */
#ifndef SUDOLP_FORMULATION_MATCHING_H
#define SUDOLP_FORMULATION_MATCHING_H

#include "puzzle/puzzle.h"

/* Each a set of rows of its family, as bits. */
typedef struct {
    uint64_t inner, outer;
} RowSets;

/* `live[a]` holds the outer rows in which inner row a has a live variable. For each outer row b,
 * sets[b] gets the smallest two sets of one size that include b. If instead some inner rows lie
 * within fewer outer ones, the result is false and sets[0] holds those. */
bool slp_find_row_sets(size_t n, const uint64_t *live, RowSets *sets);

#endif
