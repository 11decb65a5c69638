/* The text that is being read: UTF-8 with '\n' for every kind of line end, in a window that moves
 * on as it is used up. A span of the window lasts until the next call that may read. */
#ifndef SUDOLP_READ_TEXT_INPUT_H
#define SUDOLP_READ_TEXT_INPUT_H

#include "base/memory.h"
#include "read/text/encoding.h"

enum {
    LONGEST_LINE = 1 << 20 /* bytes; also of one string or field */
};

#define LINE_TOO_LONG "the line is longer than 1048576 bytes"

typedef VECTOR(char) Text;

typedef struct {
    Budget *budget;
    Decoder *decoder; /* NULL for a text that is all in the window */
    Text window;
    size_t start;      /* of the bytes that are not used up */
    uint64_t line;     /* of the first of them, from 1 */
    bool one_line;     /* the text is a string within one line of its file, so `line` stays */
    bool after_return; /* the last byte read was CR, so an LF that follows belongs to it */
    bool bulk;         /* the last read brought a large block, as a file does */
    bool ended;        /* nothing follows the window */
    bool failed;       /* the source gave an error */
} Input;

/* Makes a copy of `text` the whole input. */
void slp_input_from_text(Input *input, Span text, uint64_t line, bool one_line);

/* The bytes that are at hand. It never reads. */
static inline Span slp_at_hand(const Input *input) {
    return slp_after((Span){input->window.at, input->window.size}, input->start);
}

/* The same, after reading until there are `count` of them or the input has ended. */
Span slp_ahead(Input *input, size_t count);

/* Uses up bytes that are at hand. */
void slp_skip(Input *input, size_t count);

/* The line that starts `*offset` bytes ahead, without its end; `*offset` moves to the next. Nothing
 * is used up. False at the end of the input. A line above LONGEST_LINE is cut off somewhere past
 * that length. On a pipe this waits for the line, so look no further than the answer needs. */
bool slp_peek_line(Input *input, size_t *offset, Span *line);

/* Uses up the rest of the current line, however long, and its end. */
void slp_skip_line(Input *input);

/* The same for a line of `size` bytes that is at hand, with its end. */
static inline void slp_skip_known_line(Input *input, size_t size) {
    input->start += size + 1;
    input->line += !input->one_line;
}

/* Gives up on the rest of the input. */
void slp_abandon(Input *input);

static inline Span slp_text(const Text *text) {
    return (Span){text->at != NULL ? text->at : "", text->size};
}

/* Past LONGEST_LINE + 1 bytes the rest is dropped, so the size shows that a text was too long. */
void slp_append(Budget *budget, Text *text, Span more);

#endif
