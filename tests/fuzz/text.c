/* Any input to the reader, from its encoding on. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_reader("", data, size);
    return 0;
}
