#include "read/formats/app_line.h"

#include "read/formats/line_remarks.h"
#include "read/record/remarks.h"

#define HARMLESS_PARAMETERS                                                                        \
    "id n no num number day date lang language locale hl level difficulty d rating seed ref "      \
    "source from author by theme time timer share fbclid gclid"

Span slp_uncommented(Span line) {
    line = slp_trim(line.size <= LONGEST_LINE ? line : (Span){line.at, 0}, " \t");
    if (slp_among(slp_peek(line, 0), "#%") ||
        (slp_peek(line, 0) == '/' && slp_peek(line, 1) == '/'))
        line.size = 0;
    for (size_t k = 1; k < line.size; ++k)
        if (line.at[k] == '#' && slp_among(line.at[k - 1], " \t") &&
            !slp_is_digit(slp_peek(line, k + 1))) /* "Daily #12" is a title */
            line.size = k;
    return line;
}

bool slp_is_credit(Span line, const Url *url) {
    Span head = {line.at, (size_t)(url->whole.at - line.at)};
    for (Span word; (word = slp_take_field(&head, SEPARATORS)).size > 0;)
        if (slp_is_one_of(word, "source from via see credit"))
            return true;
    return false;
}

/* The next word that is all cells, and a square number of them; or an empty one. */
static Span take_cells(Span *text) {
    for (Span word; (word = slp_take_field(text, SEPARATORS "=&")).size > 0;)
        if (word.size >= SMALLEST_PUZZLE && slp_run(word, DIGITS ".-_*?xX") == word.size &&
            slp_square_side(word.size) != 0)
            return word;
    return (Span){text->at, 0};
}

static void split_around(const Reading *reading, Span word, Span sides[2]) {
    const Span line = slp_uncommented(reading->line);
    sides[0] = (Span){line.at, (size_t)(word.at - line.at)};
    sides[1] = slp_after(line, sides[0].size + word.size);
}

bool slp_has_cells_beside(const Reading *reading, Span word) {
    Span sides[2];
    LineScan scan;
    split_around(reading, word, sides);
    for (size_t k = 0; k < LENGTH(sides); ++k)
        if (slp_scan_line(sides[k], reading->stated, &scan) > SCAN_ROW ||
            take_cells(&sides[k]).size > 0)
            return true;
    return false;
}

/* Gives the solution, if one follows. */
static Span read_cells_beside(RawPuzzle *raw, Span text, size_t side, bool follows) {
    Span solution = {text.at, 0};
    for (Span word; (word = take_cells(&text)).size > 0;) {
        const size_t blanks = slp_run(word, "0.-_*?xX"), digits = slp_run(word, "123456789");
        if (word.size != side * side || blanks == word.size)
            continue;
        if (digits < word.size)
            slp_fault(raw, raw->line, "%s",
                      raw->cells.size > 0
                          ? "the line has a second puzzle; give one puzzle a line"
                          : "a killer string has clues beside it; name the columns 'puzzle' and "
                            "'cages', or use the text form");
        else if (follows && solution.size == 0)
            solution = word;
    }
    for (size_t k = 0; raw->cells.size > 0 && k < solution.size; ++k)
        PUSH(raw->budget, raw->solution, slp_symbol(solution.at[k]));
    return solution;
}

/* Another link or id would be a puzzle lost. */
static void note_long_words(RawPuzzle *raw, Span text) {
    for (Span word; (word = slp_take_field(&text, AROUND_WORD)).size > 0;)
        if (word.size > SUDOLP_MAX_SIDE && slp_count_character(word, ':') > 0)
            slp_note(raw, raw->line, "'%s' was skipped; give one puzzle a line",
                     slp_quote(word).text);
}

void slp_finish_app_line(Reading *reading, RawPuzzle *raw, Span word) {
    const size_t side =
        raw->side != 0 ? raw->side : raw->variant.box_rows * raw->variant.box_columns;
    size_t offset = 0;
    Span sides[2], unfolded;
    LineScan scan;
    split_around(reading, word, sides);
    (void)read_cells_beside(raw, sides[0], side, false);
    scan.puzzle = word;
    scan.solution = read_cells_beside(raw, sides[1], side, raw->solution.size == 0);
    scan.labels = (Span){word.at, 0};
    note_long_words(raw, sides[1]);
    (void)slp_peek_line(&reading->input, &offset, &unfolded);
    slp_read_line_remarks(raw, &scan, reading->line, unfolded);
    slp_skip_line(&reading->input);
}

/* Names in links run words together, as in killersudoku. */
void slp_note_link_name(RawPuzzle *raw, Span name) {
    const size_t notes = raw->notes.size, joint = slp_find(name, "sudoku");
    slp_note_skipped(raw, slp_is_one_of(name, "x") ? (Span){"sudoku x", strlen("sudoku x")} : name,
                     raw->line);
    if (joint != NONE && raw->notes.size == notes) {
        slp_note_rule_words(raw, (Span){name.at, joint}, raw->line);
        slp_note_rule_words(raw, slp_after(name, joint + strlen("sudoku")), raw->line);
    }
}

void slp_note_link_parameter(RawPuzzle *raw, Span name, Span value) {
    if (name.size == 0 || slp_is_one_of(name, "title name " HARMLESS_PARAMETERS))
        slp_note_link_name(raw, value);
    else if (slp_find(name, "utm_") != 0 && value.size > 0 &&
             !slp_is_one_of(value, "0 false no off none classic standard normal sudoku 9 9x9"))
        slp_note(raw, raw->line, "the link's %s=%s was skipped, and may name a rule",
                 slp_quote(name).text, slp_quote(value).text);
}
