#include "read/formats/grid_lines.h"

#include "read/formats/text_form.h"
#include "read/text/fold.h"

#define FRAME "-=+*._~|!:'` \t"

enum {
    LONGEST_GRID_LINE = 4096 /* bytes */
};

void slp_start_grid_lines(GridLines *lines, Reading *reading) {
    lines->reading = reading;
    lines->count = lines->offset = lines->edge = lines->text.size = 0;
}

void slp_release_grid_lines(Budget *budget, GridLines *lines) {
    RELEASE(budget, lines->text);
    RELEASE(budget, lines->folded);
}

static bool has_any(Span text, const char *set) {
    for (size_t k = 0; k < text.size; ++k)
        if (slp_among(text.at[k], set))
            return true;
    return false;
}

/* The sums of a killer's cages may stand in a rule that has corners at both ends. */
static bool is_rule(Span line) {
    line = slp_trim(line, " \t");
    if (slp_run(line, FRAME) < line.size)
        return line.at[0] == '+' && line.at[line.size - 1] == '+' &&
               slp_run(line, FRAME DIGITS) == line.size && has_any(line, "-");
    return has_any(line, "=+`") || slp_run(line, "~") == line.size ||
           (slp_find(line, "--") != NONE && has_any(line, ".*:'")) || slp_find(line, ":-") != NONE;
}

bool slp_is_filler(const GridRow *row) {
    const Symbol mark = row->at[0];
    for (size_t k = 1; k < row->count; ++k)
        if (row->at[k] != mark)
            return false;
    return mark > SYMBOL_HUGE && mark < SYMBOL_TEXT && slp_among((char)(mark & 0xFF), "-_* #%");
}

/* A line that starts like a comment is surely a row if the mark comes again after a digit or a
 * space. */
static bool repeats_mark(Span line) {
    const Span rest = slp_after(line, slp_run(line, "#%"));
    return slp_count_character(rest, line.at[0]) > 0;
}

static LineKind classify(const GridLines *lines, Span line, GridRow *row) {
    const Span start = slp_trim(line, " \t\"");
    if (slp_run(line, " \t") == line.size)
        return LINE_EMPTY;
    if (slp_peek(start, 0) == '/' && slp_peek(start, 1) == '/')
        return LINE_COMMENT;
    if (is_rule(line))
        return LINE_RULE;
    if (slp_is_alpha(slp_peek(start, 0)) && slp_find_statement(start) == 0)
        return LINE_TEXT; /* most characters of "box: 2x3" could be cells */
    const bool cells =
        slp_scan_row(line, lines->reading->stated, slp_side_before(lines->reading), row);
    if (slp_among(slp_peek(start, 0), "#%") && (!cells || row->wordy || has_any(line, ".-")))
        return LINE_COMMENT;
    if (slp_among(slp_peek(start, 0), "#%"))
        return repeats_mark(start) && !slp_is_filler(row) ? LINE_ROW : LINE_FILLER;
    if (cells)
        return slp_is_filler(row) ? LINE_FILLER : LINE_ROW;
    row->count = 0;
    return slp_run(line, SEPARATORS "-_*") == line.size ? LINE_FILLER : LINE_TEXT;
}

/* Whether the blanks before a '#' are of another kind. The 0 of a 10 is none. */
static bool has_other_blanks(Span line, size_t hash) {
    const Span rest = slp_after(line, hash);
    const Span cells = {rest.at, slp_run(rest, DIGITS "# \t|,;")};
    const bool numbers = cells.size == rest.size || has_any(cells, "|");
    for (size_t k = 0; k < hash; ++k)
        if (line.at[k] == '.' ||
            (line.at[k] == '0' && !(numbers && slp_among(slp_peek(line, k - 1), "123456"))))
            return true;
    return false;
}

/* Where a remark starts that follows some cells, or NONE. */
static size_t find_remark(Span line) {
    const size_t hash = slp_min_size(slp_find(line, "#"), slp_find(line, " //"));
    if (hash != NONE && has_other_blanks(line, hash))
        return hash;
    size_t k = 0;
    while (k + 1 < line.size && !(slp_is_alpha(line.at[k]) && line.at[k + 1] >= 'a' &&
                                  line.at[k + 1] <= 'z' && line.at[k + 1] != 'x'))
        ++k;
    for (k = k + 1 < line.size ? k : 0; k > 1; --k)
        if (line.at[k - 1] == '\t' || (line.at[k - 1] == ' ' && (slp_among(line.at[k - 2], " |+") ||
                                                                 slp_among(line.at[k], "#<(;%"))))
            return k - 1;
    return NONE;
}

/* How much of a line lies within the frame, which the first rule with corners has marked out. */
static size_t within_frame(GridLines *lines, Span line) {
    Span rest = line;
    const Span first = slp_take_field(&rest, " ");
    if (lines->edge == 0 && first.size > SUDOLP_MIN_SIDE && first.at[0] == '+' &&
        first.at[first.size - 1] == '+' && is_rule(first))
        lines->edge = (size_t)(first.at - line.at) + first.size;
    rest = slp_after(line, lines->edge);
    const bool closed = slp_among(slp_peek(line, lines->edge - 1), "|+") &&
                        slp_peek(rest, 0) == ' ' && !has_any(rest, "|") &&
                        slp_find(rest, "+-") == NONE && slp_find(rest, "++") == NONE &&
                        slp_peek(slp_trim(rest, " "), 0) != '+';
    return closed ? lines->edge : line.size;
}

static bool is_legacy(Span unfolded, Span folded) {
    size_t bytes = 0;
    if (slp_count_character(folded, FOREIGN) < 2)
        return false;
    for (uint32_t code = 0; unfolded.size > 0;) {
        const size_t length = slp_decode_character(unfolded, &code);
        bytes += length == 1 && code > 0x7F;
        unfolded = slp_after(unfolded, length);
    }
    return bytes >= 2;
}

static void read_line(GridLines *lines, GridLine *line, Span unfolded) {
    Budget *budget = lines->reading->budget;
    const Span text = slp_fold(budget, &lines->folded, unfolded);
    slp_append(budget, &lines->text, text);
    if (lines->text.size != line->start + text.size)
        return;
    line->whole = text.size;
    line->size = within_frame(lines, text);
    line->legacy = is_legacy(unfolded, text);
    line->kind = classify(lines, (Span){text.at, line->size}, &line->row);
    for (size_t k = 0; line->kind == LINE_RULE && k < unfolded.size; ++k)
        line->stroke += (unsigned char)unfolded.at[k];
    const bool commented = line->kind == LINE_ROW && has_any(text, "#/");
    const size_t remark = line->kind == LINE_TEXT || commented ? find_remark(text) : NONE;
    if (remark >= line->size)
        return;
    GridRow row = {0};
    const Span head = {text.at, remark};
    const LineKind kind = classify(lines, head, &row);
    if (kind == LINE_RULE || (kind >= LINE_FILLER && has_any(head, "|")) ||
        (kind == LINE_ROW && row.count >= SUDOLP_MIN_SIDE)) {
        row.wordy |= !has_any(head, "|") && slp_count_character(head, '.') < 2 &&
                     slp_count_character(head, '0') < 2;
        line->kind = kind;
        line->size = remark;
        line->row = row;
    }
}

const GridLine *slp_grid_line(GridLines *lines, size_t k) {
    while (lines->count <= k) {
        if (lines->count > 0 && lines->at[lines->count - 1].kind == LINE_END)
            return &lines->at[lines->count - 1];
        GridLine *line = &lines->at[lines->count];
        Span unfolded;
        *line = (GridLine){.kind = LINE_END, .start = lines->text.size};
        if (lines->count++ < MOST_GRID_LINES &&
            slp_peek_line(&lines->reading->input, &lines->offset, &unfolded) &&
            unfolded.size <= LONGEST_GRID_LINE)
            read_line(lines, line, unfolded);
    }
    return &lines->at[k];
}
