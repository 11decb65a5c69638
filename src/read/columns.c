/* Lines in which each cell has a place of its own, so that nothing, or a space, is a blank. */
#include "read/cells.h"

static const char DELIMITERS[] = ";\t,|";

/* Four to nine fields, each the digits of a cell. In .sdx a `u` marks a player's digit. */
static bool scan_marks(Span line, Cells *cells) {
    unsigned all = 0;
    bool several = false;
    for (Span field; (field = slp_take_field(&line, SEPARATORS)).size > 0;) {
        const bool entered = slp_lower(field.at[0]) == 'u' && field.size == 2;
        field = slp_after(field, entered);
        unsigned mask = 0;
        for (size_t k = 0; k < field.size; ++k)
            if (field.at[k] >= '1' && field.at[k] <= '9')
                mask |= 1U << (field.at[k] - '1');
        const Symbol first = slp_symbol(field.at[0]);
        if (slp_count_bits(mask) != field.size && (field.size > 1 || !slp_may_be_blank(first)))
            return false;
        slp_add_cell(cells, field.size > 1 ? (Symbol)(SYMBOL_MARKS + mask) : first);
        several |= field.size > 1 || entered;
        all |= mask;
    }
    return several && cells->count >= SUDOLP_MIN_SIDE && cells->count <= CLASSIC_SIDE &&
           all >> cells->count == 0;
}

/* Beside a written blank, empty fields are padding. Past side 9, one 0 may be a digit. */
static void drop_padding(Cells *cells) {
    const size_t count = slp_min_size(cells->count, LENGTH(cells->at));
    size_t blanks = 0, zeros = 0, kept = 0;
    for (size_t k = 0; k < count; ++k) {
        blanks += slp_is_blank(cells->at[k]) && cells->at[k] > SYMBOL_EMPTY;
        zeros += cells->at[k] == 0;
    }
    if (count < cells->count || (blanks == 0 && zeros <= (count > CLASSIC_SIDE)))
        return;
    for (size_t k = 0; k < count; ++k)
        if (cells->at[k] != SYMBOL_EMPTY)
            cells->at[kept++] = cells->at[k];
    cells->count = kept;
}

static Span inside_bars(Span line) {
    const Span trimmed = slp_trim(line, " \t");
    return slp_peek(trimmed, 0) == '|' ? slp_trim(trimmed, "|") : line;
}

/* A field for each cell, but for one slip among numbers. With bars, four fields of two could be
 * boxes, and || is one thick bar. */
static bool scan_delimited(Span line, char delimiter, Cells *cells) {
    if (memchr(line.at, delimiter, line.size) == NULL)
        return false;
    const bool bars = delimiter == '|';
    bool wide = false;
    size_t texts = 0, numbers = 0;
    Span rest = bars ? inside_bars(line) : line;
    const bool spaced = slp_count_character(line, ' ') > 0;
    for (Span field; slp_take_column(&rest, delimiter, &field);) {
        Symbol symbol;
        if (field.size > 4 && slp_run(field, "*") == 2) /* bold, in Markdown */
            field = slp_trim(field, "*");
        if (!slp_is_one_cell(field, &symbol)) {
            if (++texts > 1 || field.size >= SMALLEST_PUZZLE || !slp_is_alpha(field.at[0]) ||
                (bars && slp_peek(field, 1) == ' '))
                return false;
            symbol = SYMBOL_TEXT;
        }
        numbers += symbol <= SYMBOL_HUGE;
        wide |= field.size > 1;
        slp_add_cell(cells, symbol);
        if (bars && spaced && rest.at != NULL)
            rest = slp_after(rest, slp_run(rest, "|"));
    }
    if (cells->count < SUDOLP_MIN_SIDE + (size_t)(bars && wide) ||
        (texts > 0 && (numbers < 2 || cells->count < CLASSIC_SIDE)))
        return false;
    drop_padding(cells);
    return true;
}

/* Adds `count` cells that stand `pitch` apart, if there are only spaces between them. */
static bool add_spaced(Span text, size_t count, size_t pitch, Cells *cells) {
    const size_t extent = (count - 1) * pitch + 1;
    if (extent > text.size)
        return false;
    const size_t margin = (text.size - extent + 1) / 2;
    for (size_t k = 0; k < text.size; ++k) {
        const bool place = k >= margin && k < margin + extent && (k - margin) % pitch == 0;
        const Symbol symbol = slp_symbol(text.at[k]);
        if (symbol != SYMBOL_EMPTY && (!place || symbol == 0 || slp_is_blank(symbol)))
            return false;
        if (place)
            slp_add_cell(cells, symbol);
    }
    return true;
}

/* Spaces for blanks, in boxes of one width between bars. A box is as many cells wide as there are
 * boxes across, but for the usual drawing of a 6x6. */
static bool scan_boxes(Span line, Cells *cells) {
    enum {
        WIDEST_CELL = 6 /* in a Markdown table of four or five columns */
    };
    Span rest = inside_bars(line);
    const size_t boxes = slp_count_character(rest, '|') + 1;
    const size_t width = (rest.size + 1) / boxes - 1;
    if (boxes < 2 || boxes > 5 || (boxes > 3 && width <= WIDEST_CELL) ||
        (width + 1) * boxes != rest.size + 1)
        return false;
    const size_t count = boxes == 2 && width == 7 ? 3 : boxes;
    const size_t pitch = width == 2 * count + 1 ? 2 : (width + 1) / count;
    for (size_t box = 0; box < boxes; ++box, rest = slp_after(rest, width + 1))
        if (pitch == 0 || (box + 1 < boxes && rest.at[width] != '|') ||
            !add_spaced((Span){rest.at, width}, count, pitch, cells))
            return false;
    return true;
}

/* Spaces for blanks with no frame: only a 9x9 with its exact width can be told from spacing. */
static bool scan_bare(Span line, Cells *cells) {
    if (slp_run(line, " 123456789") < line.size || slp_count_character(line, ' ') == 0)
        return false;
    if (line.size == CLASSIC_SIDE || line.size == CLASSIC_CELLS)
        return add_spaced(line, line.size, 1, cells);
    return line.size == 2 * CLASSIC_SIDE - 1 && add_spaced(line, CLASSIC_SIDE, 2, cells);
}

/* A sparse row of a large grid may have nine numbers, which are no pencil marks. */
static bool has_many_columns(Span line) {
    for (const char *delimiter = DELIMITERS; *delimiter != '\0'; ++delimiter)
        if (slp_count_character(inside_bars(line), *delimiter) > CLASSIC_SIDE + 1)
            return true;
    return slp_find(line, ",,") != NONE || slp_find(line, ";;") != NONE;
}

/* Keeps the cells of a scan only if it succeeded. */
static bool kept(Cells *cells, bool success) {
    cells->count = success ? cells->count : 0;
    return success;
}

bool slp_scan_columns(Span line, Cells *cells) {
    if (kept(cells, scan_boxes(line, cells)) ||
        (!has_many_columns(line) && kept(cells, scan_marks(line, cells))))
        return true;
    for (const char *delimiter = DELIMITERS; *delimiter != '\0'; ++delimiter)
        if (kept(cells, scan_delimited(line, *delimiter, cells)))
            return true;
    return kept(cells, scan_bare(line, cells));
}
