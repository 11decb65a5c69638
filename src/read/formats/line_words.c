#include "read/formats/line_words.h"

#include "read/record/cells.h"
#include "read/record/regions.h"

enum {
    SMALLEST_EXPONENT = 30, /* no count or time is as large */
    LONGEST_NUMBER = 20,    /* no id or time stamp has more digits */
    FEWEST_GAPS = 3         /* "#### 12 ####" has two */
};

/* It is the only one of its kind, there is no usual blank, and it occurs more often than a digit
 * could. A letter can be told from a digit only where it is the one letter. */
char slp_odd_blank(Span text) {
    char sign = '\0', letter = '\0';
    size_t digits = 0, letters = 0, signs = 0, gaps = 0;
    bool alike = true;
    for (size_t k = 0; k < text.size; ++k) {
        const char character = text.at[k];
        if (character >= '1' && character <= '9') {
            ++digits;
        } else if (slp_is_alpha(character)) {
            alike &= letters++ == 0 || character == letter;
            letter = character;
        } else if (slp_among(character, "#%@$+~^") && (signs++ == 0 || character == sign)) {
            sign = character;
            gaps += k == 0 || text.at[k - 1] != sign;
        } else if (!slp_among(character, SEPARATORS)) {
            return '\0';
        }
    }
    const size_t cells = digits + letters + signs;
    if (cells < SMALLEST_PUZZLE || digits < SUDOLP_MIN_SIDE)
        return '\0';
    if (signs > 0)
        return (char)(signs * signs > cells && gaps >= FEWEST_GAPS &&
                              (letters == 0 || cells > CLASSIC_CELLS + CLASSIC_SIDE)
                          ? sign
                          : '\0');
    return (char)(alike && 4 * letters > cells && cells == CLASSIC_CELLS ? letter : '\0');
}

bool slp_are_labels(Span word, size_t side) {
    size_t touching = 0; /* a quick test that solutions fail */
    for (size_t k = side; k < word.size; ++k)
        touching += (size_t)(word.at[k] == word.at[k - 1]) + (word.at[k] == word.at[k - side]);
    return touching >= side && slp_is_region_word(word, side) && slp_odd_blank(word) == '\0';
}

bool slp_is_stump(Span word) {
    if (word.size <= CLASSIC_SIDE || slp_run(word, DIGITS ".") < word.size)
        return false;
    const size_t blanks = slp_count_character(word, '.');
    return blanks > SUDOLP_MIN_SIDE && blanks + 2 < word.size;
}

/* What a spreadsheet shows for a number of 81 digits: 4.3E+80. */
static bool is_rounded(Span word) {
    if (memchr(word.at, '+', word.size) == NULL)
        return false;
    const size_t mantissa = slp_run(word, DIGITS ".");
    size_t exponent = 0;
    return mantissa > 0 && slp_lower(slp_peek(word, mantissa)) == 'e' &&
           slp_peek(word, mantissa + 1) == '+' &&
           slp_read_number(slp_after(word, mantissa + 2), &exponent) &&
           exponent >= SMALLEST_EXPONENT && exponent <= SYMBOL_HUGE;
}

/* The side, if a word has a place for each digit of each cell, which is blank or holds that digit.
 * Such a line of 729 must not pass for a 27x27. */
static size_t marks_side(Span word) {
    size_t side = SUDOLP_MIN_SIDE, marks = 0;
    while (side < SUDOLP_MAX_SIDE && side * side * side < word.size)
        ++side;
    if (side * side * side != word.size)
        return 0;
    for (size_t digit = 0; digit < side; ++digit) {
        char mark = '\0';
        for (size_t k = digit; k < word.size; k += side) {
            const char character = word.at[k];
            marks += character == mark;
            if (character == mark || slp_among(character, ".0_*-?"))
                continue;
            if (mark != '\0' || (side <= CLASSIC_SIDE && slp_is_digit(character) &&
                                 slp_symbol(character) != digit + 1))
                return 0;
            mark = character;
            ++marks;
        }
    }
    return 2 * marks > side * side ? side : 0;
}

/* Whether a word of 16 has mostly digits that a 4x4 has, as a number or a labelled row has not. */
static bool has_small_digits(Span word) {
    size_t small = 0, large = 0;
    for (size_t k = 0; k < word.size; ++k) {
        small += slp_among(word.at[k], "1234");
        large += slp_among(word.at[k], "56789");
    }
    return 2 * large <= small;
}

/* Whether one word of a line holds a puzzle by itself, as opposed to a row. Among large puzzles a
 * square number of cells is evidence enough, whatever slips it has. */
static bool is_puzzle_word(const GridWord *word, const Stated *stated, bool alone) {
    const LineCensus *census = &word->census;
    const size_t count = slp_census_cells(census), side = slp_stated_side(stated);
    if (count > SUDOLP_MAX_SIDE && slp_square_side(count) != 0 && 4 * census->plain > count)
        return true;
    if (count == side || slp_find(word->text, "-+-") != NONE ||
        (!slp_looks_like_cells(census) && slp_odd_blank(word->text) == '\0'))
        return false;
    if (count == side * side)
        return true;
    if (count == SMALLEST_PUZZLE)
        return (census->fields == 1 || slp_count_character(word->text, '/') == 3) &&
               census->top <= SUDOLP_MIN_SIDE && !alone && has_small_digits(word->text);
    return count > (census->numbers ? SUDOLP_MAX_SIDE : LAST_LETTERED_SIDE);
}

/* Commas, bars and slashes may lie within a puzzle, unless one is plainly written without. */
static const char *word_separators(Span line, size_t longest) {
    if (memchr(line.at, '/', line.size) != NULL && slp_find(line, "://") != NONE)
        return SEPARATORS "=&#<>?";
    if (longest > SUDOLP_MAX_SIDE)
        return SEPARATORS "=&<>";
    return slp_count_character(line, ',') >= SUDOLP_MAX_SIDE ? " \t;:" : " \t;:,";
}

static GridWord grid_word(Span text, const Stated *stated) {
    static const LineCensus classic = {
        .fields = 1, .characters = CLASSIC_CELLS, .longest = CLASSIC_CELLS, .plain = CLASSIC_CELLS};
    return (GridWord){text, slp_is_classic(text) ? classic : slp_take_census(text, stated)};
}

/* Whether the word before a full grid is what is left of its puzzle. */
static bool is_remnant(Span before, const GridWord *grid) {
    const size_t count = slp_census_cells(&grid->census);
    if (before.size < CLASSIC_SIDE || slp_run(before, DIGITS "._*-?") < before.size)
        return false;
    for (size_t k = 0; k < grid->text.size; ++k)
        if (slp_among(grid->text.at[k], ".0_*-?"))
            return false;
    return slp_count_character(before, '.') >= SUDOLP_MIN_SIDE || before.size > LONGEST_NUMBER ||
           (4 * before.size > 3 * count && has_small_digits(before));
}

/* The puzzle is the first word that has about as many cells as any, so that a damaged one is not
 * passed over for its solution. A later word with just as many is that solution, unless it
 * labels regions. */
LineWords slp_find_puzzle_words(Span line, size_t longest, const Stated *stated) {
    const char *separators = word_separators(line, longest);
    LineWords found = {0};
    Span before = {NULL, 0}; /* the longest word so far, hashes aside */
    size_t most = 0, side = 0, words = 0;
    for (Span text; (text = slp_take_field(&line, separators)).size > 0; ++words) {
        if (most == 0 && is_rounded(text))
            return (LineWords){.fault = "a spreadsheet has rounded the puzzle to a number such as "
                                        "4.3E+80; import the column as text"};
        if (side > 0 && found.labels.size == 0 && slp_are_labels(text, side)) {
            found.labels = text;
            continue;
        }
        if (text.size >= SMALLEST_PUZZLE && slp_is_hash(text))
            continue;
        const Span earlier = before;
        before = text.size > before.size ? text : before;
        if (text.size < SMALLEST_PUZZLE)
            continue;
        if (most <= SUDOLP_MAX_SIDE && (found.marks_side = marks_side(text)) != 0)
            return (LineWords){.puzzle.text = text, .marks_side = found.marks_side};
        const GridWord word = grid_word(text, stated);
        const size_t count = slp_census_cells(&word.census), root = slp_square_side(count);
        const bool alone = words == 0 && slp_run(line, SEPARATORS) == line.size;
        const bool longer = most <= LAST_LETTERED_SIDE ? count > most : count > 3 * most;
        Span rest = line;
        if ((count != most && !longer) ||
            !(is_puzzle_word(&word, stated, alone) ||
              (root != 0 && slp_are_labels(slp_take_field(&rest, separators), root))))
            continue;
        if (longer && is_remnant(earlier, &word))
            return (LineWords){.fault = UNEQUAL_GRIDS};
        if (!longer && found.solution.text.size > 0)
            return (LineWords){.fault = "the line has more than two grids; give one puzzle a line"};
        if (longer)
            found = (LineWords){.puzzle = word};
        else
            found.solution = word;
        most = count;
        side = root;
    }
    return found;
}
