#include "cli/batch/typing.h"

#include "cli/platform/platform.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum {
    PASTE_GAP = 100 /* milliseconds: the lines of a paste come closer than this */
};

void typing_prompt(void) {
    (void)fputs("Type or paste the puzzle, a row on each line, with . or 0 for a blank: 53..7....\n"
                "Extra rules go above the grid. The last row ends the input, and so does Ctrl-D.\n",
                stderr);
}

static bool is_among(char symbol, const char *set) {
    return symbol != '\0' && strchr(set, symbol) != NULL;
}

static bool is_word_letter(char symbol) {
    return islower((unsigned char)symbol) && symbol != 'x';
}

/* Most rows settle the width, so a grid with a slip in one also ends, and gets its message. */
static void add_row(Typing *typing, size_t width) {
    typing->complete = false;
    if (width > SUDOLP_MAX_SIDE || typing->rows == SUDOLP_MAX_SIDE)
        return;
    const size_t rows = ++typing->rows;
    ++typing->rows_of_width[width];
    if (rows >= SUDOLP_MIN_SIDE && typing->has_blanks && 2 * typing->rows_of_width[rows] > rows)
        *typing = (Typing){.complete = true};
}

static void add_line(Typing *typing, const char *line, size_t size) {
    size_t width = 0;
    bool has_word = false, has_digit = false, has_stroke = false, has_blank = false;
    for (size_t k = 0; k < size; ++k) {
        if ((unsigned char)line[k] > 0x7F) /* part of a drawn frame */
            continue;
        width += !is_among(line[k], " \t\r|,;");
        has_word |= k > 0 && is_word_letter(line[k - 1]) && is_word_letter(line[k]);
        has_digit |= isalnum((unsigned char)line[k]) != 0;
        has_stroke |= is_among(line[k], "-=+");
        has_blank |= is_among(line[k], ".0_-*#xX?");
    }
    if (has_word) {
        typing->complete = false;
    } else if (width > 0 && (has_digit || !has_stroke)) {
        typing->has_blanks |= has_blank;
        add_row(typing, width);
    }
}

void typing_add(Typing *typing, const char *bytes, size_t count) {
    for (const char *end; (end = memchr(bytes, '\n', count)) != NULL; bytes = end + 1) {
        add_line(typing, bytes, (size_t)(end - bytes));
        count -= (size_t)(end - bytes) + 1;
    }
}

bool typing_is_over(const Typing *typing) {
    return typing->complete && platform_is_idle(stdin, PASTE_GAP);
}
