#include "cli/output/pencil_marks.h"

#include <string.h>

static const char USUAL_SYMBOLS[] = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

static uint64_t allowed(const sudolp_puzzle *puzzle, size_t cell) {
    const uint8_t clue = sudolp_puzzle_clues(puzzle)[cell];
    const uint64_t mask = sudolp_puzzle_candidates(puzzle)[cell];
    return clue != 0 ? mask & UINT64_C(1) << (clue - 1) : mask;
}

/* A character for each digit. Past Z only the place in the line tells the digits apart. */
static void spell_digits(const sudolp_puzzle *puzzle, bool standard, char *symbols) {
    const size_t side = sudolp_puzzle_side(puzzle);
    Text own = {0};
    memset(symbols, '+', SUDOLP_MAX_SIDE);
    memcpy(symbols, USUAL_SYMBOLS, sizeof USUAL_SYMBOLS - 1);
    for (size_t digit = 1; !standard && digit <= side; ++digit)
        text_add_digit(&own, puzzle, digit);
    if (own.bytes != NULL && own.size == side)
        memcpy(symbols, own.bytes, side);
    text_free(&own);
}

void marks_add_line(Text *text, const sudolp_puzzle *puzzle, bool standard) {
    const size_t side = sudolp_puzzle_side(puzzle);
    char symbols[SUDOLP_MAX_SIDE];
    spell_digits(puzzle, standard, symbols);
    for (size_t cell = 0; cell < side * side; ++cell)
        for (size_t k = 0; k < side; ++k)
            (void)text_write(text, (allowed(puzzle, cell) >> k & 1) != 0 ? &symbols[k] : ".", 1);
}

/* `word` has room for a side's worth of symbols and a terminator. */
static size_t spell_cell(const sudolp_puzzle *puzzle, size_t cell, const char *symbols,
                         char *word) {
    size_t length = 0;
    for (size_t k = 0; k < sudolp_puzzle_side(puzzle); ++k)
        if ((allowed(puzzle, cell) >> k & 1) != 0)
            word[length++] = symbols[k];
    word[length] = '\0';
    return length;
}

/* The frame is that of the library's boxed grid, with each cell's column stretched. */
bool marks_add_grid(Text *text, const sudolp_puzzle *puzzle) {
    const size_t side = sudolp_puzzle_side(puzzle);
    char symbols[SUDOLP_MAX_SIDE], word[SUDOLP_MAX_SIDE + 1];
    size_t width = 1;
    if (side >= sizeof USUAL_SYMBOLS)
        return false;
    spell_digits(puzzle, false, symbols);
    for (size_t cell = 0; cell < side * side; ++cell) {
        const size_t length = spell_cell(puzzle, cell, symbols, word);
        if (length == 0)
            return false;
        width = length > width ? length : width;
    }
    static const uint8_t blank[MAX_CELLS] = {0};
    Text frame = {0};
    (void)sudolp_write_grid(puzzle, blank, SUDOLP_STYLE_BOXED, text_write, &frame);
    const char *first_row = text_string(&frame) + strcspn(text_string(&frame), "|");
    const size_t row_length = strcspn(first_row, "\n");
    size_t cell = 0, column = 0;
    for (const char *at = text_string(&frame); *at != '\0'; ++at) {
        const bool stretches = column < row_length && first_row[column] == '.';
        if (*at == '.') {
            (void)spell_cell(puzzle, cell++, symbols, word);
            text_format(text, "%-*s", (int)width, word);
        }
        for (size_t k = stretches ? width : 1; k > 0 && *at != '.'; --k)
            (void)text_write(text, at, 1);
        column = *at == '\n' ? 0 : column + 1;
    }
    text->failed |= frame.failed;
    text_free(&frame);
    return true;
}
