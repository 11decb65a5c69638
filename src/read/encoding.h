/* Reading, stage 1: bytes to UTF-8, and a line of that to the ASCII it looks like. */
#ifndef SUDOLP_READ_ENCODING_H
#define SUDOLP_READ_ENCODING_H

#include "base/span.h"
#include "sudolp/sudolp.h"

enum {
    READ_SIZE = 1 << 16,
    FOREIGN = 0x7F /* stands for every character that looks like nothing in ASCII */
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
} Decoder;

/* Like a sudolp_read_fn with room for READ_SIZE bytes. */
bool slp_read_text(Decoder *decoder, char *bytes, size_t *count);

/* Folds text in place, and gives its new size. A terminal's colour codes are dropped. */
size_t slp_fold(char *text, size_t size);

#endif
