#include "read/formats/line_scan.h"

#include "read/formats/line_words.h"
#include "read/record/cells.h"

#define DELIMITERS ";\t,|"

static void add_cell(LineScan *scan, Symbol symbol) {
    if (scan->count < LENGTH(scan->at))
        scan->at[scan->count] = symbol;
    ++scan->count;
}

static void add_characters(LineScan *scan, Span text, char blank) {
    for (size_t k = 0; k < text.size; ++k)
        add_cell(scan, text.at[k] == blank ? SYMBOL_BLANK : slp_symbol(text.at[k]));
}

static void add_text(LineScan *scan, Span text, const LineCensus *census) {
    if (slp_is_classic(text) && scan->count <= MAX_CELLS) {
        Symbol *cells = scan->at + scan->count;
        for (size_t k = 0; k < CLASSIC_CELLS; ++k)
            cells[k] = (Symbol)(text.at[k] == '.' ? SYMBOL_BLANK + '.' : text.at[k] - '0');
        scan->count += CLASSIC_CELLS;
        return;
    }
    const char blank = slp_odd_blank(text);
    if (census->characters == text.size && !census->numbers) {
        add_characters(scan, text, blank);
        return;
    }
    for (Span field; (field = slp_take_field(&text, SEPARATORS)).size > 0;) {
        Symbol symbol;
        if (census->numbers && field.size > 1 && field.at[0] != blank &&
            slp_is_one_cell(field, &symbol))
            add_cell(scan, symbol);
        else
            add_characters(scan, field, blank);
    }
}

size_t slp_nearest_side(size_t count) {
    size_t side = 0;
    while (side * side + side < count)
        ++side;
    return side;
}

DigitTally slp_tally_digits(const LineScan *scan, size_t side) {
    const size_t count = slp_min_size(scan->count, LENGTH(scan->at));
    bool lettered = true; /* so A would be 1 */
    for (size_t k = 0; k < count && lettered; ++k)
        lettered = scan->at[k] == 0 || scan->at[k] > SYMBOL_HUGE;
    DigitTally tally = {0};
    uint64_t seen = 0;
    for (size_t k = 0; k < count; ++k) {
        if (slp_may_be_blank(scan->at[k]))
            continue;
        const size_t digit = lettered ? slp_letter(scan->at[k]) : scan->at[k];
        if (digit == 0 || digit > slp_min_size(side, SUDOLP_MAX_SIDE)) {
            ++tally.large;
            continue;
        }
        ++tally.small;
        tally.repeats |= (seen & slp_bit(digit - 1)) != 0;
        seen |= slp_bit(digit - 1);
    }
    return tally;
}

/* Lines in which each cell has a place of its own. */

/* Beside a written blank, empty fields are padding. Past side 9, one 0 may be a digit. */
static void drop_padding(LineScan *scan) {
    const size_t count = slp_min_size(scan->count, LENGTH(scan->at));
    size_t blanks = 0, zeros = 0, kept = 0;
    for (size_t k = 0; k < count; ++k) {
        blanks += slp_is_blank(scan->at[k]) && scan->at[k] > SYMBOL_EMPTY;
        zeros += scan->at[k] == 0;
    }
    if (count < scan->count || (blanks == 0 && zeros <= (count > CLASSIC_SIDE)))
        return;
    for (size_t k = 0; k < count; ++k)
        if (scan->at[k] != SYMBOL_EMPTY)
            scan->at[kept++] = scan->at[k];
    scan->count = kept;
}

/* A field for each cell, but for one slip among numbers. Among spaces, || is one thick bar. */
static bool scan_delimited(Span line, char delimiter, LineScan *scan) {
    if (memchr(line.at, delimiter, line.size) == NULL)
        return false;
    const bool bars = delimiter == '|', spaced = memchr(line.at, ' ', line.size) != NULL;
    const char blank = slp_odd_blank(line);
    const Span trimmed = slp_trim(line, " \t");
    Span rest = bars && slp_peek(trimmed, 0) == '|' ? slp_trim(trimmed, "|") : line;
    size_t texts = 0, numbers = 0;
    scan->count = 0;
    for (Span field; slp_take_column(&rest, delimiter, &field);) {
        Symbol symbol;
        if (field.size > 4 && slp_run(field, "*") == 2) /* bold, in Markdown */
            field = slp_trim(field, "*");
        if (!slp_is_one_cell(field, &symbol)) {
            if (++texts > 1 || field.size >= SMALLEST_PUZZLE || !slp_is_alpha(field.at[0]) ||
                (bars && slp_peek(field, 1) == ' ') || memchr(field.at, ':', field.size) != NULL)
                return false;
            symbol = SYMBOL_TEXT;
        }
        numbers += symbol <= SYMBOL_HUGE;
        add_cell(scan, field.size == 1 && field.at[0] == blank ? SYMBOL_BLANK + '.' : symbol);
        if (bars && spaced && rest.at != NULL)
            rest = slp_after(rest, slp_run(rest, "|"));
    }
    if (scan->count <= CLASSIC_SIDE || (texts > 0 && numbers < 2))
        return false;
    drop_padding(scan);
    return true;
}

/* Spaces for blanks: only a 9x9 with its exact width can be told from spacing. */
static bool has_spaces_for_blanks(Span line) {
    return line.size == CLASSIC_CELLS && memchr(line.at, ' ', line.size) != NULL &&
           slp_run(line, " 123456789") == line.size && slp_run(line, " ") < line.size;
}

/* Four to nine fields, each the digits of a cell, are a row of pencil marks; but not if each has
 * all the digits and some are out of order, as in a full grid with spaces between its rows. */
static bool is_row_of_marks(Span line, const LineCensus *census) {
    unsigned all = 0;
    bool ordered = true;
    if (census->fields < SUDOLP_MIN_SIDE || census->fields > CLASSIC_SIDE ||
        slp_find(line, ",,") != NONE || slp_find(line, ";;") != NONE)
        return false;
    for (Span field; (field = slp_take_field(&line, SEPARATORS)).size > 0;) {
        unsigned mask = 0;
        field = slp_after(field, slp_lower(field.at[0]) == 'u' && field.size == 2);
        for (size_t k = 0; k < field.size; ++k) {
            ordered &= k == 0 || field.at[k] > field.at[k - 1];
            if (field.at[k] >= '1' && field.at[k] <= '9')
                mask |= 1U << (field.at[k] - '1');
        }
        if (slp_count_bits(mask) != field.size &&
            (field.size > 1 || !slp_may_be_blank(slp_symbol(field.at[0]))))
            return false;
        all |= mask;
    }
    return census->longest > 1 && all >> census->fields == 0 &&
           (ordered || census->characters != census->fields * census->fields);
}

/* Whole lines. */

static bool is_frame(Span line) {
    return slp_run(line, SEPARATORS "-=+*._~") == line.size &&
           (slp_run(line, SEPARATORS "-*._") < line.size ||
            (slp_find(line, "--") != NONE && slp_run(line, SEPARATORS "-") < line.size) ||
            slp_count_character(line, '.') == 0);
}

static bool is_whole_count(size_t count) {
    return count > SUDOLP_MAX_SIDE &&
           (slp_square_side(count) != 0 || (count % 2 == 0 && slp_square_side(count / 2) != 0));
}

static bool scan_cells(Span text, const Stated *stated, LineScan *scan) {
    scan->puzzle = text;
    for (const char *delimiter = DELIMITERS; *delimiter != '\0'; ++delimiter)
        if (scan_delimited(text, *delimiter, scan))
            return true;
    const LineCensus census = slp_take_census(text, stated);
    scan->count = 0;
    if (!slp_looks_like_cells(&census) && slp_odd_blank(text) == '\0')
        return false;
    add_text(scan, text, &census);
    return true;
}

/* Cells that are spread over the line, without a label before them and the words after them. A
 * label ends in a colon, or is a first field that starts with a word or is a long number. */
static Span without_words(Span line) {
    size_t start = slp_min_size(line.size / 2, LONGEST_ID);
    while (start > 0 && line.at[start - 1] != ':')
        --start;
    Span rest = slp_after(line, start), after = rest;
    Symbol symbol;
    const Span first = slp_take_field(&after, SEPARATORS);
    if (start == 0 && slp_among(slp_peek(after, 0), ",;\t") &&
        (!slp_is_one_cell(first, &symbol) || (symbol > CLASSIC_SIDE && symbol <= SYMBOL_HUGE)))
        rest = slp_after(after, 1);
    after = rest;
    for (Span field; (field = slp_take_field(&after, SEPARATORS)).size > 0;)
        if (field.at > rest.at && field.size > 2 && slp_is_alpha(field.at[0]) &&
            slp_is_alpha(field.at[1]) && !slp_is_one_cell(field, &symbol))
            return (Span){rest.at, (size_t)(field.at - rest.at) - 1};
    return rest;
}

/* The longest stretch of fields that are of one size and that no colon parts. */
static Span find_even_fields(Span line) {
    Span best = {line.at, 0}, stretch = best, last = best;
    for (Span field; (field = slp_take_field(&line, SEPARATORS)).size > 0; last = field) {
        const char *gap = last.at + last.size;
        if (field.size != last.size || memchr(gap, ':', (size_t)(field.at - gap)) != NULL)
            stretch.at = field.at;
        stretch.size = (size_t)(field.at - stretch.at) + field.size;
        best = stretch.size > best.size ? stretch : best;
    }
    return best;
}

/* Whether the field beside some single cells could be one more of them. */
static bool may_be_cell(Span field, size_t side) {
    Symbol symbol;
    return field.size > 0 && slp_is_one_cell(field, &symbol) &&
           (symbol <= side || symbol > SYMBOL_HUGE);
}

/* Whether the field after some rows could be the start of one more, and is no rating such as 3.4.
 */
static bool may_be_cells(Span field) {
    const size_t whole = slp_run(field, DIGITS),
                 fraction = slp_run(slp_after(field, whole + 1), DIGITS);
    const bool rating =
        whole > 0 && fraction > 0 && whole + 1 + fraction == field.size && field.at[whole] == '.';
    return field.size > 0 && !rating && slp_run(field, DIGITS "._*-?#") == field.size;
}

/* Evenly written cells or rows that make a whole puzzle, with only a little of anything else. */
static bool scan_even(Span line, const Stated *stated, LineScan *scan) {
    const Span even = find_even_fields(line);
    Span head = {line.at, (size_t)(even.at - line.at)}, before = {line.at, 0};
    Span tail = slp_after(line, head.size + even.size), first = even;
    if (2 * even.size < line.size || !scan_cells(even, stated, scan) ||
        !is_whole_count(scan->count))
        return false;
    const size_t side = slp_nearest_side(scan->count);
    const size_t size = slp_take_field(&first, SEPARATORS).size;
    const bool parted = slp_peek(tail, 0) == ':';
    const Span after = slp_take_field(&tail, SEPARATORS);
    if (size > 2)
        return size == side && line.size - even.size < scan->count &&
               (parted || !may_be_cells(after));
    for (Span field; (field = slp_take_field(&head, SEPARATORS)).size > 0;)
        before = slp_peek(head, 0) == ':' ? (Span){line.at, 0} : field;
    return side <= CLASSIC_SIDE && !may_be_cell(before, side) &&
           (parted || !may_be_cell(after, side));
}

/* A row of a grid above the largest side has mostly numbers that no puzzle of its length has. */
static ScanKind kind_of_cells(const LineScan *scan) {
    if (scan->count <= SUDOLP_MAX_SIDE)
        return SCAN_ROW;
    const size_t side = slp_nearest_side(scan->count);
    size_t small = 0, large = 0;
    for (size_t k = 0; k < scan->count && k < LENGTH(scan->at); ++k) {
        small += scan->at[k] > 0 && scan->at[k] <= side;
        large += scan->at[k] > slp_max_size(side, CLASSIC_SIDE) && scan->at[k] <= SYMBOL_HUGE;
    }
    return large > small ? SCAN_PROSE : SCAN_PUZZLE;
}

/* What is left of a puzzle that was cut short must not pass for part of a title. */
static ScanKind scan_stump(Span line, LineScan *scan) {
    scan->fault = TOO_FEW_CELLS;
    for (Span word; (word = slp_take_field(&line, SEPARATORS)).size > 0;)
        if (slp_is_stump(word))
            return SCAN_FAULT;
    return SCAN_PROSE;
}

static ScanKind scan_spread(Span line, const Stated *stated, LineScan *scan) {
    if (slp_find(line, "://") != NONE || slp_is_hash(slp_trim(line, SEPARATORS)))
        return SCAN_PROSE;
    bool found = scan_cells(line, stated, scan);
    const bool small = slp_small_side(scan->count) != 0 && line.size <= 2 * scan->count;
    if (line.size > SUDOLP_MAX_SIDE && !(found && (small || is_whole_count(scan->count)))) {
        const Span inner = without_words(line);
        found = (scan_cells(inner, stated, scan) && is_whole_count(scan->count)) ||
                scan_even(line, stated, scan) || scan_cells(line, stated, scan);
    }
    return found ? kind_of_cells(scan) : scan_stump(line, scan);
}

static ScanKind scan_words(Span line, size_t longest, const Stated *stated, LineScan *scan) {
    const LineWords words = slp_find_puzzle_words(line, longest, stated);
    scan->puzzle = words.puzzle.text;
    scan->solution = words.solution.text;
    scan->labels = words.labels;
    scan->fault = words.fault;
    scan->count = words.marks_side;
    if (words.fault != NULL || words.marks_side != 0)
        return words.fault != NULL ? SCAN_FAULT : SCAN_MARKS;
    if (scan->puzzle.size == 0)
        return SCAN_NOTHING;
    add_text(scan, scan->puzzle, &words.puzzle.census);
    if (words.puzzle.census.numbers && kind_of_cells(scan) == SCAN_PROSE)
        return SCAN_PROSE;
    if (scan->solution.size > 0)
        add_text(scan, scan->solution, &words.solution.census);
    return SCAN_PUZZLE;
}

/* Where a word has been taken for the puzzle, cells that are spread out before it come first, and
 * the word is their solution. */
static ScanKind scan_before_word(Span line, const Stated *stated, LineScan *scan) {
    const Span word = scan->puzzle;
    const Span head = {line.at, (size_t)(word.at - line.at) - (word.at > line.at)};
    const size_t count = scan->count;
    if (scan->solution.size > 0 || head.size < LAST_LETTERED_SIDE || 3 * head.size < count)
        return SCAN_PUZZLE;
    const bool full =
        slp_tally_digits(scan, SUDOLP_MAX_SIDE).small + slp_nearest_side(count) >= count;
    LineScan first = {.count = 0};
    const ScanKind kind = full ? scan_spread(head, stated, &first) : SCAN_PROSE;
    if (kind != SCAN_PUZZLE && (kind != SCAN_ROW || 3 * first.count < count))
        return SCAN_PUZZLE;
    if (first.count != count) {
        scan->fault = UNEQUAL_GRIDS;
        return SCAN_FAULT;
    }
    for (size_t k = 0; k < count && k < LENGTH(scan->at); ++k)
        add_cell(&first, scan->at[k]);
    first.solution = word;
    first.labels = scan->labels;
    *scan = first;
    return SCAN_PUZZLE;
}

static size_t longest_field(Span line) {
    size_t longest = 0;
    for (Span field; (field = slp_take_field(&line, SEPARATORS)).size > 0;)
        longest = slp_max_size(longest, field.size);
    return longest;
}

static ScanKind scan_text(Span line, const Stated *stated, LineScan *scan) {
    scan->count = scan->solution.size = scan->labels.size = 0;
    scan->puzzle = line;
    if (has_spaces_for_blanks(line)) {
        add_characters(scan, line, '\0');
        return SCAN_PUZZLE;
    }
    if (is_frame(line) && slp_run(line, " ,;\t") < line.size)
        return SCAN_NOTHING;
    const size_t longest = longest_field(line);
    for (const char *delimiter = DELIMITERS; longest < SMALLEST_PUZZLE && *delimiter != '\0';
         ++delimiter)
        if (longest > 0 && scan_delimited(line, *delimiter, scan) &&
            (scan->count <= SUDOLP_MAX_SIDE || is_whole_count(scan->count)))
            return kind_of_cells(scan);
    if (longest <= SUDOLP_MAX_SIDE) {
        const LineCensus census = slp_take_census(line, stated);
        if (census.fields == 0)
            return SCAN_NOTHING;
        if (is_row_of_marks(line, &census))
            return SCAN_PROSE;
        if (!census.ragged && census.fields == longest && longest >= SMALLEST_PUZZLE)
            return scan_spread(line, stated, scan); /* its words are the rows */
    }
    const ScanKind kind = scan_words(line, longest, stated, scan);
    if (kind == SCAN_PUZZLE)
        return scan_before_word(line, stated, scan);
    return kind != SCAN_NOTHING ? kind : scan_spread(line, stated, scan);
}

/* Where a comment starts: at the first of a character that is not the blank of a puzzle. */
static size_t find_comment(Span line, char mark) {
    const char *found = memchr(line.at, mark, line.size);
    if (found == NULL || (slp_odd_blank(line) == mark && slp_run(slp_trim(line, " "), "#%") < 32 &&
                          slp_run(line, "123456789#%" SEPARATORS) == line.size))
        return line.size;
    Span rest = line;
    for (Span rows; (rows = slp_take_field(&rest, " \t,;:")).size > 0;) {
        if (memchr(rows.at, mark, rows.size) == NULL || slp_odd_blank(rows) == mark)
            continue;
        for (Span word; (word = slp_take_field(&rows, SEPARATORS)).size > 0;)
            if ((found = memchr(word.at, mark, word.size)) != NULL && slp_odd_blank(word) != mark)
                return (size_t)(found - line.at);
    }
    return line.size;
}

/* Whether a '#' lies in a word that would be a puzzle with such blanks, but for a slip. */
static bool is_in_damaged_puzzle(Span line, size_t place) {
    while (place > 0 && !slp_among(line.at[place - 1], " \t"))
        --place;
    Span rest = slp_after(line, place);
    const Span word = slp_take_field(&rest, " \t");
    size_t gaps = 0, digits = 0;
    for (size_t k = 0; k < word.size; ++k) {
        gaps += word.at[k] == '#' && slp_is_digit(slp_peek(word, k + 1));
        digits += slp_is_digit(word.at[k]);
    }
    return word.size > SUDOLP_MAX_SIDE && gaps > SUDOLP_MIN_SIDE &&
           slp_count_character(word, '#') + digits > SUDOLP_MAX_SIDE;
}

/* A '#' before a number does not end the search, as in "#12 PUZZLE" or "Puzzle #12: PUZZLE". */
ScanKind slp_scan_line(Span line, const Stated *stated, LineScan *scan) {
    const size_t indent = slp_run(line, " \t\"");
    const Span start = slp_after(line, indent);
    if (start.size == 0 || (start.at[0] == '/' && slp_peek(start, 1) == '/') ||
        (start.at[0] == '%' && find_comment(line, '%') == indent))
        return SCAN_NOTHING;
    const size_t comment = find_comment(line, '#');
    const ScanKind kind = scan_text((Span){line.at, comment}, stated, scan);
    const Span later = slp_after(line, comment + 1);
    if (later.size == 0 || kind > SCAN_ROW || (kind == SCAN_ROW && scan->count >= SMALLEST_PUZZLE))
        return kind;
    if (is_in_damaged_puzzle(line, comment)) {
        scan->fault =
            "the puzzle has '#' for blanks, and other signs too; write the blanks as dots";
        return SCAN_FAULT;
    }
    if (comment == indent &&
        (!slp_is_digit(later.at[0]) || slp_run(later, DIGITS ".") >= SMALLEST_PUZZLE))
        return SCAN_NOTHING;
    const ScanKind after = scan_words(later, longest_field(later), stated, scan);
    if (after == SCAN_NOTHING && slp_is_digit(later.at[0]) && scan_even(later, stated, scan))
        return SCAN_PUZZLE;
    return after > SCAN_ROW ? after : comment == indent ? SCAN_NOTHING : SCAN_PROSE;
}
