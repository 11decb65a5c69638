/* The reader within an XML document. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_reader("<?xml?>", data, size);
    return 0;
}
