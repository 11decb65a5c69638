#include "read/text/input.h"

void slp_abandon(Input *input) {
    input->ended = true;
    input->start = input->window.size;
}

/* Turns CRLF and CR into LF in the last `count` bytes of the window. */
static void unify_line_ends(Input *input, size_t count) {
    char *bytes = input->window.at + input->window.size - count;
    size_t kept = 0;
    for (size_t k = 0; k < count;) {
        k += input->after_return && bytes[k] == '\n';
        const char *end = memchr(bytes + k, '\r', count - k);
        const size_t size = end != NULL ? (size_t)(end - bytes) + 1 - k : count - k;
        if (kept < k)
            memmove(bytes + kept, bytes + k, size);
        kept += size;
        k += size;
        input->after_return = end != NULL;
        if (end != NULL)
            bytes[kept - 1] = '\n';
    }
    input->window.size -= count - kept;
}

void slp_input_from_text(Input *input, Span text, uint64_t line, bool one_line) {
    *input = (Input){.budget = input->budget, .window = input->window, .line = line};
    input->one_line = one_line;
    input->ended = true;
    input->window.size = 0;
    slp_append(input->budget, &input->window, text);
    if (input->window.size > 0)
        unify_line_ends(input, input->window.size);
}

/* Reads once. What is used up goes only when it outweighs the rest, which keeps the time linear. */
static void refill(Input *input) {
    Text *window = &input->window;
    if (input->start > 0 && input->start >= window->size - input->start) {
        window->size -= input->start;
        memmove(window->at, window->at + input->start, window->size);
        input->start = 0;
    }
    size_t count = 0;
    const bool room = RESERVE(input->budget, *window, window->size + READ_SIZE);
    input->failed = room && !slp_read_text(input->decoder, window->at + window->size, &count);
    if (!room || input->failed) {
        slp_abandon(input); /* half a line could pass for a smaller puzzle */
        return;
    }
    window->size += count;
    input->ended = count == 0;
    input->bulk = count >= READ_SIZE / 8;
    unify_line_ends(input, count);
}

Span slp_ahead(Input *input, size_t count) {
    while (input->window.size - input->start < count && !input->ended)
        refill(input);
    return slp_at_hand(input);
}

void slp_skip(Input *input, size_t count) {
    const Span used = {slp_at_hand(input).at, slp_min_size(count, slp_at_hand(input).size)};
    input->start += used.size;
    if (!input->one_line)
        input->line += slp_count_character(used, '\n');
}

bool slp_peek_line(Input *input, size_t *offset, Span *line) {
    for (size_t searched = 0;; refill(input)) {
        *line = slp_after(slp_at_hand(input), *offset);
        const char *end =
            searched < line->size ? memchr(line->at + searched, '\n', line->size - searched) : NULL;
        searched = line->size;
        if (end == NULL && !input->ended && searched <= LONGEST_LINE)
            continue;
        line->size = end != NULL ? (size_t)(end - line->at) : searched;
        *offset += line->size + (end != NULL);
        return searched > 0;
    }
}

void slp_skip_line(Input *input) {
    for (Span rest; (rest = slp_ahead(input, 1)).size > 0; input->start += rest.size) {
        const char *end = memchr(rest.at, '\n', rest.size);
        if (end != NULL) {
            input->start += (size_t)(end - rest.at) + 1;
            input->line += !input->one_line;
            return;
        }
    }
}

void slp_append(Budget *budget, Text *text, Span more) {
    const size_t count = slp_min_size(more.size, LONGEST_LINE + 1 - text->size);
    if (count == 0 || !RESERVE(budget, *text, text->size + count))
        return;
    memcpy(text->at + text->size, more.at, count);
    text->size += count;
}
