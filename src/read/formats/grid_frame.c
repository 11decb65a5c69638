#include "read/formats/grid_frame.h"

#include "read/record/remarks.h"

#include <stdio.h>

/* Walls are sets of the rows or columns that have one before them, without the first. */

static uint64_t bars_of(const GridRow *row, size_t side) {
    uint64_t walls = 0;
    for (size_t k = 1; k < side; ++k)
        walls |= row->bar_before[row->count - side + k] ? slp_bit(k) : 0;
    return walls;
}

/* The even distance between walls, or 0 if they show no boxes. */
static size_t spacing_of(uint64_t walls, size_t side) {
    const size_t step = walls != 0 ? slp_lowest_bit(walls) : 0;
    uint64_t even = 0;
    for (size_t k = step; step > 1 && k < side; k += step)
        even |= slp_bit(k);
    return step > 1 && side % step == 0 && even == walls ? step : 0;
}

/* Whether spaces part some cells of a row more than others. */
static bool has_groups(Span row, size_t side) {
    row = slp_trim(row, " ");
    const size_t spaces = slp_count_character(row, ' ');
    return spaces > 0 &&
           (side > CLASSIC_SIDE ? slp_find(row, "   ") != NONE : spaces % (side - 1) != 0);
}

/* Where every row has a rule, the walls are those of another stroke than the first. Where none has,
 * they are the empty lines, if those and the spaces show boxes that stand. */
static uint64_t rules_of(GridLines *lines, const Grid *grid, size_t side) {
    const size_t *at = grid->lines + (grid->height - side);
    uint64_t walls = 0, heavy = 0, gaps = 0;
    for (size_t r = 1; r < side; ++r)
        for (size_t k = at[r - 1] + 1; k < at[r]; ++k) {
            const GridLine *line = slp_grid_line(lines, k);
            const Span text = slp_grid_text(lines, line);
            if (line->kind >= LINE_RULE &&
                (slp_run(text, " \t+|:!#") < text.size || slp_find(text, "++") != NONE))
                walls |= slp_bit(r);
            heavy |= line->stroke != slp_grid_line(lines, at[0] + 1)->stroke ? slp_bit(r) : 0;
            gaps |= line->kind == LINE_EMPTY ? slp_bit(r) : 0;
        }
    if (walls == 0)
        return spacing_of(gaps, side) * slp_default_box_rows(side) == side &&
                       has_groups(slp_grid_text(lines, slp_grid_line(lines, at[0])), side)
                   ? gaps
                   : 0;
    return slp_count_bits(walls) + 1 == side ? heavy : walls;
}

static void note_outline(RawPuzzle *raw, unsigned rules, const char *text) {
    Note note = {.line = raw->line, .rules = rules};
    (void)snprintf(note.text, sizeof note.text, "%s", text);
    slp_add_note(raw, &note);
}

static bool has_sums(GridLines *lines, const Grid *grid) {
    for (size_t k = 0; k < grid->end; ++k) {
        const GridLine *line = slp_grid_line(lines, k);
        const Span text = slp_grid_text(lines, line);
        for (size_t place = 0; line->kind == LINE_RULE && place < text.size; ++place)
            if (slp_is_digit(text.at[place]))
                return true;
    }
    return false;
}

/* Walls in one direction alone are used if they show the usual boxes, lying or standing. */
void slp_use_walls(RawPuzzle *raw, uint64_t rules, uint64_t bars) {
    const size_t side = raw->side, usual = slp_default_box_rows(side);
    size_t rows = spacing_of(rules, side), columns = spacing_of(bars, side);
    const bool both = rows != 0 && columns != 0;
    if (rows == 0 && columns == 0)
        return;
    rows = rows != 0 ? rows : side / columns;
    columns = columns != 0 ? columns : side / rows;
    if (rows * columns == side && (both || rows == usual || columns == usual)) {
        raw->frame_rows = rows;
        raw->frame_columns = columns;
    } else {
        slp_note(raw, raw->line, "the frame shows boxes of %zux%zu, which were not used", rows,
                 columns);
    }
}

void slp_read_frame(RawPuzzle *raw, GridLines *lines, const Grid *grid) {
    const size_t side = raw->side;
    const GridRow *rows = grid->rows + (grid->height - side);
    const uint64_t bars = bars_of(rows, side);
    size_t others = 0;
    for (size_t r = 1; r < side; ++r)
        others += bars_of(&rows[r], side) != bars_of(&rows[r - 1], side);
    if (has_sums(lines, grid))
        note_outline(raw, NAMED_KILLER, "the frame has the sums of cages, which were not applied");
    else if (others > 0)
        note_outline(
            raw, NAMED_JIGSAW,
            "the frame is irregular, as a jigsaw's is, and was not used; state the regions");
    else
        slp_use_walls(raw, rules_of(lines, grid, side), bars);
}

void slp_note_beside(RawPuzzle *raw, GridLines *lines, const Grid *grid) {
    for (size_t k = 0, r = 0; k < grid->end; ++k) {
        const GridLine *line = slp_grid_line(lines, k);
        const uint64_t number = slp_grid_line_number(lines, k);
        const Span beside = slp_trim(slp_text_beside(lines, line), " \t");
        size_t label = 0;
        r += r < grid->height && grid->lines[r] == k;
        if (line->kind == LINE_COMMENT)
            slp_note_rule_words(raw, slp_grid_text(lines, line), number);
        else if (beside.size == 0 || slp_run(beside, DIGITS " .") < beside.size)
            slp_note_skipped(raw, beside, number);
        else if (!slp_read_number(beside, &label) || label > r || label + 2 < r)
            slp_note(raw, number, "'%s' beside the grid was skipped", slp_quote(beside).text);
    }
}
