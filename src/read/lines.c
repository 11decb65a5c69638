#include "read/lines.h"

void slp_abandon_lines(Lines *lines) {
    lines->ended = true;
    lines->start = lines->feed = lines->bytes.size;
}

/* Moves the unfinished line to the front, and reads once behind it. */
static void refill(Lines *lines) {
    if (lines->start > 0) {
        lines->bytes.size -= lines->start;
        lines->feed -= lines->start;
        memmove(lines->bytes.at, lines->bytes.at + lines->start, lines->bytes.size);
        lines->start = 0;
    }
    size_t count = 0;
    if (!RESERVE(&lines->budget, lines->bytes, lines->bytes.size + READ_SIZE))
        lines->error = SUDOLP_ERROR_MEMORY;
    else if (!slp_read_text(&lines->decoder, lines->bytes.at + lines->bytes.size, &count))
        lines->error = SUDOLP_ERROR_INPUT;
    if (lines->error != SUDOLP_OK) {
        slp_abandon_lines(lines); /* half a line could pass for a smaller puzzle */
        return;
    }
    lines->bytes.size += count;
    lines->ended = count == 0;
    lines->bulk = count >= READ_SIZE / 8;
}

static size_t find_byte(const Lines *lines, char byte, size_t from, size_t to) {
    const char *found = from < to ? memchr(lines->bytes.at + from, byte, to - from) : NULL;
    return found != NULL ? (size_t)(found - lines->bytes.at) : to;
}

/* The first CR or LF at or after `from`, or else the end of the bytes. Remembering the next LF
 * keeps a file of bare CRs linear. */
static size_t find_end(Lines *lines, size_t from) {
    lines->feed = find_byte(lines, '\n', slp_max_size(from, lines->feed), lines->bytes.size);
    return find_byte(lines, '\r', from, lines->feed);
}

/* The length of the next line. Unless `wait`, only of the part that has been read. */
static size_t measure_line(Lines *lines, bool wait) {
    size_t length = 0;
    for (;; refill(lines)) {
        if (lines->after_return && lines->start < lines->bytes.size) {
            lines->after_return = false;
            if (lines->bytes.at[lines->start] == '\n')
                ++lines->start;
        }
        if (lines->error != SUDOLP_OK)
            return 0;
        length = find_end(lines, lines->start + length) - lines->start;
        if (lines->start + length < lines->bytes.size || lines->ended || length > LONGEST_LINE ||
            !wait)
            return length;
    }
}

Span slp_unread(const Lines *lines) {
    const Span rest = {lines->bytes.at + lines->start, lines->bytes.size - lines->start};
    return slp_after(rest, lines->after_return && slp_peek(rest, 0) == '\n');
}

Span slp_peek_line(Lines *lines, bool wait) {
    const size_t length = measure_line(lines, wait);
    return (Span){lines->bytes.at + lines->start, length};
}

static bool cut_line(Lines *lines, Span *line) {
    const size_t length = measure_line(lines, true);
    const bool closed = lines->start + length < lines->bytes.size;
    if (!closed && length == 0)
        return false;
    *line = (Span){lines->bytes.at + lines->start, length};
    lines->after_return = closed && line->at[length] == '\r';
    lines->overlong = !closed && !lines->ended;
    lines->start += closed ? length + 1 : length;
    lines->feed = slp_max_size(lines->feed, lines->start);
    return true;
}

bool slp_next_piece(Lines *lines, Span *piece) {
    const bool starts = !lines->overlong;
    if (!cut_line(lines, piece))
        return false;
    lines->number += starts;
    return true;
}

bool slp_next_line(Lines *lines, Span *line) {
    while (lines->overlong)
        if (!cut_line(lines, line))
            return false;
    return slp_next_piece(lines, line);
}

Span slp_fold_line(Lines *lines, Span line) {
    return (Span){line.at, slp_fold(lines->bytes.at + (line.at - lines->bytes.at), line.size)};
}
