/* Counts how often each name has come up. Only a 64-bit hash stands for a name, so that a batch of
 * millions stays small. */
#ifndef SUDOLP_CLI_BATCH_NAME_COUNTS_H
#define SUDOLP_CLI_BATCH_NAME_COUNTS_H

#include <stddef.h>
#include <stdint.h>

/* All zero is empty. */
typedef struct {
    struct NameCount *slots;
    size_t used, capacity;
} NameCounts;

/* The name's count with this time included, or 0 if memory ran out. */
uint64_t name_counts_add(NameCounts *counts, const char *name);

void name_counts_free(NameCounts *counts);

#endif
