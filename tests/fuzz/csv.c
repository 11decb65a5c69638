/* The reader below the header of a table. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_reader("puzzle,solution\n", data, size);
    return 0;
}
