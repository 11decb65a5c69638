#include "read/formats/grid_row.h"

#include "read/record/matrix.h"

#define BARS "|!"

void slp_add_to_row(GridRow *row, Symbol symbol, bool bar_before) {
    if (row->count <= WIDEST_ROW) {
        row->at[row->count] = symbol;
        row->bar_before[row->count++] = bar_before;
    }
}

/* The next field, and whether a bar comes before it. */
static Span take_field(Span *rest, bool *bar) {
    const Span gap = {rest->at, slp_run(*rest, SEPARATORS)};
    *bar = false;
    for (size_t k = 0; k < gap.size; ++k)
        *bar |= slp_among(gap.at[k], BARS);
    return slp_take_field(rest, SEPARATORS);
}

/* Four to nine fields, each the digits of a cell. In .sdx a `u` marks a player's digit. */
static bool scan_marks(Span line, GridRow *row) {
    unsigned all = 0;
    bool several = false, bar = false;
    row->count = 0;
    for (Span field; (field = take_field(&line, &bar)).size > 0;) {
        const bool entered = slp_lower(field.at[0]) == 'u' && field.size == 2;
        field = slp_after(field, entered);
        unsigned mask = 0;
        for (size_t k = 0; k < field.size; ++k)
            if (field.at[k] >= '1' && field.at[k] <= '9')
                mask |= 1U << (field.at[k] - '1');
        const Symbol first = slp_symbol(field.at[0]);
        if (slp_count_bits(mask) != field.size && (field.size > 1 || !slp_may_be_blank(first)))
            return false;
        slp_add_to_row(row, field.size > 1 ? (Symbol)(SYMBOL_MARKS + mask) : first, bar);
        several |= field.size > 1 || entered;
        all |= mask;
    }
    return several && row->count >= SUDOLP_MIN_SIDE && row->count <= CLASSIC_SIDE &&
           all >> row->count == 0;
}

/* Beside a written blank, empty fields are padding. Past side 9, one 0 may be a digit. */
static bool has_padding(const GridRow *row) {
    size_t blanks = 0, zeros = 0, empty = 0;
    for (size_t k = 0; k < row->count; ++k) {
        empty += row->at[k] == SYMBOL_EMPTY;
        blanks += slp_is_blank(row->at[k]) && row->at[k] > SYMBOL_EMPTY;
        zeros += row->at[k] == 0;
    }
    return empty > 0 && (blanks > 0 || zeros > (row->count > CLASSIC_SIDE));
}

/* A field for each cell. With bars, four fields of two could be boxes, and among spaces || is one
 * thick bar. */
static bool scan_delimited(Span line, char delimiter, GridRow *row) {
    if (memchr(line.at, delimiter, line.size) == NULL)
        return false;
    const bool bars = delimiter == '|', spaced = memchr(line.at, ' ', line.size) != NULL;
    const Span trimmed = slp_trim(line, " \t");
    Span rest = line;
    if (bars && (trimmed.at[0] == '|' || (spaced && trimmed.at[trimmed.size - 1] == '|'))) {
        const size_t edge = spaced ? slp_run(trimmed, "|") : 1;
        rest = slp_after(trimmed, edge);
        for (size_t k = 0; k < slp_max_size(edge, 1) && slp_peek(rest, rest.size - 1) == '|'; ++k)
            --rest.size;
    }
    bool wide = false;
    row->count = 0;
    for (Span field; slp_take_column(&rest, delimiter, &field);) {
        Symbol symbol;
        if (field.size > 4 && slp_run(field, "*") == 2) /* bold, in Markdown */
            field = slp_trim(field, "*");
        if (!slp_is_one_cell(field, &symbol))
            return false;
        wide |= field.size > 1;
        slp_add_to_row(row, symbol, bars);
        if (bars && spaced && rest.at != NULL)
            rest = slp_after(rest, slp_run(rest, "|"));
    }
    return row->count >= SUDOLP_MIN_SIDE + (size_t)(bars && wide) && !has_padding(row);
}

/* A sparse row of a large grid may have nine numbers, which are no pencil marks. */
static bool has_many_columns(Span line) {
    size_t delimiters = 0;
    for (size_t k = 0; k < line.size; ++k)
        delimiters += slp_among(line.at[k], ",;\t|");
    return delimiters > CLASSIC_SIDE + 1 && memchr(line.at, '{', line.size) == NULL;
}

/* Whether a line starts with 2024-01-15 or 15.01.2024, in any of their punctuations. */
static bool is_date(Span line) {
    line = slp_trim(line, " \t\"");
    const size_t first = slp_run(line, DIGITS);
    const size_t second = slp_run(slp_after(line, first + 1), DIGITS);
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

/* Letters amid uneven fields, as in "No. 12", or a short number, as in "2024", "3." or "12:30". */
static bool is_wordy(Span line, const LineCensus *census) {
    if (census->numbers)
        return false;
    if (census->top > 0 || census->strange > 0)
        return census->ragged || census->characters < SUDOLP_MIN_SIDE || census->blanks == 0;
    if (slp_find(line, "|") != NONE)
        return false;
    line = slp_trim(line, SEPARATORS);
    const size_t number = slp_run(line, DIGITS " \txX:/");
    return census->fields <= 2 + (slp_count_character(line, ':') == 2) &&
           census->characters < CLASSIC_SIDE - 1 && number > 0 &&
           number + (line.at[line.size - 1] == '.') == line.size;
}

/* Digits or capitals, and one other character that may stand for the blanks. */
static bool has_odd_blanks(Span line) {
    char mark = '\0';
    for (size_t k = 0; k < line.size; ++k) {
        const char character = line.at[k];
        if (mark == '\0' && slp_among(character, ODD_BLANKS))
            mark = character;
        if (character != mark && !slp_among(character, DIGITS BARS " \t,;") &&
            (character < 'A' || character > 'Z' || slp_is_alpha(mark)))
            return false;
    }
    return mark != '\0';
}

static bool scan_fields(Span line, const Stated *stated, size_t labels, GridRow *row) {
    const LineCensus census = slp_take_census(line, stated);
    const bool lettered = census.characters == labels && census.top <= labels &&
                          census.strange == 0 && !(census.lower && census.upper);
    const bool odd = !census.word && census.strange > 0 && has_odd_blanks(line);
    const bool slipped =
        census.top == 0 && census.blanks > 0 && 2 * census.plain == census.characters;
    const bool sparse = census.longest == 1 && slp_count_character(line, '|') > 2;
    if (census.fields == 0 ||
        !(lettered || slp_looks_like_cells(&census) || odd || slipped || sparse ||
          (!census.upper && has_odd_blanks(line))) ||
        is_date(line) || slp_is_hash(slp_trim(line, SEPARATORS)) || slp_find(line, "://") != NONE)
        return false;
    row->count = 0;
    row->wordy = is_wordy(line, &census) &&
                 !(odd && (!census.ragged || (census.top == 0 && census.fields > SUDOLP_MIN_SIDE)));
    bool bar = false;
    for (Span field; (field = take_field(&line, &bar)).size > 0;) {
        Symbol symbol;
        if (census.numbers && slp_is_one_cell(field, &symbol))
            slp_add_to_row(row, symbol, bar);
        else
            for (size_t k = 0; k < field.size; ++k)
                slp_add_to_row(row, slp_symbol(field.at[k]), bar && k == 0);
    }
    return true;
}

/* Without "Row 1:" or "r1" before it. */
static Span without_row_name(Span line) {
    Span rest = line;
    Span name = slp_take_field(&rest, " \t:=|");
    if (slp_lower(slp_peek(name, 0)) != 'r')
        return line;
    name = slp_after(name, slp_find(name, "row") == 0 ? 3 : 1);
    if (name.size == 0 && rest.at >= line.at + 3 && slp_lower(rest.at[-1]) == 'w')
        name = slp_take_field(&rest, " \t:=|");
    if (name.size == 0 || name.size > 2 || slp_run(name, DIGITS) < name.size)
        return line;
    return slp_after(rest, slp_run(rest, ":= "));
}

bool slp_scan_row(Span line, const Stated *stated, size_t labels, GridRow *row) {
    row->wordy = false;
    if (slp_run(line, DIGITS ".") < line.size) {
        line = without_row_name(line);
        if (line.size == 0)
            return false;
        if (!has_many_columns(line) && scan_marks(line, row))
            return true;
        for (const char *delimiter = ";\t,|"; *delimiter != '\0'; ++delimiter)
            if (scan_delimited(line, *delimiter, row))
                return row->count <= WIDEST_ROW;
    }
    return scan_fields(line, stated, labels, row) && row->count <= WIDEST_ROW;
}

/* Cells in places of their own. */

static bool scan_place(Span line, size_t from, size_t width, const Columns *columns,
                       Alignment *alignment, Symbol *symbol) {
    size_t first = NONE, last = 0;
    for (size_t k = 0; k < width; ++k)
        if (from + k < line.size && line.at[from + k] != ' ') {
            first = slp_min_size(first, k);
            last = k;
        }
    *symbol = SYMBOL_EMPTY;
    if (first != NONE) {
        const Span cell = {line.at + (from + first), last - first + 1};
        const size_t longest = columns->boxes * columns->cells > CLASSIC_SIDE ? 2 : 1;
        if (cell.size > longest || slp_among(cell.at[0], SEPARATORS "+=") ||
            !slp_is_one_cell(cell, symbol))
            return false;
        alignment->starts |= slp_bit(first);
        alignment->ends |= slp_bit(last);
        alignment->parities |= slp_bit(from % 2);
    }
    alignment->spaces |= first == NONE;
    alignment->written |= first != NONE && (slp_is_blank(*symbol) || *symbol == 0) &&
                          (*symbol != 0 || columns->boxes * columns->cells != SMALLEST_PUZZLE);
    return true;
}

/* Whether the columns from `from` up to `to` hold at most `most` characters. */
static bool is_bare(Span line, size_t from, size_t to, size_t most) {
    const Span part = slp_after((Span){line.at, slp_min_size(to, line.size)}, from);
    return slp_trim(part, " ").size <= most;
}

bool slp_scan_columns(Span line, const Columns *columns, Alignment *alignment, GridRow *row) {
    enum {
        LONGEST_LABEL = 2
    };
    const size_t width = columns->width, margin = columns->cells * columns->pitch < width;
    const size_t end = columns->start + columns->boxes * (width + 1) - 1;
    const size_t edge = columns->closed, label = columns->closed ? LONGEST_LABEL : 0;
    if ((columns->start < end && !is_bare(line, 0, columns->start - edge, label)) ||
        !is_bare(line, end + edge, NONE, 0) || (columns->closed && slp_peek(line, end) != '|'))
        return false;
    row->count = 0;
    row->wordy = false;
    for (size_t box = 0; box < columns->boxes; ++box) {
        const size_t start = columns->start + box * (width + 1);
        if (((box > 0 || columns->closed) && slp_peek(line, start - 1) != '|') ||
            (margin > 0 && start < line.size && line.at[start] != ' '))
            return false;
        for (size_t k = 0; k < columns->cells; ++k) {
            const size_t place = margin + k * columns->pitch;
            Symbol symbol;
            if (!scan_place(line, start + place, slp_min_size(columns->pitch, width - place),
                            columns, alignment, &symbol))
                return false;
            slp_add_to_row(row, symbol, k == 0);
        }
    }
    /* If the last place is cut short, each place ends in a gap. */
    const bool gapped = columns->cells * columns->pitch > width;
    return !(alignment->spaces && alignment->written) &&
           !(gapped && (alignment->ends & slp_bit(columns->pitch - 1)) != 0) &&
           (slp_count_bits(alignment->starts) <= 1 || slp_count_bits(alignment->ends) <= 1);
}

bool slp_is_ruler(const GridRow *row) {
    const size_t corner = slp_is_blank(row->at[0]);
    if (row->count < SUDOLP_MIN_SIDE + corner)
        return false;
    const Symbol first = row->at[corner];
    for (size_t k = corner; k < row->count; ++k)
        if (row->at[k] != first + k - corner)
            return false;
    return first <= 1 || slp_letter(first) == 1;
}
