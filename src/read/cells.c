#include "read/cells.h"

#include "read/form.h"

static bool is_frame(Span line) {
    if (slp_run(line, "-=+*._~|!:'` \t") < line.size)
        return false;
    const bool dashes = slp_find(line, "--") != NONE;
    const size_t corners = slp_count_character(line, '.') + slp_count_character(line, '*') +
                           slp_count_character(line, ':') + slp_count_character(line, '\'');
    for (size_t k = 0; k < line.size; ++k)
        if (slp_among(line.at[k], "=+~`"))
            return true;
    return dashes && corners > 0;
}

/* Whether a line starts with 2024-01-15 or 15.01.2024, in any of their punctuations. */
static bool is_date(Span line) {
    line = slp_trim(line, " \t\"");
    const size_t first = slp_run(line, DIGITS),
                 second = slp_run(slp_after(line, first + 1), DIGITS);
    const Span rest = slp_after(line, first + second + 2);
    const size_t third = slp_run(rest, DIGITS);
    const char mark = slp_peek(line, first);
    if (!slp_among(mark, "-./") || slp_peek(line, first + second + 1) != mark || second == 0 ||
        second > 2 || first == 0 || third == 0 || slp_among(slp_peek(rest, third), "-./"))
        return false;
    return (first == 4 || third == 4) &&
           (mark == '/' ? first + third <= 6 : first + second + third == 8 && second == 2) &&
           slp_is_one_of((Span){first == 4 ? line.at : rest.at, 2}, "19 20");
}

/* The status that stands in place of a grid, with or without a path before it, or NULL. */
static const char *find_status(Span line) {
    static const char *const words[] = {"unsolvable", "undecided", "invalid", "multiple"};
    Span last = {line.at, 0};
    for (Span field; (field = slp_take_field(&line, ":")).size > 0;)
        last = slp_trim(field, " \t");
    for (size_t k = 0; k < LENGTH(words); ++k)
        if (slp_is_one_of(last, words[k]))
            return words[k];
    return NULL;
}

static LineKind kind_of_cells(const Cells *cells) {
    size_t same = 1;
    while (same < cells->count && same < LENGTH(cells->at) && cells->at[same] == cells->at[0])
        ++same;
    if (same == cells->count && slp_is_blank(cells->at[0]) &&
        slp_among((char)(cells->at[0] - SYMBOL_BLANK), "-_* "))
        return LINE_FILLER;
    return cells->count > SUDOLP_MAX_SIDE ? LINE_PUZZLE : LINE_ROW;
}

/* Letters amid uneven fields, as in "No. 12", or a short number, as in "2024", "3." or "12:30". */
static bool is_wordy(Span line, const Look *look) {
    if (look->numbers)
        return false;
    if (look->top > 0 || look->strange > 0)
        return look->ragged || look->characters < SUDOLP_MIN_SIDE || look->blanks == 0;
    line = slp_trim(line, SEPARATORS);
    const size_t number = slp_run(line, DIGITS " \txX:/");
    return look->fields <= 2 + (slp_count_character(line, ':') == 2) &&
           look->characters < CLASSIC_SIDE - 1 && number > 0 &&
           number + (line.at[line.size - 1] == '.') == line.size;
}

/* What is left of a puzzle that was cut short must not pass for part of a title. */
static LineKind scan_stump(Span line, Cells *cells) {
    for (Span word; (word = slp_take_field(&line, SEPARATORS)).size > 0;) {
        const size_t blanks = slp_count_character(word, '.');
        if (word.size > CLASSIC_SIDE && slp_run(word, DIGITS ".") == word.size &&
            blanks > SUDOLP_MIN_SIDE && blanks + 2 < word.size) {
            cells->fault = "the line has too few cells for a puzzle; a 9x9 puzzle has 81";
            return LINE_FAULT;
        }
    }
    return LINE_TITLE;
}

static LineKind classify_text(Span line, const Stated *stated, Cells *cells) {
    if (is_frame(line))
        return LINE_FRAME;
    if (slp_scan_columns(line, cells))
        return kind_of_cells(cells);
    const Look look = slp_look_at(line, stated);
    if (look.fields == 0)
        return LINE_EMPTY;
    const bool ruled = slp_run(line, SEPARATORS "-_*") == line.size;
    const LineKind kind = ruled ? LINE_TITLE : slp_scan_words(line, stated, cells);
    if (kind != LINE_TITLE)
        return kind;
    if (is_date(line) || slp_find(line, "://") != NONE || slp_is_hash(slp_trim(line, SEPARATORS)))
        return LINE_TITLE;
    const bool labels = look.fields == 1 && look.characters == stated->map_side &&
                        look.top <= stated->map_side && look.strange == 0 &&
                        !(look.lower && look.upper);
    if (!labels && !slp_looks_like_cells(&look))
        return scan_stump(line, cells);
    slp_add_cells(line, &look, cells);
    cells->wordy = is_wordy(line, &look);
    return kind_of_cells(cells);
}

static LineKind classify(Span whole, const Stated *stated, Cells *cells) {
    const Span start = slp_trim(whole, " \t\"");
    const bool numbered = slp_is_digit(slp_peek(start, 1)); /* as in "#12 PUZZLE" */
    if (slp_peek(start, 0) == '%' || (slp_peek(start, 0) == '#' && !numbered) ||
        (slp_peek(start, 0) == '/' && slp_peek(start, 1) == '/'))
        return LINE_COMMENT;
    cells->fault = stated->answers ? find_status(whole) : NULL;
    if (cells->fault != NULL)
        return LINE_FAULT;
    if (slp_find_killer(whole).at != NULL)
        return LINE_KILLER;
    const size_t comment = slp_find(whole, "#");
    if (comment == NONE)
        return classify_text(whole, stated, cells);
    const LineKind kind = classify_text((Span){whole.at, comment}, stated, cells);
    if (kind != LINE_TITLE && kind != LINE_EMPTY && !cells->wordy)
        return kind;
    cells->count = 0;
    const LineKind later = slp_scan_words(slp_after(whole, comment + 1), stated, cells);
    return later == LINE_TITLE && kind == LINE_EMPTY ? LINE_COMMENT : later;
}

void slp_scan_line(Span line, const Stated *stated, Cells *cells) {
    cells->count = 0;
    cells->wordy = false;
    cells->labels.size = 0;
    cells->kind = classify(line, stated, cells);
    const Span text = {line.at, slp_min_size(line.size, slp_find(line, "#"))};
    if (cells->kind == LINE_PUZZLE && slp_find_statement(text) != NONE) {
        cells->kind = LINE_FAULT;
        cells->fault = "rules, regions and cages must start the line, and 'clues:' follow them";
    }
    /* Twice a square is never a square, so this cannot split a puzzle. */
    cells->paired = cells->kind == LINE_PUZZLE && cells->count % 2 == 0 &&
                    slp_square_side(cells->count / 2) >= SUDOLP_MIN_SIDE;
    if (cells->paired)
        cells->count /= 2;
}
