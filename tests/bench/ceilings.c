#include "ceilings.h"

#include <string.h>

enum {
    CHAINS = 7, /* of each operation: enough to hide its latency, and 16 registers hold them */
    STEPS = 100000,
    STREAMS = 4
};

/* Volatile, so that the compiler can neither work the loops out nor drop them. */
static volatile double opaque_one = 1, sink;

#define LOOP(name) name##_portable
#define LOOP_TARGET
#define VECTOR_BYTES 16
#include "ceiling_loops.h"

#ifdef __x86_64__
#define LOOP(name) name##_avx2
#define LOOP_TARGET __attribute__((target("avx2")))
#define VECTOR_BYTES 32
#include "ceiling_loops.h"

#define LOOP(name) name##_avx512
#define LOOP_TARGET __attribute__((target("avx512f")))
#define VECTOR_BYTES 64
#include "ceiling_loops.h"
#endif

const Ceilings *find_ceilings(const char *name) {
    static const Ceilings versions[] = {
        {"portable", compute_portable, stream_portable},
#ifdef __x86_64__
        {"avx2", compute_avx2, stream_avx2},
        {"avx512", compute_avx512, stream_avx512},
#endif
    };
    for (size_t i = 0; i < sizeof versions / sizeof *versions; ++i)
        if (strcmp(versions[i].name, name) == 0)
            return &versions[i];
    return NULL;
}
