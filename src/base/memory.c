#include "base/memory.h"

#include "base/numbers.h"

#include <stdlib.h>
#include <string.h>

enum {
    ALIGNMENT = 64,
    SMALLEST_CHUNK = 256 << 10,
    LARGEST_SHARED_CHUNK = 16 << 20
};

enum {
    WORK_BETWEEN_POLLS = 1 << 20 /* about a millisecond */
};

struct Chunk {
    Chunk *next;
    unsigned char *bytes; /* aligned, just past this header */
    size_t size;
};

enum {
    CHUNK_OVERHEAD = sizeof(Chunk) + ALIGNMENT
};

Budget slp_remainder(const Budget *budget) {
    Budget remainder = {.stop = budget->stop, .stop_context = budget->stop_context};
    if (budget->limit != 0)
        remainder.limit = budget->used < budget->limit ? budget->limit - budget->used : 1;
    return remainder;
}

bool slp_count_work(Budget *budget, uint64_t work) {
    budget->work += work;
    if (budget->work >= WORK_BETWEEN_POLLS && !slp_failed(budget)) {
        if (budget->stop != NULL && budget->stop(budget->stop_context))
            budget->state = MEMORY_STOPPED;
        budget->work = 0;
    }
    return !slp_failed(budget);
}

static void *resize(Budget *budget, void *items, size_t old_bytes, size_t bytes) {
    if (slp_failed(budget))
        return NULL;
    if (budget->limit != 0 && budget->used - old_bytes + bytes > budget->limit) {
        budget->state = MEMORY_OVER_LIMIT;
        return NULL;
    }
    void *moved = realloc(items, bytes);
    if (moved == NULL)
        budget->state = MEMORY_EXHAUSTED;
    else
        budget->used += bytes - old_bytes;
    return moved;
}

/* Counts a request as work, and refuses one so large that sums of sizes could overflow. */
static bool admit(Budget *budget, size_t count, size_t item_size) {
    if ((double)count * (double)item_size <= (double)(SIZE_MAX / 4))
        return slp_count_work(budget, count * item_size / sizeof(uint32_t));
    budget->state = budget->limit != 0 ? MEMORY_OVER_LIMIT : MEMORY_EXHAUSTED;
    return false;
}

void *slp_grow(Budget *budget, void *items, size_t *capacity, size_t count, size_t item_size) {
    if (!admit(budget, count, item_size))
        return items;
    size_t wanted = *capacity + *capacity / 2 + 16;
    if (wanted < count)
        wanted = count;
    void *moved = resize(budget, items, *capacity * item_size, wanted * item_size);
    if (moved == NULL)
        return items;
    *capacity = wanted;
    return moved;
}

void slp_release(Budget *budget, void *items, size_t bytes) {
    budget->used -= bytes;
    free(items);
}

static void free_chunks(Budget *budget, Chunk **link) {
    while (*link != NULL) {
        Chunk *chunk = *link;
        *link = chunk->next;
        slp_release(budget, chunk, chunk->size + CHUNK_OVERHEAD);
    }
}

/* Pages cost time only when first touched, so a roomy chunk that is kept beats a tight one that
 * must be replaced. It grows with the request and the memory in use, within a share of the limit.
 */
static size_t chunk_size(const Budget *budget, size_t bytes) {
    const size_t most =
        slp_min_size(LARGEST_SHARED_CHUNK, budget->limit != 0 ? budget->limit / 16 : SIZE_MAX);
    const size_t roomy = slp_max_size(budget->used / 2, slp_min_size(bytes, most) * 32);
    return slp_max_size(bytes, slp_max_size(slp_min_size(roomy, most), SMALLEST_CHUNK));
}

/* Moves on to a chunk of at least `bytes`: the next spare one if that is large enough. */
static bool advance(Arena *arena, size_t bytes) {
    Chunk **link = arena->top.chunk != NULL ? &arena->top.chunk->next : &arena->first;
    if (*link == NULL || (*link)->size < bytes) {
        free_chunks(arena->budget, link);
        const size_t size = chunk_size(arena->budget, bytes);
        Chunk *chunk = resize(arena->budget, NULL, 0, size + CHUNK_OVERHEAD);
        if (chunk == NULL)
            return false;
        unsigned char *start = (unsigned char *)(chunk + 1);
        *chunk = (Chunk){NULL, start + (ALIGNMENT - (uintptr_t)start % ALIGNMENT), size};
        *link = chunk;
    }
    arena->top = (Mark){*link, 0};
    return true;
}

void *slp_take(Arena *arena, size_t count, size_t item_size) {
    if (slp_failed(arena->budget) || !admit(arena->budget, count, item_size))
        return NULL;
    const size_t bytes = (count * item_size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    const bool fits =
        arena->top.chunk != NULL && arena->top.offset + bytes <= arena->top.chunk->size;
    if (!fits && !advance(arena, bytes))
        return NULL;
    void *items = arena->top.chunk->bytes + arena->top.offset;
    arena->top.offset += bytes;
    return items;
}

void *slp_take_zeroed(Arena *arena, size_t count, size_t item_size) {
    void *items = slp_take(arena, count, item_size);
    return items != NULL ? memset(items, 0, count * item_size) : NULL;
}

void slp_arena_free(Arena *arena) {
    free_chunks(arena->budget, &arena->first);
    arena->top = (Mark){NULL, 0};
}
