#include "lp/kernels.h"

#include <math.h>
#include <string.h>

#define KERNEL(name) name##_portable
#define KERNEL_NAME "portable"
#define KERNEL_TARGET
#include "lp/kernel_loops.h"

#if defined(__GNUC__) && defined(__x86_64__) && !defined(SUDOLP_ISO_C) && !defined(_WIN32)
/* Not on Windows, where GCC does not align the stack for wide vectors. */

#define KERNEL(name) name##_avx2
#define KERNEL_NAME "avx2"
#define KERNEL_TARGET __attribute__((target("avx2")))
#include "lp/kernel_loops.h"

#define KERNEL(name) name##_avx512
#define KERNEL_NAME "avx512"
#define KERNEL_TARGET __attribute__((target("avx512f")))
#include "lp/kernel_loops.h"

const Kernels *slp_kernels(size_t rank) {
    const Kernels *const versions[] = {&kernels_avx512, &kernels_avx2, &kernels_portable};
    const size_t best = __builtin_cpu_supports("avx512f") ? 0
                        : __builtin_cpu_supports("avx2")  ? 1
                                                          : 2;
    return best + rank < LENGTH(versions) ? versions[best + rank] : NULL;
}

#else

const Kernels *slp_kernels(size_t rank) {
    return rank == 0 ? &kernels_portable : NULL;
}

#endif
