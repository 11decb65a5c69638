/* Every version of the kernels that this processor runs gives the bits of a plain reference. */
#include "lp/kernels.h"
#include "lp/tolerances.h"
#include "support/test.h"

#include <math.h>

enum {
    WIDTH = 9 * LANES, /* several vectors on every instruction set, and an odd number of them */
    LINES = 14
};

/* Whole blocks are compared, so a write past `length` shows too. */
typedef struct {
    double at[LINES][WIDTH];
} Block;

/* Runs a kernel on `actual` and its reference on `expected`, which start out equal. */
typedef void Check(const Kernels *kernels, size_t length, Block *actual, Block *expected);

static void check_versions(Check *check) {
    Random random = {1};
    for (size_t rank = 0; slp_kernels(PRECISION_DOUBLE, rank) != NULL; ++rank)
        for (size_t length = 0; length <= WIDTH; length += LANES) {
            Block actual;
            for (size_t line = 0; line < LINES; ++line)
                for (size_t i = 0; i < WIDTH; ++i)
                    actual.at[line][i] = 8 * slp_random_unit(&random) / 3 - 1;
            Block expected = actual;
            check(slp_kernels(PRECISION_DOUBLE, rank), length, &actual, &expected);
            assert_memory_equal(&actual, &expected, sizeof actual);
        }
}

static void check_vector_updates(const Kernels *kernels, size_t length, Block *actual,
                                 Block *expected) {
    const double factor = 0.3, *a = actual->at[3], *b = actual->at[4];
    kernels->add_scaled(actual->at[0], a, factor, length);
    kernels->add_squares(actual->at[1], a, factor, length);
    kernels->update_norms(actual->at[2], a, b, factor, length);
    for (size_t i = 0; i < length; ++i) {
        expected->at[0][i] += factor * a[i];
        expected->at[1][i] += factor * a[i] * a[i];
        expected->at[2][i] += a[i] * (a[i] * factor - 2 * b[i]);
    }
}

static void check_dot(const Kernels *kernels, size_t length, Block *actual, Block *expected) {
    const double *a = actual->at[1], *b = actual->at[2];
    actual->at[0][0] = kernels->dot(a, b, length);
    double sums[LANES] = {0};
    for (size_t i = 0; i < length; ++i)
        sums[i % LANES] += a[i] * b[i];
    for (size_t half = LANES / 2; half > 0; half /= 2)
        for (size_t lane = 0; lane < half; ++lane)
            sums[lane] += sums[lane + half];
    expected->at[0][0] = sums[0];
}

static void check_scores(const Kernels *kernels, size_t length, Block *actual, Block *expected) {
    const double *values = actual->at[2], *norms = actual->at[3];
    double lower[WIDTH], upper[WIDTH], best = 0;
    for (size_t i = 0; i < WIDTH; ++i) {
        lower[i] = i % 3 == 0 ? -HUGE_VAL : 0;
        upper[i] = i % 4 == 0 ? HUGE_VAL : 0.5;
        if (i % 7 == 1)
            lower[i] = upper[i] = values[i] + PRIMAL_TOLERANCE / 2;
    }
    actual->at[1][0] =
        kernels->score_rows(actual->at[0], values, lower, upper, norms, PRIMAL_TOLERANCE, length);
    for (size_t i = 0; i < length; ++i) {
        const double violation = fmax(lower[i] - values[i], values[i] - upper[i]);
        expected->at[0][i] =
            violation > PRIMAL_TOLERANCE ? violation * violation / (1 + fabs(norms[i])) : 0;
        best = fmax(best, expected->at[0][i]);
    }
    expected->at[1][0] = best;
}

/* The products are summed four columns at a time, in pairs, and then singly. */
static void eliminate_plainly(const Elimination *work) {
    for (size_t i = 0; i < work->length; ++i) {
        double terms[LINES] = {0}, sum = ((double *)work->products)[i];
        for (size_t k = 0; k < work->count; ++k) {
            const size_t j = work->columns[k];
            terms[k] = work->pivot_row[j] * ((double *)work->entries)[j * work->stride + i];
            ((double *)work->entries)[j * work->stride + i] -=
                work->pivot_row[j] * ((const double *)work->eta)[i];
        }
        size_t k = 0;
        for (; k + 4 <= work->count; k += 4)
            sum += (terms[k] + terms[k + 1]) + (terms[k + 2] + terms[k + 3]);
        for (; k < work->count; ++k)
            sum += terms[k];
        ((double *)work->products)[i] = sum;
    }
}

static Elimination elimination(Block *block, size_t length, size_t count) {
    static const Index columns[] = {0, 1, 3, 4, 5, 6, 8, 9, 10};
    return (Elimination){.entries = (double *)block,
                         .stride = WIDTH,
                         .length = length,
                         .columns = columns,
                         .count = count,
                         .pivot_row = block->at[11],
                         .eta = block->at[12],
                         .products = block->at[13]};
}

static void check_elimination(const Kernels *kernels, size_t length, Block *actual,
                              Block *expected) {
    for (size_t count = 0; count <= 9; ++count) {
        const Elimination fast = elimination(actual, length, count);
        const Elimination plain = elimination(expected, length, count);
        kernels->eliminate(&fast);
        eliminate_plainly(&plain);
        assert_memory_equal(fast.products, plain.products, WIDTH * sizeof(double));
    }
}

/* Seven columns, so that some fall outside a block of four, and up to two passes and a bit. */
static void check_sweep(const Kernels *kernels, size_t length, Block *actual, Block *expected) {
    enum {
        COLUMNS = 7,
        MOST = 2 * SWEEP_DEPTH + 1
    };
    const Entries *etas[MOST];
    const double *rows = actual->at[11];
    for (size_t t = 0; t < MOST; ++t)
        etas[t] = actual->at[7 + t % 4];
    for (size_t count = 1; count <= MOST; count += 4) {
        const Sweep work = {actual->at[0], WIDTH, length, COLUMNS,       count,
                            etas,          rows,  3,      actual->at[13]};
        kernels->sweep(&work);
        for (size_t i = 0; i < length; ++i) {
            double squares[COLUMNS];
            for (size_t j = 0; j < COLUMNS; ++j) {
                for (size_t t = 0; t < count; ++t)
                    expected->at[j][i] -= rows[t * 3 + j] * ((const double *)etas[t])[i];
                squares[j] = expected->at[j][i] * expected->at[j][i];
            }
            expected->at[13][i] = (squares[0] + squares[1]) + (squares[2] + squares[3]) +
                                  squares[4] + squares[5] + squares[6];
        }
    }
}

static void check_substitution(const Kernels *kernels, size_t length, Block *actual,
                               Block *expected) {
    /* Item 3 has no terms, and items 4 and 5 use results of the same call. */
    const Index start[] = {0, 0, 0, 2, 2, 5, 6};
    const Term terms[] = {{0, 0.3}, {1, -1.7}, {2, 0.9}, {0, 1.1}, {3, 2}, {4, -0.1}};
    const size_t first = 2, end = first + length / LANES % 5;
    double *strip = (double *)expected;
    kernels->substitute((double *)actual, terms, start, first, end);
    for (size_t i = first; i < end; ++i)
        for (size_t lane = 0; lane < STRIP; ++lane) {
            double sum = 0;
            for (size_t k = start[i]; k < start[i + 1]; ++k)
                sum += terms[k].value * strip[(size_t)terms[k].column * STRIP + lane];
            strip[i * STRIP + lane] = sum;
        }
}

static void the_last_version_is_portable(void **state) {
    (void)state;
    size_t count = 0;
    for (; slp_kernels(PRECISION_DOUBLE, count) != NULL; ++count)
        print_message("this processor runs: %s\n", slp_kernels(PRECISION_DOUBLE, count)->name);
    assert_true(count > 0);
    assert_string_equal(slp_kernels(PRECISION_DOUBLE, count - 1)->name, "portable");
}

static void vector_updates(void **state) {
    (void)state;
    check_versions(check_vector_updates);
}

static void dot_products(void **state) {
    (void)state;
    check_versions(check_dot);
}

static void row_scores(void **state) {
    (void)state;
    check_versions(check_scores);
}

static void eliminations(void **state) {
    (void)state;
    check_versions(check_elimination);
}

static void sweeps(void **state) {
    (void)state;
    check_versions(check_sweep);
}

static void substitutions(void **state) {
    (void)state;
    check_versions(check_substitution);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_last_version_is_portable),
        cmocka_unit_test(vector_updates),
        cmocka_unit_test(dot_products),
        cmocka_unit_test(row_scores),
        cmocka_unit_test(eliminations),
        cmocka_unit_test(sweeps),
        cmocka_unit_test(substitutions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
