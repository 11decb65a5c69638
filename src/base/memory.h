/* Working memory, counted against a limit, and work, counted between polls of a stop function.
 *
 * A failure sticks to the budget, so code takes all the arrays it needs and then asks once. A stop
 * is one more such failure, and taking memory counts as work. So a pass over fresh arrays needs no
 * poll of its own, and only a loop that goes over them many times must call slp_count_work. */
#ifndef SUDOLP_BASE_MEMORY_H
#define SUDOLP_BASE_MEMORY_H

#include "sudolp/common.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef enum {
    MEMORY_OK,
    MEMORY_OVER_LIMIT,
    MEMORY_EXHAUSTED,
    MEMORY_STOPPED /* no more is given, since the stop function has said so */
} MemoryState;

/* All zero is a valid budget with no limit. */
typedef struct {
    size_t used;
    size_t limit; /* bytes; 0 for none */
    MemoryState state;
    sudolp_stop_fn *stop; /* or NULL */
    void *stop_context;
    uint64_t work; /* roughly, words visited since `stop` was last asked */
} Budget;

static inline bool slp_failed(const Budget *budget) {
    return budget->state != MEMORY_OK;
}

/* A budget for a task on the side: what is left of this one's limit, and its stop function. */
Budget slp_remainder(const Budget *budget);

/* Asks the stop function if enough work has been done. False if the budget has failed. */
bool slp_count_work(Budget *budget, uint64_t work);

/* A growable array. All zero is empty. The macros evaluate `vector` more than once. */
#define VECTOR(Type)                                                                               \
    struct {                                                                                       \
        Type *at;                                                                                  \
        size_t size, capacity;                                                                     \
    }

#define HAS_ROOM(vector, count) ((vector).capacity >= (count) && (vector).at != NULL)

/* Makes room for `count` items in all. False if there is none; the vector is then unchanged. */
#define RESERVE(budget, vector, count)                                                             \
    (HAS_ROOM(vector, count) ||                                                                    \
     ((vector).at = slp_grow(budget, (vector).at, &(vector).capacity, count, sizeof *(vector).at), \
      HAS_ROOM(vector, count)))

#define PUSH(budget, vector, item)                                                                 \
    do {                                                                                           \
        if (RESERVE(budget, vector, (vector).size + 1))                                            \
            (vector).at[(vector).size++] = (item);                                                 \
    } while (0)

/* Copies the items of `source` into a vector that has room for them. */
#define ASSIGN(vector, source)                                                                     \
    do {                                                                                           \
        (vector).size = (source).size;                                                             \
        if ((vector).size > 0)                                                                     \
            memcpy((vector).at, (source).at, (vector).size * sizeof *(vector).at);                 \
    } while (0)

#define RELEASE(budget, vector)                                                                    \
    (slp_release(budget, (vector).at, (vector).capacity * sizeof *(vector).at),                    \
     (vector).at = NULL, (vector).size = (vector).capacity = 0)

void *slp_grow(Budget *budget, void *items, size_t *capacity, size_t count, size_t item_size);
void slp_release(Budget *budget, void *items, size_t bytes);

/* A stack allocator. Its chunks outlive a rewind, so a batch of puzzles allocates only once. */
typedef struct Chunk Chunk;

typedef struct {
    Chunk *chunk;
    size_t offset;
} Mark;

typedef struct {
    Budget *budget;
    Chunk *first;
    Mark top;
} Arena;

/* Room for `count` items, aligned to a cache line and not cleared. NULL if the budget has failed.
 */
#define TAKE(arena, Type, count) ((Type *)slp_take(arena, count, sizeof(Type)))
#define TAKE_ZEROED(arena, Type, count) ((Type *)slp_take_zeroed(arena, count, sizeof(Type)))

void *slp_take(Arena *arena, size_t count, size_t item_size);
void *slp_take_zeroed(Arena *arena, size_t count, size_t item_size);

/* Gives back everything taken since `arena->top` was `mark`. */
static inline void slp_rewind(Arena *arena, Mark mark) {
    arena->top = mark;
}

/* Gives back everything, but keeps the chunks. */
static inline void slp_arena_reset(Arena *arena) {
    arena->top = (Mark){NULL, 0};
}

void slp_arena_free(Arena *arena);

#endif
