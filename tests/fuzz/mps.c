/* The reader of MPS, which the comment in front selects. */
#include "fuzz.h"
#include "lp_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_lp_file("*\n", data, size);
    return 0;
}
