#include "cli/batch/name_counts.h"

#include <stdbool.h>
#include <stdlib.h>

typedef struct NameCount {
    uint64_t hash, count; /* a free slot has no count */
} NameCount;

/* FNV-1a */
static uint64_t hash_name(const char *name) {
    uint64_t hash = UINT64_C(0xCBF29CE484222325);
    for (; *name != '\0'; ++name)
        hash = (hash ^ (unsigned char)*name) * UINT64_C(0x100000001B3);
    return hash;
}

/* At least half of the slots are free, so the search ends. */
static NameCount *find_slot(NameCount *slots, size_t capacity, uint64_t hash) {
    size_t k = (size_t)(hash % capacity);
    while (slots[k].count != 0 && slots[k].hash != hash)
        k = (k + 1) % capacity;
    return &slots[k];
}

static bool grow(NameCounts *counts) {
    const size_t capacity = 2 * counts->capacity + 63;
    NameCount *slots = calloc(capacity, sizeof *slots);
    if (slots == NULL)
        return false;
    for (size_t k = 0; k < counts->capacity; ++k)
        if (counts->slots[k].count != 0)
            *find_slot(slots, capacity, counts->slots[k].hash) = counts->slots[k];
    free(counts->slots);
    counts->slots = slots;
    counts->capacity = capacity;
    return true;
}

uint64_t name_counts_add(NameCounts *counts, const char *name) {
    if (counts->used >= counts->capacity / 2 && !grow(counts))
        return 0;
    const uint64_t hash = hash_name(name);
    NameCount *slot = find_slot(counts->slots, counts->capacity, hash);
    counts->used += slot->count == 0;
    slot->hash = hash;
    return ++slot->count;
}

void name_counts_free(NameCounts *counts) {
    free(counts->slots);
    *counts = (NameCounts){0};
}
