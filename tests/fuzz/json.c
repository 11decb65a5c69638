/* The reader within brackets. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_reader("[\n", data, size);
    return 0;
}
