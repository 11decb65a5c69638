#include "read/formats/html_cells.h"

#include <stdlib.h>

#define SPACES " \t\n\f"
#define VARIANT_WORDS                                                                              \
    "cage killer sum region jigsaw diagonal diag windoku hyper thermo arrow kropki parity "        \
    "shaded circle greater less gt lt consecutive"
#define PLAIN_DATA                                                                                 \
    "value val digit number given row r y col column c x index idx i id testid cell pos position " \
    "box block fixed locked readonly editable solution answer v"

/* Whether a word of a name such as `cage-top` or `cage3` is listed. */
static bool has_word(Span name, const char *words) {
    for (Span word; (word = slp_take_field(&name, SPACES "-_")).size > 0;)
        if (slp_is_one_of(slp_trim(word, DIGITS), words))
            return true;
    return false;
}

/* Whether a class is one of some nouns, alone or after a word such as `sudoku`. */
static bool has_class(const Markup *markup, const char *nouns) {
    static const char *const prefixes[] = {"sudoku", "su", "grid", "game", "board", "puzzle"};
    Span classes = slp_attribute(markup, "class");
    for (Span name; (name = slp_take_field(&classes, SPACES)).size > 0;) {
        for (size_t k = 0; k < LENGTH(prefixes) && !slp_is_one_of(name, nouns); ++k)
            if (slp_find(name, prefixes[k]) == 0)
                name = slp_trim(slp_after(name, strlen(prefixes[k])), "-_");
        if (slp_is_one_of(name, nouns))
            return true;
    }
    return false;
}

bool slp_is_cell_tag(const Markup *markup) {
    return slp_tag_is(markup, "div span li button") &&
           (has_class(markup, "cell square tile") ||
            slp_is_one_of(slp_attribute(markup, "role"), "gridcell"));
}

Wrapper slp_wrapper(const Markup *markup) {
    if (has_class(markup, "box block subgrid sub-grid nonet"))
        return WRAPPER_BOX;
    if (has_class(markup, "row line") || slp_is_one_of(slp_attribute(markup, "role"), "row"))
        return WRAPPER_ROW;
    return slp_tag_is(markup, "div ul ol p fieldset td") ? WRAPPER_UNNAMED : WRAPPER_NONE;
}

bool slp_is_beside_digit(const Markup *markup) {
    const Span style = slp_attribute(markup, "style");
    return slp_tag_is(markup, "sup sub") || slp_attribute(markup, "hidden").at != NULL ||
           slp_find(style, "display:none") != NONE || slp_find(style, "display: none") != NONE ||
           has_word(slp_attribute(markup, "class"),
                    "candidate candidates pencil pencilmark pencilmarks note notes marks sum");
}

bool slp_names_variant(const Markup *markup) {
    if (!slp_tag_is(markup, "table div form section") || slp_is_cell_tag(markup))
        return false;
    for (size_t k = 0; k < markup->attributes.size; ++k)
        if (has_word(slp_attribute_value(markup, k), "killer jigsaw diagonal windoku hyper kropki"))
            return true;
    return false;
}

void slp_check_page_cell(PageCell *cell, const Markup *markup) {
    for (size_t k = 0; k < markup->attributes.size; ++k) {
        const Span name = slp_attribute_name(markup, k), value = slp_attribute_value(markup, k);
        if (has_word(slp_is_one_of(name, "class") ? value : name, VARIANT_WORDS))
            cell->lost = "a class or attribute that names a cage, a region or a rule";
        else if (cell->lost == NULL && slp_find(name, "data-") == 0 && !has_word(name, PLAIN_DATA))
            cell->lost = "a data attribute of unknown meaning";
        else if (cell->lost == NULL &&
                 (slp_is_one_of(name, "bgcolor") ||
                  (slp_is_one_of(name, "style") && slp_find(value, "background") != NONE)))
            cell->lost = "a colour";
    }
}

PageCell slp_start_page_cell(const Markup *markup) {
    const bool input = slp_tag_is(markup, "input");
    const Span digit = slp_attribute(
        markup, input ? "value" : "data-value data-val data-digit data-number data-given");
    PageCell cell = {.line = markup->line, .symbol = slp_field_symbol(digit), .place = NONE};
    size_t row = 0, column = 0;
    if (!input && cell.symbol == SYMBOL_TEXT)
        cell.symbol = SYMBOL_EMPTY;
    cell.locked = input && slp_attribute(markup, "readonly disabled").at != NULL;
    cell.open = input && !cell.locked;
    if (slp_read_number(slp_attribute(markup, "data-row data-r data-y aria-rowindex"), &row) &&
        slp_read_number(slp_attribute(markup, "data-col data-column data-c data-x aria-colindex"),
                        &column) &&
        slp_max_size(row, column) < MOST_ROWS)
        cell.place = row * MOST_ROWS + column;
    slp_check_page_cell(&cell, markup);
    return cell;
}

void slp_merge_page_cell(PageCell *cell, const PageCell *inner) {
    if (!slp_may_be_blank(inner->symbol) || cell->symbol == SYMBOL_EMPTY)
        cell->symbol = slp_may_be_blank(cell->symbol) || cell->symbol == inner->symbol
                           ? inner->symbol
                           : (Symbol)SYMBOL_TEXT;
    cell->place = cell->place != NONE ? cell->place : inner->place;
    cell->locked |= inner->locked;
    cell->open |= inner->open;
    cell->lost = cell->lost != NULL ? cell->lost : inner->lost;
}

void slp_end_page_cell(PageCell *cell, Span text) {
    const PageCell shown = {.symbol = slp_field_symbol(text), .place = NONE};
    slp_merge_page_cell(cell, &shown);
}

void slp_settle_page_cells(RawPuzzle *raw, PageCells *cells) {
    bool locked = false, entered = false, lost = false;
    for (size_t k = 0; k < cells->size; ++k)
        locked |= cells->at[k].locked && !slp_may_be_blank(cells->at[k].symbol);
    for (size_t k = 0; k < cells->size; ++k) {
        PageCell *cell = &cells->at[k];
        if (cell->lost != NULL && !lost)
            slp_note(raw, cell->line, "a cell has %s, which was skipped", cell->lost);
        lost |= cell->lost != NULL;
        if (!locked || !cell->open || slp_may_be_blank(cell->symbol))
            continue;
        if (!entered)
            slp_note(raw, cell->line, "digits in inputs that are not read-only were skipped");
        entered = true;
        cell->symbol = SYMBOL_EMPTY;
    }
}

void slp_add_to_run(Budget *budget, CellRun *run, PageCell cell) {
    if (run->cells.size == 0)
        memset(run->groups, 0, sizeof run->groups);
    ++run->groups[run->next];
    run->next = WRAPPER_NONE;
    if (run->cells.size < MOST_MATRIX_CELLS - 1)
        PUSH(budget, run->cells, cell);
}

static int compare_places(const void *one, const void *other) {
    const size_t first = ((const PageCell *)one)->place, second = ((const PageCell *)other)->place;
    return (first > second) - (first < second);
}

/* False unless every cell states a place of its own. */
static bool sort_by_place(PageCells *cells) {
    bool taken[MOST_ROWS * MOST_ROWS] = {false};
    for (size_t k = 0; k < cells->size; ++k) {
        if (cells->at[k].place == NONE || taken[cells->at[k].place])
            return false;
        taken[cells->at[k].place] = true;
    }
    qsort(cells->at, cells->size, sizeof *cells->at, compare_places);
    return true;
}

void slp_set_run(RawPuzzle *raw, CellRun *run, Matrix *matrix) {
    const size_t side = slp_square_side(run->cells.size), box = slp_square_side(side);
    if (side == 0) {
        slp_fault(raw, raw->line, "the page's grid has %zu cells, which is not a square",
                  run->cells.size);
        return;
    }
    const bool placed = sort_by_place(&run->cells);
    const bool boxed = !placed && run->groups[WRAPPER_BOX] == side;
    if (boxed && box == 0) {
        slp_fault(raw, raw->line, "the cells go box by box, and the boxes' shape is not stated");
        return;
    }
    if (!placed && !boxed && run->groups[WRAPPER_ROW] != side &&
        run->groups[WRAPPER_UNNAMED] > side / 2 && run->groups[WRAPPER_UNNAMED] <= side)
        slp_note(raw, raw->line, "the groups of cells were taken for rows, and may be boxes");
    slp_settle_page_cells(raw, &run->cells);
    slp_clear_matrix(matrix);
    for (size_t r = 0; r < side; ++r) {
        uint64_t line = 0;
        for (size_t c = 0; c < side; ++c) {
            const PageCell *cell =
                &run->cells.at[boxed ? (r / box * box + c / box) * side + r % box * box + c % box
                                     : r * side + c];
            line = c == 0 ? cell->line : line;
            slp_add_symbol(raw->budget, matrix, cell->symbol);
        }
        slp_end_row(raw->budget, matrix, line);
    }
    slp_set_grid(raw, matrix);
}
