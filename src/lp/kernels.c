#include "lp/kernels.h"

#include <math.h>
#include <string.h>

#if defined(__GNUC__) && !defined(SUDOLP_ISO_C)
#define KERNEL_INLINE __attribute__((always_inline)) inline
#else
#define KERNEL_INLINE inline
#endif

/* Scores are not negative, so their bit patterns order as they do, and the largest is found in
 * integers: a compiler may not reorder a floating-point maximum. The lower half of the bits makes
 * way for the place, so that of two scores that agree to six digits the first wins. */
static KERNEL_INLINE int64_t enter(int64_t best, double score, size_t place) {
    int64_t bits = 0;
    memcpy(&bits, &score, sizeof bits);
    bits = (bits | UINT32_MAX) - (int64_t)place;
    return bits > best ? bits : best;
}

static KERNEL_INLINE size_t winner(int64_t best) {
    return best > UINT32_MAX ? (size_t)(UINT32_MAX - (best & UINT32_MAX)) : NONE;
}

#define KERNEL_NAME "portable"
#define KERNEL_TARGET
#define ENTRY double
#define KERNEL(name) name##_portable_double
#include "lp/kernel_loops.h"
#define ENTRY float
#define KERNEL(name) name##_portable_single
#include "lp/kernel_loops.h"
#undef KERNEL_NAME
#undef KERNEL_TARGET

#if defined(__GNUC__) && defined(__x86_64__) && !defined(SUDOLP_ISO_C) && !defined(_WIN32)
/* Not on Windows, where GCC does not align the stack for wide vectors. */

#define KERNEL_NAME "avx2"
#define KERNEL_TARGET __attribute__((target("avx2")))
#define ENTRY double
#define KERNEL(name) name##_avx2_double
#include "lp/kernel_loops.h"
#define ENTRY float
#define KERNEL(name) name##_avx2_single
#include "lp/kernel_loops.h"
#undef KERNEL_NAME
#undef KERNEL_TARGET

#define KERNEL_NAME "avx512"
#define KERNEL_TARGET __attribute__((target("avx512f")))
#define ENTRY double
#define KERNEL(name) name##_avx512_double
#include "lp/kernel_loops.h"
#define ENTRY float
#define KERNEL(name) name##_avx512_single
#include "lp/kernel_loops.h"

const Kernels *slp_kernels(Precision precision, size_t rank) {
    static const Kernels *const versions[][PRECISIONS] = {
        {&kernels_avx512_double, &kernels_avx512_single},
        {&kernels_avx2_double, &kernels_avx2_single},
        {&kernels_portable_double, &kernels_portable_single}};
    const size_t best = __builtin_cpu_supports("avx512f") ? 0
                        : __builtin_cpu_supports("avx2")  ? 1
                                                          : 2;
    return best + rank < LENGTH(versions) ? versions[best + rank][precision] : NULL;
}

#else

const Kernels *slp_kernels(Precision precision, size_t rank) {
    static const Kernels *const versions[] = {&kernels_portable_double, &kernels_portable_single};
    return rank == 0 ? versions[precision] : NULL;
}

#endif
