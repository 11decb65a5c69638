/* The bodies of the kernels, in plain C99. kernels.c includes this once for each instruction set,
 * with KERNEL, KERNEL_NAME and KERNEL_TARGET defined. kernels.h says what each one computes. */

/* Four columns share each load of `eta` and each store of `products`. */
KERNEL_TARGET static void KERNEL(eliminate_four)(double *restrict a, double *restrict b,
                                                 double *restrict c, double *restrict d,
                                                 const double *factors, const double *restrict eta,
                                                 double *restrict products, size_t length) {
    const double fa = factors[0], fb = factors[1], fc = factors[2], fd = factors[3];
    for (size_t i = 0; i < length / LANES * LANES; ++i) {
        products[i] += (fa * a[i] + fb * b[i]) + (fc * c[i] + fd * d[i]);
        a[i] -= fa * eta[i];
        b[i] -= fb * eta[i];
        c[i] -= fc * eta[i];
        d[i] -= fd * eta[i];
    }
}

KERNEL_TARGET static void KERNEL(eliminate_one)(double *restrict a, double factor,
                                                const double *restrict eta,
                                                double *restrict products, size_t length) {
    for (size_t i = 0; i < length / LANES * LANES; ++i) {
        products[i] += factor * a[i];
        a[i] -= factor * eta[i];
    }
}

KERNEL_TARGET static void KERNEL(eliminate)(const Elimination *work) {
    double *entries = work->entries;
    const size_t stride = work->stride;
    const double *row = work->pivot_row;
    const Index *j = work->columns, *end = j + work->count;
    memset(work->products, 0, work->length * sizeof *work->products);
    for (; end - j >= 4; j += 4) {
        const double factors[] = {row[j[0]], row[j[1]], row[j[2]], row[j[3]]};
        KERNEL(eliminate_four)
        (entries + j[0] * stride, entries + j[1] * stride, entries + j[2] * stride,
         entries + j[3] * stride, factors, work->eta, work->products, work->length);
    }
    for (; j < end; ++j) {
        KERNEL(eliminate_one)
        (entries + *j * stride, row[*j], work->eta, work->products, work->length);
    }
}

KERNEL_TARGET static void KERNEL(add_scaled)(double *restrict target, const double *restrict source,
                                             double factor, size_t length) {
    for (size_t i = 0; i < length / LANES * LANES; ++i)
        target[i] += factor * source[i];
}

KERNEL_TARGET static void KERNEL(add_squares)(double *restrict target,
                                              const double *restrict source, double factor,
                                              size_t length) {
    for (size_t i = 0; i < length / LANES * LANES; ++i)
        target[i] += factor * source[i] * source[i];
}

KERNEL_TARGET static void KERNEL(update_norms)(double *restrict norms, const double *restrict eta,
                                               const double *restrict products, double row_norm,
                                               size_t length) {
    for (size_t i = 0; i < length / LANES * LANES; ++i)
        norms[i] += eta[i] * (eta[i] * row_norm - 2 * products[i]);
}

/* Each entry of four columns stays in a register while SWEEP_DEPTH pivots are applied to it. The
 * columns' squares are added to `norms` times `weight`, which is 1 on the last pass, else 0. */
KERNEL_TARGET static void KERNEL(sweep_four)(double *restrict a, double *restrict b,
                                             double *restrict c, double *restrict d,
                                             double *restrict norms, const Sweep *work,
                                             size_t column, size_t first) {
    const double *etas[SWEEP_DEPTH];
    double factors[SWEEP_DEPTH][4] = {{0}};
    const double weight = first + SWEEP_DEPTH >= work->count;
    for (size_t t = 0; t < SWEEP_DEPTH; ++t) {
        etas[t] = work->etas[first + t < work->count ? first + t : first];
        if (first + t < work->count)
            memcpy(factors[t], work->rows + (first + t) * work->row_stride + column,
                   sizeof factors[t]);
    }
    const size_t length = work->length / LANES * LANES;
    for (size_t i = 0; i < length; ++i) {
        double new_a = a[i], new_b = b[i], new_c = c[i], new_d = d[i];
        for (size_t t = 0; t < SWEEP_DEPTH; ++t) {
            new_a -= factors[t][0] * etas[t][i];
            new_b -= factors[t][1] * etas[t][i];
            new_c -= factors[t][2] * etas[t][i];
            new_d -= factors[t][3] * etas[t][i];
        }
        norms[i] += weight * ((new_a * new_a + new_b * new_b) + (new_c * new_c + new_d * new_d));
        a[i] = new_a;
        b[i] = new_b;
        c[i] = new_c;
        d[i] = new_d;
    }
}

KERNEL_TARGET static void KERNEL(sweep)(const Sweep *work) {
    const size_t stride = work->stride;
    memset(work->norms, 0, work->length * sizeof *work->norms);
    size_t j = 0;
    for (; j + 4 <= work->columns; j += 4) {
        double *a = work->entries + j * stride;
        for (size_t t = 0; t < work->count; t += SWEEP_DEPTH) {
            KERNEL(sweep_four)
            (a, a + stride, a + 2 * stride, a + 3 * stride, work->norms, work, j, t);
        }
    }
    for (; j < work->columns; ++j) {
        double *column = work->entries + j * stride;
        for (size_t t = 0; t < work->count; ++t) {
            const double factor = -work->rows[t * work->row_stride + j];
            KERNEL(add_scaled)(column, work->etas[t], factor, work->length);
        }
        KERNEL(add_squares)(work->norms, column, 1, work->length);
    }
}

KERNEL_TARGET static double KERNEL(dot)(const double *a, const double *b, size_t length) {
    double sums[LANES] = {0};
    for (size_t i = 0; i < length; i += LANES)
        for (size_t lane = 0; lane < LANES; ++lane)
            sums[lane] += a[i + lane] * b[i + lane];
    return ((sums[0] + sums[4]) + (sums[2] + sums[6])) +
           ((sums[1] + sums[5]) + (sums[3] + sums[7]));
}

/* Scores are not negative, so their bit patterns order as they do, and the largest is found in
 * integers: a compiler may not reorder a floating-point maximum. */
KERNEL_TARGET static double KERNEL(score_rows)(double *restrict scores, const double *values,
                                               const double *lower, const double *upper,
                                               const double *norms, double tolerance,
                                               size_t length) {
    int64_t best_bits = 0;
    for (size_t i = 0; i < length / LANES * LANES; ++i) {
        const double violation = slp_max(lower[i] - values[i], values[i] - upper[i]);
        const double counted = violation > tolerance ? violation : 0;
        const double score = counted * counted / (1 + fabs(norms[i]));
        int64_t bits = 0;
        memcpy(&bits, &score, sizeof bits);
        best_bits = bits > best_bits ? bits : best_bits;
        scores[i] = score;
    }
    double best = 0;
    memcpy(&best, &best_bits, sizeof best);
    return best;
}

KERNEL_TARGET static void KERNEL(substitute)(double *strip, const Term *terms, const Index *start,
                                             size_t first, size_t end) {
    for (size_t i = first; i < end; ++i) {
        double sums[STRIP] = {0};
        for (size_t k = start[i]; k < start[i + 1]; ++k) {
            const double *source = strip + (size_t)terms[k].column * STRIP;
            for (size_t lane = 0; lane < STRIP; ++lane)
                sums[lane] += terms[k].value * source[lane];
        }
        memcpy(strip + i * STRIP, sums, sizeof sums);
    }
}

static const Kernels KERNEL(kernels) = {
    KERNEL_NAME,        KERNEL(eliminate),   KERNEL(sweep),
    KERNEL(add_scaled), KERNEL(add_squares), KERNEL(update_norms),
    KERNEL(dot),        KERNEL(score_rows),  KERNEL(substitute),
};

#undef KERNEL
#undef KERNEL_NAME
#undef KERNEL_TARGET
