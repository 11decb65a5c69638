/* ceilings.c includes this once for each instruction set, with LOOP, LOOP_TARGET and VECTOR_BYTES
 * defined. */

LOOP_TARGET static double LOOP(compute)(void) {
    typedef double Vector __attribute__((vector_size(VECTOR_BYTES)));
    const size_t lanes = VECTOR_BYTES / sizeof(double);
    const Vector zero = {0}, one = zero + opaque_one;
    Vector products[CHAINS], sums[CHAINS], total = zero;
    for (size_t k = 0; k < CHAINS; ++k) {
        products[k] = zero + opaque_one;
        sums[k] = zero + opaque_one;
    }
    for (size_t step = 0; step < STEPS; ++step) {
        for (size_t k = 0; k < CHAINS; ++k) {
            products[k] *= one;
            sums[k] += one;
        }
    }
    for (size_t k = 0; k < CHAINS; ++k)
        total += products[k] + sums[k];
    for (size_t lane = 0; lane < lanes; ++lane)
        sink += total[lane];
    return 2.0 * CHAINS * STEPS * (double)lanes;
}

/* Several streams at once keep more loads in flight than one does. */
LOOP_TARGET static double LOOP(stream)(double *entries, size_t count) {
    typedef double Vector __attribute__((vector_size(VECTOR_BYTES), may_alias));
    Vector *vectors = (Vector *)entries;
    const size_t length = count * sizeof(double) / VECTOR_BYTES / STREAMS;
    const double one = opaque_one;
    for (size_t i = 0; i < length; ++i)
        for (size_t k = 0; k < STREAMS; ++k)
            vectors[k * length + i] += one;
    return 2.0 * VECTOR_BYTES * STREAMS * (double)length;
}

#undef LOOP
#undef LOOP_TARGET
#undef VECTOR_BYTES
