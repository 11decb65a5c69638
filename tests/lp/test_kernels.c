/* Every kernel, in both precisions, agrees with its plain definition to within rounding, and gives
 * the same bits on every instruction set that this processor runs. */
#include "lp/kernels.h"
#include "lp/tolerances.h"
#include "support/test.h"

#include <math.h>

enum {
    WIDTH = 9 * LANES, /* several vectors on every instruction set, and an odd number of them */
    LINES = 14,
    SIZE = LINES * WIDTH
};

/* Whole blocks are compared, so a write past `length` shows too. */
typedef struct {
    double at[LINES][WIDTH];
} Block;

/* A kernel runs on `entries` and `doubles`, and its definition on their plain copies. */
typedef struct {
    const Kernels *kernels;
    Precision precision;
    size_t length;
    Entries *entries; /* [LINES][WIDTH] */
    Block doubles, plain_entries, plain_doubles;
} Trial;

typedef void Check(Trial *trial);

static Entries *line(const Trial *trial, size_t index) {
    return slp_entries_from(trial->precision, trial->entries, index * WIDTH);
}

static void run_trial(Trial *trial, Check *check) {
    const double tolerance = trial->precision == PRECISION_SINGLE ? 1e-3 : 1e-11;
    Random random = {trial->length};
    for (size_t k = 0; k < SIZE; ++k) {
        slp_set(trial->precision, trial->entries, k, 2 * slp_random_unit(&random) - 1);
        trial->plain_entries.at[k / WIDTH][k % WIDTH] =
            slp_get(trial->precision, trial->entries, k);
        trial->doubles.at[k / WIDTH][k % WIDTH] = 2 * slp_random_unit(&random) - 1;
    }
    trial->plain_doubles = trial->doubles;
    check(trial);
    for (size_t k = 0; k < SIZE; ++k) {
        const size_t j = k / WIDTH, i = k % WIDTH;
        const double entry = trial->plain_entries.at[j][i];
        assert_true(fabs(slp_get(trial->precision, trial->entries, k) - entry) <=
                    tolerance * (1 + fabs(entry)));
        assert_true(fabs(trial->doubles.at[j][i] - trial->plain_doubles.at[j][i]) <= tolerance);
    }
}

static void check_precision(Check *check, Precision precision) {
    const size_t bytes = SIZE * slp_entry_size(precision);
    Trial best = {.kernels = slp_kernels(precision, 0),
                  .precision = precision,
                  .entries = test_malloc(bytes)};
    Trial other = {.precision = precision, .entries = test_malloc(bytes)};
    for (size_t length = 0; length <= WIDTH; length += LANES) {
        best.length = other.length = length;
        run_trial(&best, check);
        for (size_t rank = 1; slp_kernels(precision, rank) != NULL; ++rank) {
            other.kernels = slp_kernels(precision, rank);
            run_trial(&other, check);
            assert_memory_equal(best.entries, other.entries, bytes);
            assert_memory_equal(&best.doubles, &other.doubles, sizeof(Block));
        }
    }
    test_free(best.entries);
    test_free(other.entries);
}

static void check_versions(Check *check) {
    check_precision(check, PRECISION_DOUBLE);
    check_precision(check, PRECISION_SINGLE);
}

static void check_vector_updates(Trial *trial) {
    const double factor = 0.3, *a = trial->plain_entries.at[3], *b = trial->plain_entries.at[4];
    const size_t length = trial->length;
    trial->kernels->add_scaled(trial->doubles.at[0], line(trial, 3), factor, length);
    trial->kernels->add_squares(trial->doubles.at[1], line(trial, 3), factor, length);
    trial->kernels->add_products(trial->doubles.at[2], line(trial, 3), line(trial, 4), factor,
                                 length);
    trial->kernels->make_eta(line(trial, 0), trial->doubles.at[3], line(trial, 3), factor, -0.7,
                             length);
    trial->doubles.at[4][0] = trial->kernels->dot(trial->doubles.at[5], line(trial, 3), length);
    Block *plain = &trial->plain_doubles;
    plain->at[4][0] = 0;
    for (size_t i = 0; i < length; ++i) {
        plain->at[0][i] += factor * a[i];
        plain->at[1][i] += factor * a[i] * a[i];
        plain->at[2][i] += factor * a[i] * b[i];
        plain->at[3][i] -= 0.7 * a[i] * a[i];
        plain->at[4][0] += plain->at[5][i] * a[i];
        trial->plain_entries.at[0][i] = factor * a[i];
    }
}

static void check_copies(Trial *trial) {
    const size_t count = trial->length / LANES;
    trial->kernels->read(trial->doubles.at[0], line(trial, 2), trial->length);
    memcpy(trial->plain_doubles.at[0], trial->plain_entries.at[2], trial->length * sizeof(double));
    trial->kernels->gather(line(trial, 0), line(trial, 2), WIDTH, count);
    for (size_t k = 0; k < slp_padded(count); ++k)
        trial->plain_entries.at[0][k] = k < count ? trial->plain_entries.at[2 + k][0] : 0;
}

/* No score may beat the chosen one by more than the precision of the choice. */
static void assert_best(size_t chosen, const double *scores, size_t length) {
    assert_true(chosen == NONE || (chosen < length && scores[chosen] > 0));
    for (size_t k = 0; k < length; ++k)
        assert_true(chosen == NONE ? scores[k] == 0
                    : k < chosen   ? scores[k] < scores[chosen]
                                   : scores[k] < scores[chosen] * (1 + 1e-6));
}

static void check_best_row(Trial *trial) {
    const double *values = trial->doubles.at[2], *norms = trial->doubles.at[3];
    double lower[WIDTH], upper[WIDTH], scores[WIDTH];
    for (size_t i = 0; i < WIDTH; ++i) {
        lower[i] = i % 3 == 0 ? -HUGE_VAL : 0;
        upper[i] = i % 4 == 0 ? HUGE_VAL : 0.5;
        if (i % 7 == 1)
            lower[i] = upper[i] = values[i] + PRIMAL_TOLERANCE / 2;
        const double violation = fmax(lower[i] - values[i], values[i] - upper[i]);
        scores[i] = violation > PRIMAL_TOLERANCE ? violation * violation / (1 + fabs(norms[i])) : 0;
    }
    assert_best(
        trial->kernels->best_row(values, lower, upper, norms, PRIMAL_TOLERANCE, trial->length),
        scores, trial->length);
    assert_true(trial->kernels->best_row(values, values, values, norms, 0, trial->length) == NONE);
}

static void check_best_column(Trial *trial) {
    const double *row = trial->doubles.at[2], tolerance = 0.1;
    double direction[WIDTH], scores[WIDTH];
    float estimates[WIDTH];
    for (int sign = -1; sign <= 1; ++sign) {
        for (size_t j = 0; j < WIDTH; ++j) {
            direction[j] = (double)(j % 3) - 1;
            estimates[j] = (float)(j % 5) / 4;
            const bool may_move =
                sign == 0 || direction[j] == 0 || (row[j] > 0) == (direction[j] == sign);
            scores[j] =
                may_move && fabs(row[j]) > tolerance ? fabs(row[j]) * (1 + 8.0 * estimates[j]) : 0;
        }
        assert_best(trial->kernels->best_column(row, direction, estimates, 8, sign, tolerance,
                                                trial->length),
                    scores, trial->length);
    }
}

/* The last round is in the listed rows only. */
static void check_elimination(Trial *trial) {
    static const Index columns[] = {0, 1, 3, 4, 5, 6, 8, 9, 10}, rows[] = {0, 2, 7};
    Block *plain = &trial->plain_entries;
    const double *row = trial->doubles.at[0];
    for (size_t count = 0; count <= LENGTH(columns); ++count) {
        const bool sparse = count == LENGTH(columns);
        const Elimination work = {trial->entries, WIDTH, trial->length,   columns,
                                  count,          row,   line(trial, 12), line(trial, 13)};
        if (sparse)
            trial->kernels->eliminate_sparse(&work, rows, LENGTH(rows));
        else
            trial->kernels->eliminate(&work);
        for (size_t k = 0; k < (sparse ? LENGTH(rows) : trial->length); ++k)
            for (const Index *j = columns; j < columns + count; ++j) {
                const size_t i = sparse ? rows[k] : k;
                plain->at[13][i] += row[*j] * plain->at[*j][i];
                plain->at[*j][i] -= row[*j] * plain->at[12][i];
            }
    }
}

/* Seven columns, so that some fall outside a block of four, and up to two passes and a bit. */
static void check_sweep(Trial *trial) {
    enum {
        COLUMNS = 7,
        MOST = 2 * SWEEP_DEPTH + 1
    };
    Block *plain = &trial->plain_entries;
    const Entries *etas[MOST], *rows[MOST];
    for (size_t t = 0; t < MOST; ++t) {
        etas[t] = line(trial, 7 + t % 4);
        rows[t] = slp_entries_from(trial->precision, line(trial, 11), 3 * t);
    }
    for (size_t count = 1; count <= MOST; ++count) {
        const Sweep work = {trial->entries, WIDTH, trial->length, COLUMNS,
                            count,          etas,  rows,          line(trial, 13)};
        trial->kernels->sweep(&work);
        for (size_t i = 0; i < trial->length; ++i) {
            plain->at[13][i] = 0;
            for (size_t j = 0; j < COLUMNS; ++j) {
                for (size_t t = 0; t < count; ++t)
                    plain->at[j][i] -= plain->at[11][3 * t + j] * plain->at[7 + t % 4][i];
                plain->at[13][i] += plain->at[j][i] * plain->at[j][i];
            }
            const double norm = slp_get(trial->precision, work.norms, i);
            assert_true(fabs(norm - plain->at[13][i]) <= 1e-3 * norm);
        }
    }
}

static void check_substitution(Trial *trial) {
    const Kernels *kernels = trial->kernels;
    const size_t length = trial->length;
    /* Item 3 has no terms, and items 4 and 5 use results of the same call. */
    const Index start[] = {0, 0, 0, 2, 2, 5, 6};
    const Term terms[] = {{0, 0.3}, {1, -1.7}, {2, 0.9}, {0, 1.1}, {3, 2}, {4, -0.1}};
    const size_t first = 2, end = first + length / LANES % 5;
    double *strip = (double *)&trial->plain_entries;
    kernels->substitute(trial->entries, terms, start, first, end);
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

static void copies(void **state) {
    (void)state;
    check_versions(check_copies);
}

static void row_scores(void **state) {
    (void)state;
    check_versions(check_best_row);
    check_versions(check_best_column);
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
        cmocka_unit_test(copies),
        cmocka_unit_test(row_scores),
        cmocka_unit_test(eliminations),
        cmocka_unit_test(sweeps),
        cmocka_unit_test(substitutions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
