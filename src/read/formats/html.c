/* HTML. A grid is a table, a table of tables that are its boxes, or a run of inputs or of elements
 * whose class is a cell. All other text is laid out as a browser would, and read as plain text. */
#include "read/formats/names.h"
#include "read/record/cells.h"
#include "read/record/dispatch.h"
#include "read/record/matrix.h"
#include "read/record/remarks.h"
#include "read/syntax/markup.h"

#define SPACES " \t\n\f"
#define TITLES "title caption h1 h2 h3 h4 h5 h6"
#define BLOCKS "p div pre textarea li ul ol dl dt dd hr form section article body html center"

enum {
    DEEPEST_TABLE = 8,
    WIDEST_BOX = 5
};

typedef struct {
    size_t row;
    uint64_t line;
    Symbol symbol;
} TableCell;

typedef struct {
    VECTOR(TableCell) cells;
    size_t row, height; /* the row that is open, which a box makes higher than 1 */
    size_t text;        /* where its text starts in the page's */
    bool in_cell, is_label, has_table;
} Table;

typedef struct {
    Markup markup;
    Table tables[DEEPEST_TABLE];
    size_t depth;
    Matrix matrix;
    Symbols loose;      /* cells outside any table */
    size_t loose_depth; /* of elements, within such a cell */
    Text text, cell, title;
    uint64_t text_line, cell_line, loose_line, empty_line;
    bool in_title, in_pre, in_select, selected;
    bool found; /* a puzzle, sound or not */
} Html;

static bool recognises(Reading *reading, Span line) {
    return slp_starts_markup(line) &&
           slp_is_one_of(
               slp_markup_root(&reading->input),
               TITLES " " BLOCKS
                      " head meta link style script table tbody tr input span code br main b font");
}

static void read_text(Html *html, Reading *reading, Span text, uint64_t line, bool one_line) {
    Reading *field = slp_open_field(reading, text, line, one_line, EXPECT_ANYTHING);
    for (RawPuzzle *raw; (raw = slp_next_raw(field)) != NULL;) {
        html->found |= raw->kind == RAW_PUZZLE;
        slp_hand_over(reading, raw);
    }
}

static void give_text(Html *html, Reading *reading) {
    if (html->text.size > 0)
        read_text(html, reading, slp_text(&html->text), html->text_line, !html->in_pre);
    html->text.size = 0;
    for (size_t k = 0; k < html->depth; ++k)
        html->tables[k].text = 0;
}

/* A grid without a clue waits for a script or a player, and is not the page's puzzle. */
static RawPuzzle *find_grid(Html *html, Reading *reading, const Symbols *cells, uint64_t line) {
    for (size_t k = 0; k < cells->size; ++k)
        if (cells->at[k] != SYMBOL_EMPTY) {
            give_text(html, reading);
            html->found = true;
            return slp_find_raw(reading, RAW_PUZZLE, line);
        }
    html->empty_line = line;
    return NULL;
}

static void give_loose_cells(Html *html, Reading *reading) {
    RawPuzzle *raw = html->loose.size >= SMALLEST_PUZZLE
                         ? find_grid(html, reading, &html->loose, html->loose_line)
                         : NULL;
    if (raw != NULL && slp_square_side(html->loose.size) == 0)
        slp_fault(raw, raw->line, "the page's grid has %zu cells, which is not a square",
                  html->loose.size);
    else if (raw != NULL)
        slp_set_cells(raw, html->loose.at, html->loose.size);
    html->loose.size = 0;
}

static void add_loose_cell(Html *html, Reading *reading, Span text) {
    html->loose_line = html->loose.size == 0 ? html->markup.line : html->loose_line;
    if (html->loose.size < MOST_MATRIX_CELLS - 1)
        PUSH(reading->budget, html->loose, slp_field_symbol(text));
}

static Table *open_table(Html *html) {
    return html->depth > 0 ? &html->tables[html->depth - 1] : NULL;
}

/* Ends a line or a column, without the space before. */
static void part_text(Html *html, Reading *reading, char mark) {
    Text *text = &html->text;
    while (text->size > 0 &&
           (text->at[text->size - 1] == ' ' || (mark == '\n' && text->at[text->size - 1] == '\t')))
        --text->size;
    if (text->size > 0 &&
        (text->at[text->size - 1] != '\n' || slp_tag_is(&html->markup, "br table")))
        slp_append(reading->budget, text, (Span){&mark, 1});
}

static void add_text(Html *html, Reading *reading, Span text) {
    const Table *table = open_table(html);
    Text *page = html->in_title ? &html->title : &html->text;
    if (html->in_select && !html->selected)
        return;
    if (!html->in_title && (html->loose_depth > 0 || (table != NULL && table->in_cell)))
        slp_append(reading->budget, &html->cell, text);
    if (html->loose_depth > 0)
        return;
    if (slp_run(text, SPACES) < text.size)
        give_loose_cells(html, reading);
    html->text_line = html->text.size == 0 ? html->markup.line : html->text_line;
    for (size_t k = 0; k < text.size; ++k) {
        const bool space = !html->in_pre && slp_among(text.at[k], SPACES);
        if (!space || (page->size > 0 && !slp_among(page->at[page->size - 1], SPACES)))
            slp_append(reading->budget, page, (Span){space ? " " : text.at + k, 1});
    }
}

static void add_cell(Reading *reading, Table *table, TableCell cell) {
    if (table->cells.size < MOST_MATRIX_CELLS)
        PUSH(reading->budget, table->cells, cell);
}

static void end_cell(Html *html, Reading *reading, Table *table) {
    if (table->in_cell && !table->is_label && !table->has_table)
        add_cell(reading, table,
                 (TableCell){table->row, html->cell_line, slp_field_symbol(slp_text(&html->cell))});
    if (table->in_cell)
        part_text(html, reading, '\t');
    table->in_cell = false;
}

static void fill_matrix(Matrix *matrix, Budget *budget, const Table *table) {
    slp_clear_matrix(matrix);
    for (size_t row = 0; row < table->row + table->height && row <= MOST_ROWS; ++row) {
        uint64_t line = 0;
        for (size_t k = 0; k < table->cells.size; ++k)
            if (table->cells.at[k].row == row) {
                line = line != 0 ? line : table->cells.at[k].line;
                slp_add_symbol(budget, matrix, table->cells.at[k].symbol);
            }
        slp_end_row(budget, matrix, line);
    }
}

static void end_table(Html *html, Reading *reading) {
    Table *table = open_table(html);
    Matrix *matrix = &html->matrix;
    size_t words = 0;
    end_cell(html, reading, table);
    fill_matrix(matrix, reading->budget, table);
    --html->depth;
    for (size_t k = 0; k < matrix->cells.size; ++k)
        words += matrix->cells.at[k] == SYMBOL_TEXT || matrix->cells.at[k] == SYMBOL_HUGE;
    Table *outer = open_table(html);
    const bool is_box = outer != NULL && words == 0 && matrix->rows.size > 1 &&
                        matrix->rows.size <= WIDEST_BOX && matrix->widest <= WIDEST_BOX;
    if (is_box) {
        for (size_t r = 0; r < matrix->rows.size; ++r)
            for (size_t c = 0; c < matrix->rows.at[r].count; ++c)
                add_cell(reading, outer,
                         (TableCell){outer->row + r, matrix->rows.at[r].line,
                                     slp_row_cells(matrix, r)[c]});
        outer->height = slp_max_size(outer->height, matrix->rows.size);
    } else if (matrix->rows.size > 2 && matrix->widest >= SUDOLP_MIN_SIDE &&
               8 * words < matrix->cells.size) {
        html->text.size = slp_min_size(html->text.size, table->text);
        slp_strip_labels(matrix);
        RawPuzzle *raw = find_grid(html, reading, &matrix->cells, matrix->rows.at[0].line);
        if (raw != NULL)
            slp_set_grid(raw, matrix);
    } else if (words == 0 && matrix->cells.size < SMALLEST_PUZZLE) {
        html->text.size = slp_min_size(html->text.size, table->text); /* a keypad, or a pager */
    } else if (outer == NULL) {
        give_text(html, reading);
    }
}

static void table_tag(Html *html, Reading *reading, bool starts) {
    const Markup *markup = &html->markup;
    Table *table = open_table(html);
    if (slp_tag_is(markup, "table") && starts && html->depth == DEEPEST_TABLE) {
        slp_fault(slp_find_raw(reading, RAW_PUZZLE, markup->line), markup->line,
                  "tables are nested more than %d deep", DEEPEST_TABLE);
        slp_abandon(&reading->input);
    } else if (slp_tag_is(markup, "table") && starts) {
        give_loose_cells(html, reading);
        part_text(html, reading, '\n');
        if (table != NULL)
            table->has_table = true;
        else
            give_text(html, reading);
        table = &html->tables[html->depth++];
        *table = (Table){.cells = {table->cells.at, 0, table->cells.capacity},
                         .height = 1,
                         .text = html->text.size};
    } else if (table != NULL && slp_tag_is(markup, "table")) {
        end_table(html, reading);
    } else if (table != NULL && slp_tag_is(markup, "tr")) {
        end_cell(html, reading, table);
        part_text(html, reading, '\n');
        if (table->cells.size > 0 && table->cells.at[table->cells.size - 1].row >= table->row)
            table->row += table->height;
        table->height = 1;
        if (html->text.size > LONGEST_LINE / 2)
            give_text(html, reading);
    } else if (table != NULL) {
        size_t span = 1;
        end_cell(html, reading, table);
        (void)slp_read_number(slp_attribute(markup, "colspan"), &span);
        table->in_cell = starts;
        table->is_label = span > 1 || slp_tag_is(markup, "th");
        table->has_table = false;
        html->cell.size = 0;
        html->cell_line = markup->line;
    }
}

static void title_tag(Html *html, Reading *reading, bool starts) {
    give_loose_cells(html, reading);
    if (html->depth == 0)
        give_text(html, reading);
    if (html->in_title) {
        RawPuzzle *raw = slp_find_raw(reading, RAW_REMARK, html->markup.line);
        slp_set_id(raw, slp_text(&html->title));
        slp_note_skipped(raw, slp_text(&html->title), raw->line);
    }
    html->in_title = starts && !html->markup.empty;
    html->title.size = 0;
}

static bool has_cell_class(const Markup *markup) {
    Span classes = slp_attribute(markup, "class");
    for (Span name; (name = slp_take_field(&classes, SPACES)).size > 0;)
        if (slp_is_one_of(name, "cell square tile sudoku-cell sudoku_cell sudokucell grid-cell "
                                "game-cell board-cell"))
            return true;
    return false;
}

static void input_tag(Html *html, Reading *reading) {
    const Span type = slp_attribute(&html->markup, "type"),
               value = slp_attribute(&html->markup, "value");
    if (type.size > 0 && !slp_is_one_of(type, "text number tel"))
        return;
    if (html->depth > 0 || html->loose_depth > 0 || slp_field_symbol(value) == SYMBOL_TEXT ||
        value.size >= SMALLEST_PUZZLE)
        add_text(html, reading, value);
    else
        add_loose_cell(html, reading, value);
}

/* Attributes such as data-puzzle. */
static void read_data(Html *html, Reading *reading) {
    const Markup *markup = &html->markup;
    for (size_t k = 0; k < markup->attributes.size; ++k) {
        const Span name = slp_attribute_name(markup, k), value = slp_attribute_value(markup, k);
        if (value.size >= SMALLEST_PUZZLE && slp_find(name, "data-") == 0 &&
            slp_name_kind(slp_after(name, strlen("data-"))) == NAME_PUZZLE) {
            Reading *field = slp_open_field(reading, value, markup->line, true, EXPECT_PUZZLE);
            for (RawPuzzle *raw; (raw = slp_next_raw(field)) != NULL;) {
                html->found = true;
                slp_hand_over(reading, raw);
            }
        }
    }
}

static void read_tag(Html *html, Reading *reading, bool starts) {
    const Markup *markup = &html->markup;
    read_data(html, reading);
    if (slp_tag_is(markup, "table tr td th")) {
        table_tag(html, reading, starts);
    } else if (slp_tag_is(markup, TITLES)) {
        title_tag(html, reading, starts);
    } else if (slp_tag_is(markup, "input") && starts) {
        input_tag(html, reading);
    } else if (slp_tag_is(markup, "select option")) {
        html->in_select = starts || slp_tag_is(markup, "option");
        html->selected = slp_attribute(markup, "selected").at != NULL;
    } else if (slp_tag_is(markup, "img") && html->depth + html->loose_depth > 0) {
        add_text(html, reading, slp_attribute(markup, "alt"));
    } else if (slp_tag_is(markup, "div span li button") && !markup->empty &&
               (html->loose_depth > 0 || (starts && html->depth == 0 && has_cell_class(markup)))) {
        html->cell.size = html->loose_depth == 0 ? 0 : html->cell.size;
        html->loose_depth = starts ? html->loose_depth + 1 : html->loose_depth - 1;
        if (html->loose_depth == 0)
            add_loose_cell(html, reading, slp_text(&html->cell));
    } else if (slp_tag_is(markup, "pre textarea")) {
        give_text(html, reading);
        html->in_pre = starts;
    } else if (slp_tag_is(markup, "br " BLOCKS)) {
        part_text(html, reading, '\n');
        if (html->text.size > LONGEST_LINE / 2)
            give_text(html, reading);
    }
}

static void end_page(Html *html, Reading *reading) {
    while (html->depth > 0)
        end_table(html, reading);
    title_tag(html, reading, false);
    if (!html->found && html->empty_line != 0)
        slp_fault(slp_find_raw(reading, RAW_PUZZLE, html->empty_line), html->empty_line,
                  "the page's grid is empty; scripts and styles, which may fill it, are not read");
    html->found = html->in_pre = html->in_select = false;
    html->empty_line = html->loose_depth = 0;
}

static bool read_token(Reading *reading, void *state) {
    Html *html = state;
    Markup *markup = &html->markup;
    markup->html = true;
    const MarkupKind kind = slp_next_markup(markup, &reading->input);
    if (kind == MARKUP_FINISHED || (kind == MARKUP_END && slp_tag_is(markup, "html"))) {
        end_page(html, reading);
        return false;
    }
    if (kind == MARKUP_BROKEN)
        slp_fault(slp_find_raw(reading, RAW_PUZZLE, markup->line), markup->line, "%s",
                  markup->fault);
    else if (kind == MARKUP_TEXT)
        add_text(html, reading, slp_text(&markup->text));
    else if (kind != MARKUP_OTHER)
        read_tag(html, reading, kind == MARKUP_START);
    return true;
}

static void release(Budget *budget, void *state) {
    Html *html = state;
    slp_release_markup(budget, &html->markup);
    slp_release_matrix(budget, &html->matrix);
    for (size_t k = 0; k < DEEPEST_TABLE; ++k)
        RELEASE(budget, html->tables[k].cells);
    RELEASE(budget, html->loose);
    RELEASE(budget, html->text);
    RELEASE(budget, html->cell);
    RELEASE(budget, html->title);
}

const Format slp_html_format = {"HTML",     "html htm xhtml", recognises,
                                read_token, sizeof(Html),     release};
