/* Reading, stage 2: text to lines. */
#ifndef SUDOLP_READ_LINES_H
#define SUDOLP_READ_LINES_H

#include "base/memory.h"
#include "read/encoding.h"

enum {
    LONGEST_LINE = 1 << 20 /* bytes */
};

/* All zero, but for the source of `decoder`, is the start of an input. */
typedef struct {
    Decoder decoder;
    Budget budget;
    VECTOR(char) bytes;
    size_t start;      /* of the bytes that are not yet part of a line */
    size_t feed;       /* no line feed lies between `start` and here */
    uint64_t number;   /* of the last line given, from 1 */
    bool overlong;     /* that line was cut short, and more of it is to come */
    bool after_return; /* it ended in CR, so an LF that follows belongs to it */
    bool bulk;         /* the last read brought a large block, as a file does */
    bool ended;
    sudolp_error error;
} Lines;

/* The next line without its end (LF, CRLF or CR), valid until the next call. False at the end of
 * the input, or after an error. */
bool slp_next_line(Lines *lines, Span *line);

/* The same, but after a line that was cut short it gives the next piece of that line. */
bool slp_next_piece(Lines *lines, Span *piece);

/* The bytes that have been read and follow the last line's end. */
Span slp_unread(const Lines *lines);

/* The next line, which is not used up: all of it if `wait`, else as much as has been read. */
Span slp_peek_line(Lines *lines, bool wait);

/* Folds the line just given to ASCII, in place. */
Span slp_fold_line(Lines *lines, Span line);

/* Gives up on the rest of the input. */
void slp_abandon_lines(Lines *lines);

#endif
