/* A puzzle as one word of a line, among ids, ratings, remarks or the rest of a URL. */
#include "read/cells.h"
#include "read/form.h"

enum {
    UUID_SIZE = 36,
    SMALLEST_EXPONENT = 30 /* no count or time is as large */
};

/* What a spreadsheet shows for a number of 81 digits: 4.3E+80. */
static bool is_rounded(Span word) {
    const size_t mantissa = slp_run(word, DIGITS ".");
    if (mantissa == 0 || slp_lower(slp_peek(word, mantissa)) != 'e' ||
        slp_peek(word, mantissa + 1) != '+')
        return false;
    Symbol exponent;
    return slp_is_one_cell(slp_after(word, mantissa + 2), &exponent) &&
           exponent >= SMALLEST_EXPONENT && exponent <= SYMBOL_HUGE;
}

bool slp_is_hash(Span word) {
    const size_t size = word.size, dashes = slp_count_character(word, '-');
    if (dashes == 0 ? size != 32 && size != 40 && size != 64 && size != 128
                    : dashes != 4 || size != UUID_SIZE)
        return false;
    size_t letters = 0, digits = 0;
    for (size_t k = 0; k < size; ++k) {
        letters += slp_among(word.at[k], "abcdefABCDEF");
        digits += slp_among(word.at[k], "123456789");
    }
    return letters > 3 && digits > 3 &&
           letters + digits + dashes + slp_count_character(word, '0') == size;
}

/* The side, if a word has a place for each digit of each cell, which is blank or holds that digit.
 * Such a line of 729 must not pass for a 27x27. */
static size_t marks_side(Span word) {
    size_t side = SUDOLP_MIN_SIDE, marks = 0;
    while (side < SUDOLP_MAX_SIDE && side * side * side < word.size)
        ++side;
    if (side * side * side != word.size)
        return 0;
    char symbols[SUDOLP_MAX_SIDE] = "";
    for (size_t k = 0; k < word.size; ++k) {
        const char character = word.at[k];
        if (character == '0' || slp_is_blank(slp_symbol(character)))
            continue;
        if (symbols[k % side] != '\0' && symbols[k % side] != character)
            return 0;
        if (side <= CLASSIC_SIDE && slp_is_digit(character) &&
            slp_symbol(character) != k % side + 1)
            return 0;
        symbols[k % side] = character;
        ++marks;
    }
    return 2 * marks > side * side ? side : 0;
}

static size_t count_cells(const Look *look) {
    return look->numbers ? look->fields : look->characters;
}

/* Whether one word of a line holds a puzzle by itself, as opposed to a row. Among large puzzles a
 * square number of cells is evidence enough, whatever slips it has. */
static bool is_puzzle_word(const Look *look, bool alone) {
    const size_t count = count_cells(look);
    if (count > SUDOLP_MAX_SIDE && slp_square_side(count) != 0 && 4 * look->plain > count)
        return true;
    if (!slp_looks_like_cells(look))
        return false;
    if (count == SMALLEST_PUZZLE)
        return look->fields == 1 && look->top <= SUDOLP_MIN_SIDE && !alone;
    return count > (look->numbers ? SUDOLP_MAX_SIDE : LAST_LETTERED_SIDE);
}

/* Commas, bars and slashes may lie within a puzzle, unless one is plainly written without. */
static const char *word_separators(Span line, const Stated *stated) {
    if (slp_find(line, "://") != NONE)
        return SEPARATORS "=&#<>?";
    if (slp_look_at(line, stated).longest > SUDOLP_MAX_SIDE)
        return SEPARATORS "=&<>";
    return slp_count_character(line, ',') >= SUDOLP_MAX_SIDE ? " \t;:" : " \t;:,";
}

/* The puzzle is the first word that has about as many cells as any, so that a damaged one is not
 * passed over for its solution. A later word with just as many is that solution, unless it
 * labels regions. */
LineKind slp_scan_words(Span line, const Stated *stated, Cells *cells) {
    const char *separators = word_separators(line, stated);
    size_t most = 0, words = 0;
    for (Span word; (word = slp_take_field(&line, separators)).size > 0; ++words) {
        if (most == 0 && is_rounded(word)) {
            cells->fault = "a spreadsheet has rounded the puzzle to a number such as 4.3E+80; "
                           "import the column as text";
            return LINE_FAULT;
        }
        const size_t side = slp_square_side(most);
        if (side > 0 && slp_is_region_word(word, side)) {
            cells->labels = word;
            continue;
        }
        if (word.size < SMALLEST_PUZZLE || slp_is_hash(word))
            continue;
        if (most <= SUDOLP_MAX_SIDE && marks_side(word) != 0) {
            cells->count = marks_side(word);
            cells->marks = word;
            return LINE_MARKS;
        }
        const Look look = slp_look_at(word, stated);
        const size_t count = count_cells(&look);
        const bool alone = words == 0 && slp_run(line, SEPARATORS) == line.size;
        const bool longer = most <= LAST_LETTERED_SIDE ? count > most : count > 3 * most;
        Span rest = line;
        const bool mapped =
            slp_square_side(count) != 0 &&
            slp_is_region_word(slp_take_field(&rest, separators), slp_square_side(count));
        if ((count != most && !longer) || !(mapped || is_puzzle_word(&look, alone)))
            continue;
        cells->count = longer ? 0 : cells->count;
        most = count;
        slp_add_cells(word, &look, cells);
    }
    return most > 0 ? LINE_PUZZLE : LINE_TITLE;
}
