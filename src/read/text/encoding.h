/* Bytes to UTF-8. */
#ifndef SUDOLP_READ_TEXT_ENCODING_H
#define SUDOLP_READ_TEXT_ENCODING_H

#include "base/span.h"
#include "sudolp/sudolp.h"

enum {
    READ_SIZE = 1 << 16,
    LONGEST_CHARACTER = 4 /* bytes of UTF-8 */
};

typedef enum {
    ENCODING_UNKNOWN,
    ENCODING_BYTES, /* UTF-8, or a legacy code page */
    ENCODING_UTF16_LITTLE,
    ENCODING_UTF16_BIG
} Encoding;

/* All zero, but for `read` and `context`, is the start of an input. */
typedef struct {
    sudolp_read_fn *read;
    void *context;
    Encoding encoding;
    char raw[READ_SIZE / 2]; /* two bytes of UTF-16 make at most three of UTF-8 */
    size_t size;
    size_t narrow; /* the last units of UTF-16 that are each two cells in ASCII */
} Decoder;

/* Like a sudolp_read_fn with room for READ_SIZE bytes. A byte-order mark is dropped. */
bool slp_read_text(Decoder *decoder, char *bytes, size_t *count);

/* The length of the character at the front of a text that is not empty. A byte that is not UTF-8 is
 * taken for Latin-1: the length is then 1 and the code above 0x7F. */
size_t slp_decode_character(Span text, uint32_t *code);

/* Writes a character as UTF-8 and gives its length. A code that is none becomes U+FFFD. */
size_t slp_encode_character(uint32_t code, char bytes[LONGEST_CHARACTER]);

static inline bool slp_is_high_surrogate(uint32_t unit) {
    return unit >> 10 == 0xD800 >> 10;
}

static inline bool slp_is_low_surrogate(uint32_t unit) {
    return unit >> 10 == 0xDC00 >> 10;
}

static inline uint32_t slp_join_surrogates(uint32_t high, uint32_t low) {
    return 0x10000 + ((high & 0x3FF) << 10) + (low & 0x3FF);
}

#endif
