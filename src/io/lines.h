/* Reading, stage 1: bytes to lines. */
#ifndef SUDOLP_IO_LINES_H
#define SUDOLP_IO_LINES_H

#include "base/memory.h"
#include "sudolp/sudolp.h"

enum {
    LONGEST_LINE = 1 << 20 /* bytes */
};

typedef struct {
    const char *at;
    size_t size;
} Span;

/* All zero, but for `read` and `context`, is the start of an input. */
typedef struct {
    sudolp_read_fn *read;
    void *context;
    Budget budget;
    VECTOR(char) bytes;
    size_t start;      /* of the bytes that are not yet part of a line */
    size_t feed;       /* no line feed lies between `start` and here */
    uint64_t number;   /* of the last line given, from 1 */
    bool overlong;     /* that line was cut short, and its rest is still to be skipped */
    bool after_return; /* it ended in CR, so an LF that follows belongs to it */
    bool ended;
    sudolp_error error;
} Lines;

/* The next line without its end (LF, CRLF or CR), valid until the next call. False at the end of
 * the input, or after an error. */
bool slp_next_line(Lines *lines, Span *line);

/* Gives up on the rest of the input. */
void slp_abandon_lines(Lines *lines);

#endif
