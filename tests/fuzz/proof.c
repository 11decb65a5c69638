/* A certificate, held against the puzzles of tests/fixtures/proofs and one with several solutions.
 * Whatever it says, the checker must never accept a false claim. */
#include "fuzz.h"

#include "sudolp/sudolp.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const uint8_t *data;
    size_t size, piece;
} Input;

static bool read_piece(void *context, char *bytes, size_t capacity, size_t *count) {
    Input *input = context;
    *count = input->size < input->piece ? input->size : input->piece;
    *count = *count < capacity ? *count : capacity;
    memcpy(bytes, input->data, *count);
    input->data += *count;
    input->size -= *count;
    return true;
}

/* `truth` is SUDOLP_VERDICT_REJECTED where nothing can be proven. */
static void check(const char *text, sudolp_verdict truth, Input input) {
    sudolp_puzzle *puzzle = NULL;
    sudolp_verdict verdict = SUDOLP_VERDICT_REJECTED;
    char message[256];
    if (sudolp_puzzle_parse(text, &puzzle, NULL, 0) != SUDOLP_OK ||
        sudolp_verify(puzzle, read_piece, &input, &verdict, NULL, message, sizeof message) !=
            SUDOLP_OK)
        abort();
    if (verdict < SUDOLP_VERDICT_REJECTED ? verdict != truth : message[0] == '\0')
        abort();
    sudolp_puzzle_free(puzzle);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const Input input = {data, size, 1 + size % 97};
    check("..4.1......3.1..", SUDOLP_VERDICT_UNIQUE, input);
    check("12....3...4....1", SUDOLP_VERDICT_UNSOLVABLE, input);
    check("11..............", SUDOLP_VERDICT_UNSOLVABLE, input);
    check("..4.1......3....", SUDOLP_VERDICT_REJECTED, input);
    check("2x2:d:k:1536:1793:1793:515:1536:1285:1286:263:1536:1285:1286:1803:1036:525:270:1803:",
          SUDOLP_VERDICT_UNIQUE, input);
    return 0;
}
