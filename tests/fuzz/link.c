/* Links. The data is tried as a packed payload, and as the JSON within one. */
#include "base/lz_string.h"
#include "fuzz.h"

#include <stdlib.h>

#define SITE "https://f-puzzles.com/?load="

typedef struct {
    char *bytes;
    size_t size;
} Buffer;

static void require(bool condition) {
    if (!condition)
        abort();
}

static bool append(void *context, const char *bytes, size_t count) {
    Buffer *buffer = context;
    char *longer = realloc(buffer->bytes, buffer->size + count + 1);
    require(longer != NULL);
    memcpy(longer + buffer->size, bytes, count);
    buffer->bytes = longer;
    buffer->size += count;
    longer[buffer->size] = '\0';
    return true;
}

static void require_unpacking(Span packed, Span text) {
    Budget budget = {0};
    Buffer unpacked = {NULL, 0};
    Writer writer;
    slp_writer_start(&writer, append, &unpacked);
    require(slp_lz_unpack(&budget, packed, text.size, &writer) == LZ_OK);
    require(slp_writer_finish(&writer) == SUDOLP_OK && unpacked.size == text.size);
    require(text.size == 0 || memcmp(unpacked.bytes, text.at, text.size) == 0);
    free(unpacked.bytes);
}

/* What came from a link fits in one, which gives the same clues. */
static void require_round_trip(const char *link) {
    sudolp_puzzle *puzzle = NULL, *copy = NULL;
    Buffer written = {NULL, 0};
    if (sudolp_puzzle_parse(link, &puzzle, NULL, 0) != SUDOLP_OK)
        return;
    const size_t side = sudolp_puzzle_side(puzzle);
    require(sudolp_write_link(puzzle, NULL, NULL, append, &written, NULL, 0) == SUDOLP_OK);
    require(sudolp_puzzle_parse(written.bytes, &copy, NULL, 0) == SUDOLP_OK);
    require(sudolp_puzzle_side(copy) == side &&
            sudolp_puzzle_rules(copy) == sudolp_puzzle_rules(puzzle));
    require(memcmp(sudolp_puzzle_clues(copy), sudolp_puzzle_clues(puzzle), side * side) == 0);
    sudolp_puzzle_free(puzzle);
    sudolp_puzzle_free(copy);
    free(written.bytes);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Budget budget = {0};
    Buffer json = {NULL, 0}, link = {NULL, 0};
    Writer writer;
    if (size > 0 && data[0] == 'N') {
        fuzz_reader(SITE, data, size);
        return 0;
    }
    (void)append(&json, size > 0 ? (const char *)data : "", size);
    for (size_t k = 0; k < size; ++k)
        json.bytes[k] &= 0x7F;
    slp_writer_start(&writer, append, &link);
    slp_put(&writer, SITE);
    slp_lz_pack(&budget, (Span){json.bytes, size}, &writer);
    require(slp_writer_finish(&writer) == SUDOLP_OK);
    require_unpacking(slp_after((Span){link.bytes, link.size}, strlen(SITE)),
                      (Span){json.bytes, size});
    require_round_trip(link.bytes);
    free(json.bytes);
    free(link.bytes);
    return 0;
}
