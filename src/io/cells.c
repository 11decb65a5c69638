#include "io/cells.h"

enum {
    SMALLEST_PUZZLE = SUDOLP_MIN_SIDE * SUDOLP_MIN_SIDE,
    FEWEST_NUMBERS = 6, /* fewer fields of two digits are the boxes of a small grid: 12|34 */
    FEWEST_LETTERED = 9,
    SHORTEST_WORD = 3
};

static const char SEPARATORS[] = " \t\f,;:|!/[]\"'";
static const char BLANKS[] = "._*-?";

static bool is_among(char character, const char *set) {
    return character != '\0' && strchr(set, character) != NULL;
}

static Symbol to_symbol(char character) {
    if (character >= '0' && character <= '9')
        return (Symbol)(character - '0');
    return is_among(character, BLANKS) ? SYMBOL_BLANK
                                       : (Symbol)(SYMBOL_CHARACTER + (unsigned char)character);
}

size_t slp_square_side(size_t count) {
    size_t side = 0;
    while (side * side < count)
        ++side;
    return side * side == count ? side : 0;
}

size_t slp_small_side(size_t count) {
    const size_t side = slp_square_side(count);
    return count <= SUDOLP_MAX_SIDE && slp_default_box_rows(side) > 1 ? side : 0;
}

/* Takes the next field off the front of `rest`. It is empty once there are no more. */
static Span take_field(Span *rest, const char *separators) {
    size_t from = 0;
    while (from < rest->size && is_among(rest->at[from], separators))
        ++from;
    size_t to = from;
    while (to < rest->size && !is_among(rest->at[to], separators))
        ++to;
    const Span field = {rest->at + from, to - from};
    *rest = (Span){rest->at + to, rest->size - to};
    return field;
}

/* Whether a field is one cell: a number, a run of blanks, the blank -1, or a single character. */
static bool to_number(Span field, Symbol *symbol) {
    *symbol = to_symbol(field.at[0]);
    if (field.size == 2 && memcmp(field.at, "-1", 2) == 0)
        return true;
    for (size_t k = 1; k < field.size; ++k) {
        const Symbol next = to_symbol(field.at[k]);
        if (*symbol <= SYMBOL_HUGE && next <= 9)
            *symbol = (Symbol)slp_min_size(*symbol * 10U + next, SYMBOL_HUGE);
        else if (*symbol != SYMBOL_BLANK || next != SYMBOL_BLANK)
            return false;
    }
    return true;
}

/* What tells cells from prose. */
typedef struct {
    size_t fields, characters;
    size_t plain;   /* digits and blanks */
    size_t strange; /* neither those nor letters */
    size_t top;     /* the last letter that occurs */
    bool lower, upper;
    bool word;    /* several letters in a row */
    bool ragged;  /* fields differ in length */
    bool numbers; /* each field is a cell, rather than each character */
} Look;

static void look_at_field(Span field, Look *look) {
    size_t run = 0;
    for (size_t k = 0; k < field.size; ++k) {
        const Symbol symbol = to_symbol(field.at[k]);
        const size_t letter = slp_is_cross(symbol) ? 0 : slp_letter(symbol);
        run = letter != 0 ? run + 1 : 0;
        look->word |= run >= SHORTEST_WORD;
        look->top = slp_max_size(look->top, letter);
        if (letter != 0)
            *(slp_is_lower(symbol) ? &look->lower : &look->upper) = true;
        else if (symbol <= SYMBOL_BLANK || slp_is_cross(symbol))
            ++look->plain;
        else
            ++look->strange;
    }
    look->ragged |= look->characters != look->fields * field.size;
    look->characters += field.size;
    ++look->fields;
}

static Look look_at(Span text) {
    Look look = {.numbers = true};
    for (Span field; (field = take_field(&text, SEPARATORS)).size > 0;) {
        Symbol symbol;
        look.numbers &= to_number(field, &symbol);
        look_at_field(field, &look);
    }
    look.numbers &= look.fields >= FEWEST_NUMBERS && look.characters <= 2 * look.fields;
    return look;
}

/* Cells are mostly digits and blanks, which lets a slip be reported rather than skipped as a title;
 * or else they are evenly spaced letters of one case, from an alphabet that fits the line. */
static bool looks_like_cells(const Look *look) {
    if (2 * look->plain > look->characters && (!look->word || look->plain > LAST_LETTERED_SIDE))
        return true;
    return look->characters >= FEWEST_LETTERED && look->top <= look->characters && !look->ragged &&
           look->strange == 0 && !(look->lower && look->upper);
}

static void add_cell(Cells *cells, Symbol symbol) {
    if (cells->count < LENGTH(cells->at))
        cells->at[cells->count] = symbol;
    ++cells->count;
}

static void add_cells(Span text, const Look *look, Cells *cells) {
    for (Span field; (field = take_field(&text, SEPARATORS)).size > 0;) {
        Symbol symbol;
        if (look->numbers && to_number(field, &symbol))
            add_cell(cells, symbol);
        else
            for (size_t k = 0; k < field.size; ++k)
                add_cell(cells, to_symbol(field.at[k]));
    }
}

static size_t count_cells(const Look *look) {
    return look->numbers ? look->fields : look->characters;
}

static size_t count_character(Span text, char character) {
    size_t count = 0;
    for (size_t k = 0; k < text.size; ++k)
        count += text.at[k] == character;
    return count;
}

/* Whether one word of a line holds a puzzle by itself, as opposed to a row. Among large puzzles a
 * square number of cells is evidence enough, whatever slips it has. */
static bool is_puzzle_word(const Look *look, bool alone) {
    const size_t count = count_cells(look);
    if (count > SUDOLP_MAX_SIDE && slp_square_side(count) != 0 && 4 * look->plain > count)
        return true;
    if (!looks_like_cells(look))
        return false;
    if (count == SMALLEST_PUZZLE)
        return look->fields == 1 && look->top == 0 && !alone;
    return count > (look->numbers ? SUDOLP_MAX_SIDE : LAST_LETTERED_SIDE);
}

/* Finds a puzzle among ids, counts and remarks: it is the word with the most cells, and a later
 * word with as many is its solution. */
static bool scan_words(Span line, Cells *cells) {
    const bool listed = count_character(line, ',') >= SUDOLP_MAX_SIDE;
    const char *separators = listed ? " \t;:" : " \t;:,";
    size_t most = 0;
    Span rest = line;
    for (Span word; (word = take_field(&rest, separators)).size > 0;) {
        const Look look = look_at(word);
        Span others = rest;
        const bool alone = take_field(&others, SEPARATORS).size == 0 && most == 0;
        if (count_cells(&look) < most || !is_puzzle_word(&look, alone))
            continue;
        if (count_cells(&look) > most)
            cells->count = 0;
        most = count_cells(&look);
        add_cells(word, &look, cells);
    }
    return most > 0;
}

/* A row of blank dashes has neither corners nor runs of them between spaces, but a bare run of
 * dashes is taken for a frame. */
static bool is_frame(Span line) {
    bool ruled = false;
    for (size_t k = 0; k < line.size; ++k) {
        if (!is_among(line.at[k], "-=+*.|!:' \t"))
            return false;
        ruled |= is_among(line.at[k], "=+") || (k > 0 && memcmp(line.at + k - 1, "--", 2) == 0);
    }
    return ruled;
}

static bool is_binary(Span line) {
    for (size_t k = 0; k < line.size; ++k)
        if ((unsigned char)line.at[k] < ' ' && !is_among(line.at[k], "\t\f\x1A\x1B"))
            return true;
    return false;
}

static Span strip_comment(Span line) {
    for (size_t k = 0; k < line.size; ++k)
        if (line.at[k] == '#')
            return (Span){line.at, k};
    if (line.size >= 2 && (line.at[0] == '%' || memcmp(line.at, "//", 2) == 0))
        line.size = 0;
    return line;
}

static LineKind classify(Span whole, Cells *cells) {
    if (is_binary(whole))
        return LINE_BINARY;
    if (whole.size > LONGEST_LINE)
        return LINE_TOO_LONG;
    const Span line = strip_comment(whole);
    const Look look = look_at(line);
    if (look.fields == 0)
        return line.size < whole.size ? LINE_IGNORED : LINE_EMPTY;
    if (is_frame(line))
        return LINE_IGNORED;
    if (scan_words(line, cells))
        return LINE_PUZZLE;
    if (!looks_like_cells(&look))
        return LINE_TITLE;
    add_cells(line, &look, cells);
    return cells->count > SUDOLP_MAX_SIDE ? LINE_PUZZLE : LINE_ROW;
}

void slp_scan_line(Span line, Cells *cells) {
    cells->count = 0;
    cells->kind = classify(line, cells);
    /* Twice a square is never a square, so this cannot split a puzzle. */
    cells->paired = cells->kind == LINE_PUZZLE && cells->count % 2 == 0 &&
                    slp_square_side(cells->count / 2) >= SUDOLP_MIN_SIDE;
    if (cells->paired)
        cells->count /= 2;
}
