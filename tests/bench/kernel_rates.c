/* kernel_rates ROWS COLUMNS prints, as JSON, the rate of each pivot kernel on a single-precision
 * tableau of that size, with the machine's arithmetic peak and its bandwidth over the same memory.
 */
#define _POSIX_C_SOURCE 200809L

#include "ceilings.h"
#include "clock.h"
#include "lp/kernels.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    MAX_LENGTH = 16384,
    CACHE_LINE = 64,
    TRIALS = 10,
    /* For each entry: a multiply and an add for each pivot, and another pair for the row norms. */
    ELIMINATE_FLOPS = 2 + 2,
    SWEEP_FLOPS = 2 * SWEEP_DEPTH + 2
};

static const double TRIAL_SECONDS = 0.02;

typedef struct {
    const Kernels *kernels;
    const Ceilings *ceilings;
    size_t size; /* entries in the tableau */
    Elimination elimination;
    Sweep sweep;
} Rig;

/* Does some work, and returns how much. */
typedef double Task(const Rig *rig);

static double run_eliminate(const Rig *rig) {
    rig->kernels->eliminate(&rig->elimination);
    return ELIMINATE_FLOPS * (double)rig->size;
}

static double run_sweep(const Rig *rig) {
    rig->kernels->sweep(&rig->sweep);
    return SWEEP_FLOPS * (double)rig->size;
}

static double run_compute(const Rig *rig) {
    return 2 * rig->ceilings->compute(); /* a vector holds twice as many floats as doubles */
}

static double run_stream(const Rig *rig) {
    return rig->ceilings->stream(rig->sweep.entries, rig->size * sizeof(float) / sizeof(double));
}

/* Work per second, in the best trial. Calls double in number until the clock's cost is lost. */
static double best_rate(Task *task, const Rig *rig) {
    double best = 0;
    size_t calls = 1;
    for (size_t trial = 0; trial < TRIALS;) {
        const double start = wall_seconds();
        double work = 0;
        for (size_t call = 0; call < calls; ++call)
            work += task(rig);
        const double seconds = wall_seconds() - start;
        if (seconds < TRIAL_SECONDS) {
            calls *= 2;
        } else {
            best = slp_max(best, work / seconds);
            ++trial;
        }
    }
    return best;
}

static void report(const Rig *rig) {
    const struct {
        const char *name;
        Task *task;
        double flops;
    } kernels[] = {{"eliminate", run_eliminate, ELIMINATE_FLOPS},
                   {"sweep", run_sweep, SWEEP_FLOPS}};
    double rates[LENGTH(kernels)];
    for (size_t k = 0; k < LENGTH(kernels); ++k)
        rates[k] = best_rate(kernels[k].task, rig);
    /* The stream comes last, as it leaves no valid floats behind. */
    const double peak = best_rate(run_compute, rig), bandwidth = best_rate(run_stream, rig);
    for (size_t k = 0; k < LENGTH(kernels); ++k)
        printf("%s\"%s, %s\": {\"flops\": %g, \"flops_per_byte\": %g, \"peak_flops\": %g, "
               "\"bandwidth\": %g}",
               k == 0 ? "{" : ",\n", kernels[k].name, rig->kernels->name, rates[k],
               kernels[k].flops / (2 * sizeof(float)), peak, bandwidth);
    puts("}");
}

/* `memory` holds the tableau, then the row norms, the etas and the pivot rows. */
static void measure(Rig *rig, float *memory, size_t rows, size_t columns) {
    static Index every_column[MAX_LENGTH];
    static const Entries *etas[SWEEP_DEPTH], *deferred_rows[SWEEP_DEPTH];
    static double pivot_row[MAX_LENGTH];
    float *norms = memory + rows * columns;
    const float *pivot_rows = norms + (1 + SWEEP_DEPTH) * rows;
    for (size_t j = 0; j < columns; ++j) {
        every_column[j] = (Index)j;
        pivot_row[j] = pivot_rows[j];
    }
    for (size_t t = 0; t < SWEEP_DEPTH; ++t) {
        etas[t] = norms + (1 + t) * rows;
        deferred_rows[t] = pivot_rows + t * columns;
    }
    rig->size = rows * columns;
    rig->elimination = (Elimination){.entries = memory,
                                     .stride = rows,
                                     .length = rows,
                                     .columns = every_column,
                                     .count = columns,
                                     .pivot_row = pivot_row,
                                     .eta = etas[0],
                                     .products = norms};
    rig->sweep = (Sweep){.entries = memory,
                         .stride = rows,
                         .length = rows,
                         .columns = columns,
                         .count = SWEEP_DEPTH,
                         .etas = etas,
                         .rows = deferred_rows,
                         .norms = norms};
    report(rig);
}

static int fail(const char *message) {
    (void)fprintf(stderr, "kernel_rates: %s\n", message);
    return EXIT_FAILURE;
}

int main(int argc, char **argv) {
    const size_t rows = argc == 3 ? strtoul(argv[1], NULL, 10) : 0;
    const size_t columns = argc == 3 ? strtoul(argv[2], NULL, 10) : 0;
    if (rows == 0 || rows % LANES != 0 || rows > MAX_LENGTH || columns == 0 || columns > MAX_LENGTH)
        return fail("give the tableau's rows, a multiple of 8, and its columns");
    Rig rig = {.kernels = slp_kernels(PRECISION_SINGLE, 0)};
    rig.ceilings = find_ceilings(rig.kernels->name);
    if (!rig.ceilings)
        return fail("ceilings.c has no loops for this instruction set");
    const size_t count = rows * columns + rows + SWEEP_DEPTH * (rows + columns);
    void *block = NULL;
    if (posix_memalign(&block, CACHE_LINE, count * sizeof(float)) != 0)
        return fail("out of memory");
    float *memory = block;
    for (size_t i = 0; i < count; ++i)
        memory[i] = 1 / (float)(2 + i % 7);
    measure(&rig, memory, rows, columns);
    free(block);
    return EXIT_SUCCESS;
}
