/* The reader within an assignment in a program. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_reader("grid = [\n", data, size);
    return 0;
}
