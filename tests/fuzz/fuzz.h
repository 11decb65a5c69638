/* What the libFuzzer targets share. tests/fuzz/run builds and runs them. */
#ifndef SUDOLP_TESTS_FUZZ_FUZZ_H
#define SUDOLP_TESTS_FUZZ_FUZZ_H

#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Reads `prefix` and then the data, once whole and once in small pieces. Aborts if a record breaks
 * the reader's promises, or if the two readings differ for another cause than an early answer. The
 * size of the data picks the settings. */
void fuzz_reader(const char *prefix, const uint8_t *data, size_t size);

#endif
