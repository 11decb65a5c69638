/* HTML. A grid is a table, a table of tables that are its boxes, or a run of inputs or of elements
 * whose class is a cell. All other text is laid out as a browser would, and read as plain text. */
#include "read/formats/grid_frame.h"
#include "read/formats/html_cells.h"
#include "read/formats/names.h"
#include "read/record/dispatch.h"
#include "read/record/remarks.h"

#define SPACES " \t\n\f"
#define TITLES "title caption h1 h2 h3 h4 h5 h6"
#define BLOCKS                                                                                     \
    "p div pre textarea li ul ol dl dt dd hr form section article body html center main nav "      \
    "header footer aside figure figcaption blockquote fieldset"

enum {
    DEEPEST_TABLE = 16,
    WIDEST_BOX = 5,
    TELLING_TAGS = 64 /* the first ones, which tell HTML from XML */
};

typedef struct {
    PageCells cells;
    PageCells squares;    /* of the 4x4 tables within it, which are its boxes or else puzzles */
    PageCell cell;        /* that is open */
    size_t row, height;   /* the row that is open, which a box makes higher than 1 */
    size_t text;          /* where its text starts in the page's */
    size_t run;           /* the size of the page's run when the open cell started */
    uint64_t rules, bars; /* the rows and the columns that start a group */
    size_t columns;       /* that <colgroup> and <col> have declared */
    size_t group_span;    /* how many of those the last <colgroup> has, if no <col> follows */
    bool in_cell, is_label, has_table;
    bool is_layout; /* its cells hold words, and so it is no grid of boxes */
} Table;

typedef struct {
    Markup markup;
    Table tables[DEEPEST_TABLE];
    size_t depth;
    Matrix matrix;
    CellRun run;
    PageCell loose;     /* the open cell of the run */
    size_t loose_depth; /* of elements, within that cell */
    Text skipped;       /* the name of an element whose content is passed over */
    size_t skipped_depth;
    Text text, cell, title;
    uint64_t text_line, last_line; /* the file's for `text`, and for its last line if they agree */
    uint64_t empty_line;           /* of a grid without a clue */
    bool skewed;                   /* the lines of `text` are not the file's */
    bool wrapped;                  /* its last line end is the file's, and no tag's */
    bool in_title, in_pre, in_select, selected;
    bool found; /* a puzzle, sound or not */
} Html;

/* A part of a page starts with one of its tags, but so may XML, which soon shows its own. */
static bool recognises(Reading *reading, Span line) {
    size_t offset = 0;
    if (!slp_starts_markup(line))
        return false;
    const Span root = slp_peek_element(&reading->input, &offset);
    if (slp_is_one_of(root, "html"))
        return true;
    if (slp_find(line, "<?xml") == 0 ||
        !slp_is_one_of(root, TITLES " " BLOCKS " head meta link style script table thead tbody tr "
                                    "colgroup input span code br b i em strong font img label"))
        return false;
    Span name = root;
    for (int k = 1; k < TELLING_TAGS && !slp_is_one_of(name, "script"); ++k) {
        name = slp_peek_element(&reading->input, &offset);
        const NameKind kind = slp_name_kind(name);
        if (kind == NAME_PUZZLE || kind == NAME_RULES ||
            slp_is_one_of(name, "row cell item entry record value"))
            return false;
    }
    return true;
}

/* A few stray digits, as in a menu or on a keypad, are no broken puzzle. */
static void read_text(Html *html, Reading *reading) {
    Reading *field = slp_open_field(reading, slp_text(&html->text), html->text_line, html->skewed,
                                    EXPECT_ANYTHING);
    for (RawPuzzle *raw; (raw = slp_next_raw(field)) != NULL;) {
        if (raw->kind == RAW_PUZZLE && !slp_is_sound(raw) && !html->in_pre && raw->found > 0 &&
            raw->found < SMALLEST_PUZZLE - SUDOLP_MIN_SIDE) {
            slp_note(slp_find_raw(reading, RAW_REMARK, raw->line), raw->line,
                     "digits in the page's text are no grid, and were skipped");
            slp_drop_raw(reading->pool, raw);
            continue;
        }
        html->found |= raw->kind == RAW_PUZZLE;
        slp_hand_over(reading, raw);
    }
}

static void give_text(Html *html, Reading *reading) {
    if (html->text.size > 0)
        read_text(html, reading);
    html->text.size = 0;
    for (size_t k = 0; k < html->depth; ++k)
        html->tables[k].text = 0;
}

/* A grid without a clue waits for a script or a player, and is not the page's puzzle. */
static RawPuzzle *find_grid(Html *html, Reading *reading, const PageCells *cells) {
    const uint64_t line = cells->at[0].line;
    for (size_t k = 0; k < cells->size; ++k)
        if (cells->at[k].symbol != SYMBOL_EMPTY) {
            give_text(html, reading);
            html->found = true;
            return slp_find_raw(reading, RAW_PUZZLE, line);
        }
    html->empty_line = line;
    return NULL;
}

static void fill_matrix(Matrix *matrix, Budget *budget, const PageCells *cells) {
    size_t height = 0;
    for (size_t k = 0; k < cells->size; ++k)
        height = slp_max_size(height, cells->at[k].row + 1);
    slp_clear_matrix(matrix);
    for (size_t row = 0; row < height && row <= MOST_ROWS; ++row) {
        uint64_t line = 0;
        for (size_t k = 0; k < cells->size; ++k)
            if (cells->at[k].row == row) {
                line = line != 0 ? line : cells->at[k].line;
                slp_add_symbol(budget, matrix, cells->at[k].symbol);
            }
        slp_end_row(budget, matrix, line);
    }
}

/* `table` has the groups that show the boxes, or is NULL. Columns to spare are labels. */
static void give_grid(Html *html, Reading *reading, PageCells *cells, const Table *table) {
    RawPuzzle *raw = find_grid(html, reading, cells);
    if (raw == NULL)
        return;
    slp_settle_page_cells(raw, cells);
    fill_matrix(&html->matrix, reading->budget, cells);
    slp_strip_labels(&html->matrix);
    slp_set_grid(raw, &html->matrix);
    if (table == NULL || !slp_is_sound(raw) || raw->side == 0)
        return;
    const uint64_t inner = slp_low_bits(raw->side) - 1;
    slp_use_walls(raw, table->rules & inner, table->bars >> (table->columns > raw->side) & inner);
}

/* 4x4 tables within a table are puzzles, and no boxes of a 16x16, if no clue is above 4. */
static void give_squares(Html *html, Reading *reading, Table *table) {
    PageCells *all = &table->squares;
    bool small = all->size > 0;
    for (size_t k = 0; k < all->size; ++k)
        small &= slp_may_be_blank(all->at[k].symbol) || all->at[k].symbol <= SUDOLP_MIN_SIDE;
    for (size_t k = 0; small && k < all->size; k += SMALLEST_PUZZLE)
        give_grid(html, reading, &(PageCells){all->at + k, SMALLEST_PUZZLE, SMALLEST_PUZZLE}, NULL);
    table->cells.size = small ? 0 : table->cells.size;
    all->size = 0;
}

static void meet_words(Html *html, Reading *reading) {
    for (Table *table = html->tables; table < html->tables + html->depth; ++table)
        if (table->in_cell && !table->is_label) {
            table->is_layout = true;
            give_squares(html, reading, table);
        }
}

static Table *open_table(Html *html) {
    return html->depth > 0 ? &html->tables[html->depth - 1] : NULL;
}

/* NULL outside any cell. */
static PageCell *open_cell(Html *html) {
    Table *table = open_table(html);
    if (html->loose_depth > 0)
        return &html->loose;
    return table != NULL && table->in_cell ? &table->cell : NULL;
}

static void give_run(Html *html, Reading *reading) {
    PageCells *cells = &html->run.cells;
    RawPuzzle *raw = cells->size >= SMALLEST_PUZZLE ? find_grid(html, reading, cells) : NULL;
    if (raw != NULL)
        slp_set_run(raw, &html->run, &html->matrix);
    cells->size = 0;
    for (size_t k = 0; k < html->depth; ++k)
        html->tables[k].run = 0;
}

static void end_loose_cell(Html *html, Reading *reading) {
    slp_end_page_cell(&html->loose, slp_text(&html->cell));
    slp_add_to_run(reading->budget, &html->run, html->loose);
    html->cell.size = html->loose_depth = 0;
}

/* Ends a line or a column, without the space before. */
static void part_text(Html *html, Reading *reading, char mark) {
    Text *text = &html->text;
    while (text->size > 0 &&
           (text->at[text->size - 1] == ' ' || (mark == '\n' && text->at[text->size - 1] == '\t')))
        --text->size;
    if (text->size > 0 && (text->at[text->size - 1] != '\n' ||
                           (!html->wrapped && slp_tag_is(&html->markup, "br table")))) {
        slp_append(reading->budget, text, (Span){&mark, 1});
        html->last_line += mark == '\n';
    }
    html->wrapped = false;
}

/* Outside a table, the file's line ends stay in a text that is long enough to be a row. */
static void lay_out(Html *html, Reading *reading, Span text) {
    Text *page = &html->text;
    const bool lined = html->depth == 0 && slp_trim(text, SPACES).size >= SUDOLP_MIN_SIDE;
    uint64_t line = html->markup.line;
    for (size_t k = 0; k < text.size; line += text.at[k++] == '\n' && !reading->input.one_line) {
        const char last = slp_peek(slp_text(page), page->size - 1);
        if (html->in_pre || !slp_among(text.at[k], SPACES)) {
            if (page->size == 0)
                html->text_line = html->last_line = line;
            html->skewed =
                page->size > 0 && (html->skewed || (last == '\n' && html->last_line != line));
            html->last_line += text.at[k] == '\n';
            html->wrapped = false;
            slp_append(reading->budget, page, (Span){text.at + k, 1});
        } else if (lined && text.at[k] == '\n' && page->size > 0 && last != '\n') {
            part_text(html, reading, '\n');
            html->wrapped = true;
        } else if (page->size > 0 && !slp_among(last, SPACES)) {
            slp_append(reading->budget, page, (Span){" ", 1});
        }
    }
}

static void add_text(Html *html, Reading *reading, Span text) {
    const Table *table = open_table(html);
    const bool blank = slp_run(text, SPACES) == text.size;
    if (html->skipped_depth > 0 && !blank && open_cell(html) != NULL)
        open_cell(html)->lost = "text that is small or hidden";
    if (html->skipped_depth > 0 || (html->in_select && !html->selected))
        return;
    if (!blank && (html->in_title || slp_field_symbol(text) == SYMBOL_TEXT))
        meet_words(html, reading);
    if (html->in_title) {
        slp_append(reading->budget, &html->title, text);
        return;
    }
    if (open_cell(html) != NULL && (!blank || html->cell.size > 0))
        slp_append(reading->budget, &html->cell, text);
    if (html->loose_depth > 0)
        return;
    if (!blank && slp_field_symbol(text) != SYMBOL_EMPTY &&
        (table == NULL || !table->in_cell || html->run.cells.size != table->run + 1))
        give_run(html, reading);
    lay_out(html, reading, text);
}

static void add_cell(Reading *reading, Table *table, PageCell cell, size_t row) {
    cell.row = row;
    if (table->cells.size < MOST_MATRIX_CELLS)
        PUSH(reading->budget, table->cells, cell);
}

/* One input or cell within the cell of a table is that cell. More are a run of their own. */
static void end_cell(Html *html, Reading *reading, Table *table) {
    PageCells *run = &html->run.cells;
    if (html->loose_depth > 0)
        end_loose_cell(html, reading);
    if (!table->in_cell)
        return;
    if (run->size == table->run + 1)
        slp_merge_page_cell(&table->cell, &run->at[--run->size]);
    slp_end_page_cell(&table->cell, slp_text(&html->cell));
    if (!table->is_label && !table->has_table && run->size <= table->run)
        add_cell(reading, table, table->cell, table->row);
    part_text(html, reading, '\t');
    table->in_cell = false;
}

typedef enum {
    TABLE_TEXT,
    TABLE_NUMBERS, /* a keypad, a pager or a calendar */
    TABLE_BOX,
    TABLE_GRID
} TableKind;

static TableKind table_kind(const Matrix *matrix, const Table *outer) {
    const size_t height = matrix->rows.size, width = matrix->widest, all = matrix->cells.size;
    size_t words = 0, clues = 0, small = 0, large = 0;
    for (size_t k = 0; k < all; ++k) {
        const Symbol symbol = matrix->cells.at[k];
        words += symbol == SYMBOL_TEXT || symbol == SYMBOL_HUGE;
        clues += !slp_may_be_blank(symbol);
        small += symbol >= 1 && symbol <= width;
        large += symbol < SYMBOL_HUGE && symbol > slp_max_size(width, CLASSIC_SIDE);
    }
    if (outer != NULL && words == 0 && height > 1 && height <= WIDEST_BOX && width <= WIDEST_BOX &&
        (height != width || width < SUDOLP_MIN_SIDE || small < clues ||
         (width == SUDOLP_MIN_SIDE && !outer->is_layout)))
        return TABLE_BOX;
    if (words == 0 && (all < SMALLEST_PUZZLE - 1 || (height != width && 3 * large > all)))
        return height > 2 && width == SUDOLP_MIN_SIDE && small == clues ? TABLE_GRID
                                                                        : TABLE_NUMBERS;
    return height > 2 && width >= SUDOLP_MIN_SIDE && 8 * words < all ? TABLE_GRID : TABLE_TEXT;
}

static uint64_t wall_at(size_t place) {
    return place < SUDOLP_MAX_SIDE ? slp_bit(place) : 0;
}

static void end_table(Html *html, Reading *reading) {
    Table *table = open_table(html);
    Matrix *matrix = &html->matrix;
    end_cell(html, reading, table);
    give_run(html, reading);
    give_squares(html, reading, table);
    fill_matrix(matrix, reading->budget, &table->cells);
    --html->depth;
    Table *outer = open_table(html);
    const TableKind kind = table_kind(matrix, outer);
    if (kind != TABLE_TEXT && html->text.size > table->text) {
        html->last_line -= slp_count_character(slp_after(slp_text(&html->text), table->text), '\n');
        html->text.size = table->text;
    }
    if (kind == TABLE_GRID) {
        give_grid(html, reading, &table->cells, table);
    } else if (kind == TABLE_BOX && outer != NULL) {
        const bool square = matrix->rows.size == SUDOLP_MIN_SIDE && !outer->is_layout &&
                            table->cells.size == SMALLEST_PUZZLE;
        outer->rules |= wall_at(outer->row);
        for (size_t k = 0; k < table->cells.size; ++k) {
            if (square)
                PUSH(reading->budget, outer->squares, table->cells.at[k]);
            add_cell(reading, outer, table->cells.at[k], outer->row + table->cells.at[k].row);
            outer->height = slp_max_size(outer->height, table->cells.at[k].row + 1);
        }
        if (outer->squares.size >= MOST_MATRIX_CELLS)
            give_squares(html, reading, outer);
    } else if (kind == TABLE_TEXT && outer == NULL) {
        give_text(html, reading);
    }
}

static void start_table(Html *html, Reading *reading) {
    Table *table = open_table(html);
    const uint64_t line = html->markup.line;
    if (html->depth == DEEPEST_TABLE) {
        slp_fault(slp_find_raw(reading, RAW_PUZZLE, line), line,
                  "tables are nested more than %d deep", DEEPEST_TABLE);
        slp_abandon(&reading->input);
        return;
    }
    html->loose_depth = 0;
    give_run(html, reading);
    part_text(html, reading, '\n');
    if (table != NULL)
        table->has_table = true;
    else
        give_text(html, reading);
    table = &html->tables[html->depth++];
    *table = (Table){.cells = {table->cells.at, 0, table->cells.capacity},
                     .squares = {table->squares.at, 0, table->squares.capacity},
                     .height = 1,
                     .text = html->text.size};
}

/* Rows without a <table> are a part of one that has been copied out. */
static void table_tag(Html *html, Reading *reading, bool starts) {
    const Markup *markup = &html->markup;
    const bool whole = slp_tag_is(markup, "table");
    if (starts && (whole || html->depth == 0))
        start_table(html, reading);
    Table *table = open_table(html);
    size_t span = 1;
    if (table == NULL || (whole && starts))
        return;
    if (whole) {
        end_table(html, reading);
    } else if (slp_tag_is(markup, "tr")) {
        end_cell(html, reading, table);
        part_text(html, reading, '\n');
        if (table->cells.size > 0 && table->cells.at[table->cells.size - 1].row >= table->row)
            table->row += table->height;
        table->height = 1;
        if (html->text.size > LONGEST_LINE / 2)
            give_text(html, reading);
    } else {
        end_cell(html, reading, table);
        (void)slp_read_number(slp_attribute(markup, "colspan"), &span);
        table->in_cell = starts;
        table->is_label = span > 1 || slp_tag_is(markup, "th");
        table->has_table = false;
        table->cell = slp_start_page_cell(markup);
        table->run = html->run.cells.size;
        html->cell.size = 0;
    }
}

static void group_tag(Html *html, Reading *reading, Table *table) {
    const Markup *markup = &html->markup;
    const bool is_group = slp_tag_is(markup, "colgroup");
    size_t span = 1;
    if (slp_tag_is(markup, "tbody")) {
        end_cell(html, reading, table);
        if (table->cells.size > 0)
            table->rules |= wall_at(table->cells.at[table->cells.size - 1].row + 1);
        return;
    }
    (void)slp_read_number(slp_attribute(markup, "span"), &span);
    table->bars |= is_group ? wall_at(table->columns) : 0;
    table->columns += is_group ? span : span - table->group_span;
    table->group_span = is_group ? span : 0;
}

static void title_tag(Html *html, Reading *reading, bool starts) {
    give_run(html, reading);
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

static void input_tag(Html *html, Reading *reading) {
    const Markup *markup = &html->markup;
    const Span type = slp_attribute(markup, "type"), value = slp_attribute(markup, "value");
    PageCell cell = slp_start_page_cell(markup);
    for (size_t k = 0; value.at == NULL && k < markup->attributes.size; ++k)
        if (slp_is_nearly_named(slp_attribute_name(markup, k), "value"))
            cell.lost = "an attribute that may be a misspelt 'value'";
    if (type.size > 0 && !slp_is_one_of(type, "text number tel"))
        return;
    if (html->loose_depth > 0)
        slp_merge_page_cell(&html->loose, &cell);
    else if (cell.symbol == SYMBOL_TEXT)
        add_text(html, reading, value);
    else if (slp_attribute(markup, "placeholder").size <= 2)
        slp_add_to_run(reading->budget, &html->run, cell);
}

static void image_tag(Html *html, Reading *reading) {
    const Span text = slp_attribute(&html->markup, "alt");
    if (open_cell(html) != NULL && text.at == NULL)
        open_cell(html)->lost = "a picture";
    else if (open_cell(html) != NULL)
        add_text(html, reading, text);
}

/* What looked like a cell is a group of them if another starts within it. */
static void loose_tag(Html *html, Reading *reading, bool starts) {
    if (starts && slp_is_cell_tag(&html->markup)) {
        html->loose = slp_start_page_cell(&html->markup);
        if (html->loose_depth > 0 && html->run.next == WRAPPER_NONE)
            html->run.next = WRAPPER_UNNAMED;
        html->loose_depth = html->cell.size = 0;
    }
    html->loose_depth += starts;
    if ((!starts || html->markup.empty) && --html->loose_depth == 0)
        end_loose_cell(html, reading);
}

/* Passes over a drawing, a template, a keypad, and what a cell has beside its digit. */
static bool skip_tag(Html *html, Reading *reading, bool starts) {
    const Markup *markup = &html->markup;
    const Span name = slp_text(&markup->name);
    if (html->skipped_depth > 0) {
        if (name.size == html->skipped.size && !markup->empty &&
            memcmp(name.at, slp_text(&html->skipped).at, name.size) == 0)
            html->skipped_depth = starts ? html->skipped_depth + 1 : html->skipped_depth - 1;
        if (html->depth > 0 && slp_tag_is(markup, "table tr td th"))
            html->skipped_depth = 0;
        return html->skipped_depth > 0 || !slp_tag_is(markup, "table tr td th");
    }
    PageCell *cell = open_cell(html);
    const bool is_keypad = html->found && html->depth == 0 && html->loose_depth == 0 &&
                           slp_tag_is(markup, "button") && !slp_is_cell_tag(markup);
    if (!starts || markup->empty ||
        !(slp_tag_is(markup, "svg template") || is_keypad ||
          (cell != NULL && slp_tag_is(markup, "div span sup sub small ul") &&
           !slp_is_cell_tag(markup) && slp_is_beside_digit(markup))))
        return false;
    if (cell != NULL && slp_tag_is(markup, "svg"))
        cell->lost = "a picture";
    html->skipped.size = 0;
    slp_append(reading->budget, &html->skipped, name);
    html->skipped_depth = 1;
    return true;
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
    if (skip_tag(html, reading, starts))
        return;
    read_data(html, reading);
    if (starts && slp_names_variant(markup))
        slp_note(slp_find_raw(reading, RAW_REMARK, markup->line), markup->line,
                 "an attribute of <%s> names a kind of Sudoku, and was skipped",
                 slp_quote(slp_text(&markup->name)).text);
    if (starts && open_cell(html) != NULL && slp_tag_is(markup, "div span"))
        slp_check_page_cell(open_cell(html), markup);
    if (starts && html->loose_depth == 0 && !slp_is_cell_tag(markup) &&
        slp_wrapper(markup) > html->run.next)
        html->run.next = slp_wrapper(markup);
    if (slp_tag_is(markup, "table tr td th")) {
        table_tag(html, reading, starts);
    } else if (starts && html->depth > 0 && slp_tag_is(markup, "colgroup col tbody")) {
        group_tag(html, reading, open_table(html));
    } else if (slp_tag_is(markup, TITLES)) {
        title_tag(html, reading, starts);
    } else if (slp_tag_is(markup, "input") && starts) {
        input_tag(html, reading);
    } else if (slp_tag_is(markup, "select option")) {
        html->in_select = starts || slp_tag_is(markup, "option");
        html->selected = slp_attribute(markup, "selected").at != NULL;
    } else if (slp_tag_is(markup, "img")) {
        image_tag(html, reading);
    } else if (html->loose_depth > 0 ? slp_tag_is(markup, "div span li button")
                                     : starts && slp_is_cell_tag(markup)) {
        loose_tag(html, reading, starts);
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
    html->empty_line = html->loose_depth = html->skipped_depth = 0;
}

static bool read_token(Reading *reading, void *state) {
    Html *html = state;
    Markup *markup = &html->markup;
    markup->html = true;
    const MarkupKind kind = slp_next_markup(markup, &reading->input);
    reading->in_page =
        kind != MARKUP_FINISHED && !(kind == MARKUP_END && slp_tag_is(markup, "html"));
    if (!reading->in_page) {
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
    for (size_t k = 0; k < DEEPEST_TABLE; ++k) {
        RELEASE(budget, html->tables[k].cells);
        RELEASE(budget, html->tables[k].squares);
    }
    RELEASE(budget, html->run.cells);
    RELEASE(budget, html->skipped);
    RELEASE(budget, html->text);
    RELEASE(budget, html->cell);
    RELEASE(budget, html->title);
}

const Format slp_html_format = {"HTML",     "html htm xhtml", recognises,
                                read_token, sizeof(Html),     release};
