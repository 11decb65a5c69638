/* What the two targets for LP files share. */
#ifndef SUDOLP_TESTS_FUZZ_LP_FILE_H
#define SUDOLP_TESTS_FUZZ_LP_FILE_H

#include <stddef.h>
#include <stdint.h>

/* Reads `prefix` and then the data, and solves what is read. Aborts if a refusal lacks its cause or
 * a line of the text, or if the reader lets through what the simplex refuses. */
void fuzz_lp_file(const char *prefix, const uint8_t *data, size_t size);

#endif
