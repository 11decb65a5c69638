/* The bodies of the kernels, in plain C99. They are compiled once for each type of ENTRY and each
 * instruction set, under the names that KERNEL makes. kernels.h says what each one computes. */

/* Four columns share each load of `eta` and each store of `products`. */
KERNEL_TARGET static void KERNEL(eliminate_four)(ENTRY *restrict a, ENTRY *restrict b,
                                                 ENTRY *restrict c, ENTRY *restrict d,
                                                 const ENTRY *factors, const ENTRY *restrict eta,
                                                 ENTRY *restrict products, size_t length) {
    const ENTRY fa = factors[0], fb = factors[1], fc = factors[2], fd = factors[3];
    for (size_t i = 0; i < length / LANES * LANES; ++i) {
        products[i] += (fa * a[i] + fb * b[i]) + (fc * c[i] + fd * d[i]);
        a[i] -= fa * eta[i];
        b[i] -= fb * eta[i];
        c[i] -= fc * eta[i];
        d[i] -= fd * eta[i];
    }
}

KERNEL_TARGET static void KERNEL(eliminate_one)(ENTRY *restrict a, ENTRY factor,
                                                const ENTRY *restrict eta, ENTRY *restrict products,
                                                size_t length) {
    for (size_t i = 0; i < length / LANES * LANES; ++i) {
        products[i] += factor * a[i];
        a[i] -= factor * eta[i];
    }
}

KERNEL_TARGET static void KERNEL(eliminate)(const Elimination *work) {
    ENTRY *entries = work->entries;
    const size_t stride = work->stride;
    const double *row = work->pivot_row;
    const Index *j = work->columns, *end = j + work->count;
    for (; end - j >= 4; j += 4) {
        const ENTRY factors[] = {(ENTRY)row[j[0]], (ENTRY)row[j[1]], (ENTRY)row[j[2]],
                                 (ENTRY)row[j[3]]};
        KERNEL(eliminate_four)
        (entries + j[0] * stride, entries + j[1] * stride, entries + j[2] * stride,
         entries + j[3] * stride, factors, work->eta, work->products, work->length);
    }
    for (; j < end; ++j) {
        KERNEL(eliminate_one)
        (entries + *j * stride, (ENTRY)row[*j], work->eta, work->products, work->length);
    }
}

KERNEL_TARGET static void KERNEL(eliminate_sparse)(const Elimination *work, const Index *rows,
                                                   size_t count) {
    const ENTRY *eta = work->eta;
    ENTRY *products = work->products;
    for (size_t c = 0; c < work->count; ++c) {
        ENTRY *column = (ENTRY *)work->entries + work->columns[c] * work->stride;
        const ENTRY factor = (ENTRY)work->pivot_row[work->columns[c]];
        for (const Index *i = rows; i < rows + count; ++i) {
            products[*i] += factor * column[*i];
            column[*i] -= factor * eta[*i];
        }
    }
}

KERNEL_TARGET static void KERNEL(gather)(Entries *restrict target, const Entries *restrict source,
                                         size_t stride, size_t count) {
    const size_t whole = count / LANES * LANES;
    for (size_t k = 0; k < whole; k += LANES)
        for (size_t lane = 0; lane < LANES; ++lane)
            ((ENTRY *)target)[k + lane] = ((const ENTRY *)source)[(k + lane) * stride];
    for (size_t k = whole; k < count; ++k)
        ((ENTRY *)target)[k] = ((const ENTRY *)source)[k * stride];
    for (size_t k = count; k < slp_padded(count); ++k)
        ((ENTRY *)target)[k] = 0;
}

KERNEL_TARGET static void KERNEL(read)(double *restrict target, const Entries *restrict source,
                                       size_t length) {
    for (size_t i = 0; i < length / LANES * LANES; ++i)
        target[i] = ((const ENTRY *)source)[i];
}

/* Four sources share each load and store of the target. */
KERNEL_TARGET static void KERNEL(subtract)(Entries *restrict target, const Entries *const *sources,
                                           const double *factors, size_t count, size_t length) {
    ENTRY *entries = target;
    size_t t = 0;
    for (; t + 4 <= count; t += 4) {
        const ENTRY *a = sources[t], *b = sources[t + 1], *c = sources[t + 2], *d = sources[t + 3];
        const ENTRY fa = (ENTRY)factors[t], fb = (ENTRY)factors[t + 1], fc = (ENTRY)factors[t + 2],
                    fd = (ENTRY)factors[t + 3];
        for (size_t i = 0; i < length / LANES * LANES; ++i)
            entries[i] = entries[i] - fa * a[i] - fb * b[i] - fc * c[i] - fd * d[i];
    }
    for (; t < count; ++t) {
        const ENTRY *a = sources[t], fa = (ENTRY)factors[t];
        for (size_t i = 0; i < length / LANES * LANES; ++i)
            entries[i] -= fa * a[i];
    }
}

KERNEL_TARGET static void KERNEL(add_scaled)(double *restrict target,
                                             const Entries *restrict source, double factor,
                                             size_t length) {
    for (size_t i = 0; i < length / LANES * LANES; ++i)
        target[i] += factor * ((const ENTRY *)source)[i];
}

KERNEL_TARGET static void KERNEL(add_squares)(double *restrict target,
                                              const Entries *restrict source, double factor,
                                              size_t length) {
    const ENTRY *entries = source;
    for (size_t i = 0; i < length / LANES * LANES; ++i)
        target[i] += (ENTRY)factor * entries[i] * entries[i];
}

KERNEL_TARGET static void KERNEL(make_eta)(Entries *restrict eta, double *restrict norms,
                                           const Entries *restrict column, double inverse,
                                           double growth, size_t length) {
    const ENTRY *old = column;
    for (size_t i = 0; i < length / LANES * LANES; ++i) {
        ((ENTRY *)eta)[i] = (ENTRY)inverse * old[i];
        norms[i] += (ENTRY)growth * old[i] * old[i];
    }
}

KERNEL_TARGET static void KERNEL(add_products)(double *restrict target, const Entries *restrict a,
                                               const Entries *restrict b, double factor,
                                               size_t length) {
    for (size_t i = 0; i < length / LANES * LANES; ++i)
        target[i] += (ENTRY)factor * ((const ENTRY *)a)[i] * ((const ENTRY *)b)[i];
}

/* Each entry of four columns stays in a register while `depth` pivots are applied to it. The last
 * pass adds the columns' squares to `norms`. Every call gives `depth` and `is_last` as constants,
 * so that the compiler makes a straight loop for each. */
KERNEL_TARGET static KERNEL_INLINE void KERNEL(sweep_four)(ENTRY *restrict a, ENTRY *restrict b,
                                                           ENTRY *restrict c, ENTRY *restrict d,
                                                           ENTRY *restrict norms, const Sweep *work,
                                                           size_t column, size_t first,
                                                           size_t depth, bool is_last) {
    const ENTRY *etas[SWEEP_DEPTH];
    ENTRY factors[SWEEP_DEPTH][4];
    for (size_t t = 0; t < depth; ++t) {
        const bool is_pivot = first + t < work->count;
        etas[t] = work->etas[is_pivot ? first + t : first];
        for (size_t k = 0; k < 4; ++k)
            factors[t][k] = is_pivot ? ((const ENTRY *)work->rows[first + t])[column + k] : 0;
    }
    const size_t length = work->length / LANES * LANES;
    for (size_t i = 0; i < length; ++i) {
        ENTRY new_a = a[i], new_b = b[i], new_c = c[i], new_d = d[i];
        for (size_t t = 0; t < depth; ++t) {
            new_a -= factors[t][0] * etas[t][i];
            new_b -= factors[t][1] * etas[t][i];
            new_c -= factors[t][2] * etas[t][i];
            new_d -= factors[t][3] * etas[t][i];
        }
        if (is_last)
            norms[i] += (new_a * new_a + new_b * new_b) + (new_c * new_c + new_d * new_d);
        a[i] = new_a;
        b[i] = new_b;
        c[i] = new_c;
        d[i] = new_d;
    }
}

KERNEL_TARGET static void KERNEL(sweep)(const Sweep *work) {
    const size_t stride = work->stride;
    ENTRY *norms = memset(work->norms, 0, work->length * sizeof *norms);
    size_t j = 0;
    for (; j + 4 <= work->columns; j += 4) {
        ENTRY *a = (ENTRY *)work->entries + j * stride, *b = a + stride, *c = b + stride,
              *d = c + stride;
        size_t t = 0;
        for (; t + SWEEP_DEPTH < work->count; t += SWEEP_DEPTH)
            KERNEL(sweep_four)(a, b, c, d, norms, work, j, t, SWEEP_DEPTH, false);
        if (work->count - t > SWEEP_DEPTH / 2)
            KERNEL(sweep_four)(a, b, c, d, norms, work, j, t, SWEEP_DEPTH, true);
        else
            KERNEL(sweep_four)(a, b, c, d, norms, work, j, t, SWEEP_DEPTH / 2, true);
    }
    for (; j < work->columns; ++j) {
        ENTRY *column = (ENTRY *)work->entries + j * stride;
        double factors[MAX_DEFERRED];
        for (size_t t = 0; t < work->count; ++t)
            factors[t] = ((const ENTRY *)work->rows[t])[j];
        KERNEL(subtract)(column, work->etas, factors, work->count, work->length);
        for (size_t i = 0; i < work->length; ++i)
            norms[i] += column[i] * column[i];
    }
}

KERNEL_TARGET static double KERNEL(dot)(const double *a, const Entries *b, size_t length) {
    double sums[LANES] = {0};
    for (size_t i = 0; i < length; i += LANES)
        for (size_t lane = 0; lane < LANES; ++lane)
            sums[lane] += a[i + lane] * ((const ENTRY *)b)[i + lane];
    return ((sums[0] + sums[4]) + (sums[2] + sums[6])) +
           ((sums[1] + sums[5]) + (sums[3] + sums[7]));
}

KERNEL_TARGET static size_t KERNEL(best_row)(const double *values, const double *lower,
                                             const double *upper, const double *norms,
                                             double tolerance, size_t length) {
    int64_t best = 0;
    for (size_t i = 0; i < length / LANES * LANES; ++i) {
        const double violation = slp_max(lower[i] - values[i], values[i] - upper[i]);
        const double counted = violation > tolerance ? violation : 0;
        best = enter(best, counted * counted / (1 + fabs(norms[i])), i);
    }
    return winner(best);
}

KERNEL_TARGET static size_t KERNEL(best_column)(const double *row, const double *direction,
                                                const float *estimates, double weight, double sign,
                                                double tolerance, size_t length) {
    int64_t best = 0;
    for (size_t j = 0; j < length / LANES * LANES; ++j) {
        const double size = sign * direction[j] * row[j] >= 0 ? fabs(row[j]) : 0;
        best = enter(best, (size > tolerance ? size : 0) * (1 + weight * estimates[j]), j);
    }
    return winner(best);
}

/* As four short arrays the sums stay in registers, where one long array would not. */
KERNEL_TARGET static void KERNEL(substitute)(Entries *items, const Term *terms, const Index *start,
                                             size_t first, size_t end) {
    ENTRY *strip = items;
    for (size_t i = first; i < end; ++i) {
        ENTRY a[LANES] = {0}, b[LANES] = {0}, c[LANES] = {0}, d[LANES] = {0};
        for (size_t k = start[i]; k < start[i + 1]; ++k) {
            const ENTRY *source = strip + (size_t)terms[k].column * STRIP;
            const ENTRY value = (ENTRY)terms[k].value;
            for (size_t lane = 0; lane < LANES; ++lane) {
                a[lane] += value * source[lane];
                b[lane] += value * source[LANES + lane];
                c[lane] += value * source[(size_t)2 * LANES + lane];
                d[lane] += value * source[(size_t)3 * LANES + lane];
            }
        }
        ENTRY *target = strip + i * STRIP;
        for (size_t lane = 0; lane < LANES; ++lane) {
            target[lane] = a[lane];
            target[LANES + lane] = b[lane];
            target[(size_t)2 * LANES + lane] = c[lane];
            target[(size_t)3 * LANES + lane] = d[lane];
        }
    }
}

static const Kernels KERNEL(kernels) = {
    KERNEL_NAME,         KERNEL(eliminate),    KERNEL(eliminate_sparse), KERNEL(sweep),
    KERNEL(gather),      KERNEL(read),         KERNEL(subtract),         KERNEL(add_scaled),
    KERNEL(add_squares), KERNEL(add_products), KERNEL(make_eta),         KERNEL(dot),
    KERNEL(best_row),    KERNEL(best_column),  KERNEL(substitute),
};

#undef ENTRY
#undef KERNEL
