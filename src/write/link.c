/* A puzzle as a link to SudokuPad, which holds the JSON of f-puzzles. SudokuPad draws the editor's
 * own rules. It passes over the keys that add-ons brought, so those rules come with a drawing,
 * whose marker tells a solver that it says nothing new. */
#include "base/lz_string.h"
#include "puzzle/outline.h"
#include "puzzle/rules/table.h"

#include <stdio.h>

#define SITE "https://sudokupad.app/fpuzzles"
#define NEGATIVE "negative-"
#define EDITOR_KEYS                                                                                \
    "killercage extraregion odd even maximum minimum difference ratio xv quadruple clone "         \
    "littlekillersum sandwichsum arrow thermometer palindrome betweenline"

typedef struct {
    Writer writer;
    const sudolp_puzzle *puzzle;
    const char *list; /* the key of a list that opens with its first entry */
    size_t entries;
    Budget budget;
    VECTOR(char) json;
} Page;

static Span span_of(const char *text) {
    return (Span){text, strlen(text)};
}

static bool is_negative(const RuleKind *kind) {
    return strncmp(kind->name, NEGATIVE, strlen(NEGATIVE)) == 0;
}

/* The diagonals and windoku have no key, but are made of rules that have. */
static bool is_written_as(const RuleKind *stated, const RuleKind *kind) {
    if (stated->bit == SUDOLP_RULE_DIAGONAL)
        return (kind->bit & (SUDOLP_RULE_DIAGONAL_UP | SUDOLP_RULE_DIAGONAL_DOWN)) != 0;
    if (stated->bit == SUDOLP_RULE_WINDOKU)
        return strcmp(kind->name, "distinct") == 0;
    return stated == kind && (kind->link_key != NULL || is_negative(kind));
}

/* SudokuPad expects an extra region of k cells to hold 1 to k, so a short one is a cage. */
static Rule linked_rule(const sudolp_puzzle *puzzle, size_t index) {
    Rule rule = slp_rule_at(puzzle, index);
    if (strcmp(rule.kind->name, "distinct") == 0 && rule.cell_count < puzzle->side)
        rule.kind = slp_kind_called("cage");
    return rule;
}

/* The first rule that is written as one of a kind, or NONE. */
static size_t first_written_as(const sudolp_puzzle *puzzle, const RuleKind *kind) {
    for (size_t k = 0; k < puzzle->stated.size; ++k)
        if (is_written_as(linked_rule(puzzle, k).kind, kind))
            return k;
    return NONE;
}

/* ---- What a link cannot hold ---- */

/* A link has one list of maxima, within which neighbours are not compared. */
static bool touches_its_like(const Rule *rule) {
    const sudolp_puzzle *puzzle = rule->puzzle;
    const int side = slp_side_of(rule);
    bool others[MAX_CELLS] = {false};
    for (size_t k = 0; k < puzzle->stated.size; ++k) {
        const Rule other = slp_rule_at(puzzle, k);
        for (size_t n = 0; other.kind == rule->kind && n < other.cell_count; ++n)
            others[other.cells[n]] = true;
    }
    for (size_t k = 0; k < rule->cell_count; ++k)
        others[rule->cells[k]] = false;
    for (size_t k = 0; k < rule->cell_count; ++k) {
        const int cell = rule->cells[k], row = cell / side, column = cell % side;
        if ((row > 0 && others[cell - side]) || (row + 1 < side && others[cell + side]) ||
            (column > 0 && others[cell - 1]) || (column + 1 < side && others[cell + 1]))
            return true;
    }
    return false;
}

static bool can_be_linked(const sudolp_puzzle *puzzle, char cause[MESSAGE_SIZE]) {
    for (size_t k = 0; k < puzzle->stated.size; ++k) {
        const Rule rule = slp_rule_at(puzzle, k);
        bool written = false;
        for (size_t n = 0; slp_rule_kind(n) != NULL && !written; ++n)
            written = is_written_as(rule.kind, slp_rule_kind(n));
        if (written && (rule.kind->reach != REACH_AROUND || !touches_its_like(&rule)))
            continue;
        (void)snprintf(cause, MESSAGE_SIZE, "a link cannot hold %s '%s'",
                       written ? "two touching lists of the rule" : "the rule",
                       rule.kind == &slp_row_rule ? "row" : rule.kind->name);
        return false;
    }
    for (size_t cell = 0; cell < puzzle->candidates.size; ++cell) {
        const uint8_t clue = puzzle->clues.at[cell];
        if ((puzzle->candidates.at[cell] & (clue != 0 ? slp_bit(clue - 1U) : UINT64_MAX)) != 0)
            continue;
        (void)snprintf(cause, MESSAGE_SIZE,
                       "a link cannot hold pencil marks that leave %s no digit",
                       slp_cell_name(puzzle, cell).text);
        return false;
    }
    return true;
}

/* ---- Pieces of JSON ---- */

static void start_entry(Page *page) {
    if (page->entries++ == 0)
        slp_print(&page->writer, ",\"%s\":[", page->list);
    else
        slp_put_char(&page->writer, ',');
}

static void end_list(Page *page) {
    slp_put(&page->writer, page->entries > 0 ? "]" : "");
    page->entries = 0;
}

static void put_spot(Page *page, int row, int column) {
    slp_print(&page->writer, "\"R%dC%d\"", row + 1, column + 1);
}

static void put_cells(Page *page, const char *before, const Cell *cells, size_t count) {
    const int side = (int)page->puzzle->side;
    slp_put(&page->writer, before);
    for (size_t k = 0; k < count; ++k) {
        slp_put(&page->writer, k > 0 ? "," : "");
        put_spot(page, cells[k] / side, cells[k] % side);
    }
}

/* As ASCII. A byte that is no UTF-8 counts as Latin-1. */
static void put_string(Writer *writer, const char *text) {
    const unsigned char *at = (const unsigned char *)text;
    slp_put_char(writer, '"');
    while (*at != '\0') {
        unsigned long point = *at++;
        const unsigned more = (unsigned)((point >= 0xC2) + (point >= 0xE0) + (point >= 0xF0));
        unsigned found = 0;
        while (found < more && (at[found] & 0xC0) == 0x80)
            ++found;
        for (unsigned k = 0; k < more && found == more; ++k)
            point = (k == 0 ? point & (0x3FU >> more) : point) << 6 | (*at++ & 0x3FU);
        if (point > 0xFFFF)
            slp_print(writer, "\\u%04lx\\u%04lx", 0xD7C0 + (point >> 10), 0xDC00 + (point & 0x3FF));
        else if (point < ' ' || point > '~' || point == '"' || point == '\\')
            slp_print(writer, "\\u%04lx", point);
        else
            slp_put_char(writer, (char)point);
    }
    slp_put_char(writer, '"');
}

/* ---- The grid ---- */

static void put_grid(Page *page) {
    const sudolp_puzzle *puzzle = page->puzzle;
    Writer *writer = &page->writer;
    const size_t side = puzzle->side;
    const bool usual = !slp_is_jigsaw(puzzle) && puzzle->box_rows == slp_default_box_rows(side);
    Outline blocks;
    slp_outline_blocks(puzzle, &blocks);
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        const uint64_t all = slp_low_bits(side);
        const uint64_t marks = puzzle->candidates.size > 0 ? puzzle->candidates.at[cell] : all;
        const char *comma = usual ? "" : ",";
        slp_put(writer, cell == 0 ? ",\"grid\":[[{" : cell % side == 0 ? "],[{" : ",{");
        if (!usual)
            slp_print(writer, "\"region\":%d", blocks.part[cell] - 1);
        if (puzzle->clues.at[cell] != 0) {
            slp_print(writer, "%s\"value\":%d,\"given\":true", comma, puzzle->clues.at[cell]);
        } else if (marks != all) {
            slp_print(writer, "%s\"givenPencilMarks\":", comma);
            for (size_t k = 0; k < side; ++k)
                if ((marks & slp_bit(k)) != 0)
                    slp_put_number(writer, (marks & (slp_bit(k) - 1)) == 0 ? '[' : ',',
                                   (int64_t)k + 1);
            slp_put_char(writer, ']');
        }
        slp_put_char(writer, '}');
    }
    slp_put(writer, "]]");
}

/* ---- Rules ---- */

/* The place before the first cell. A diagonal of one cell cuts across its corner. */
static void put_outside(Page *page, const Rule *rule, const char *before) {
    const int side = slp_side_of(rule), row = rule->cells[0] / side, column = rule->cells[0] % side;
    const int corner = row == column ? -1 : 1;
    const int down = rule->cell_count > 1 ? rule->cells[1] / side - row : corner;
    const int across = rule->cell_count > 1 ? rule->cells[1] % side - column : 1;
    slp_put(&page->writer, before);
    put_spot(page, row - down, column - across);
    if (rule->kind->layout == LAYOUT_DIAGONAL)
        slp_print(&page->writer, ",\"direction\":\"%c%c\"", down > 0 ? 'D' : 'U',
                  across > 0 ? 'R' : 'L');
}

static int squared_distance(int side, int a, int b) {
    const int down = a / side - b / side, across = a % side - b % side;
    return down * down + across * across;
}

/* The line starts in the cell of the bulb that is nearest to the shaft. */
static void put_arrow(Page *page, const Rule *rule) {
    const size_t bulb = (size_t)slp_number_or(rule, 1);
    const Cell *start = rule->cells, *shaft = rule->cells + bulb;
    for (const Cell *cell = rule->cells; cell < shaft; ++cell)
        if (squared_distance(slp_side_of(rule), *cell, *shaft) <
            squared_distance(slp_side_of(rule), *start, *shaft))
            start = cell;
    put_cells(page, "{\"cells\":[", rule->cells, bulb);
    put_cells(page, "],\"lines\":[[", start, 1);
    put_cells(page, ",", shaft, rule->cell_count - bulb);
    slp_put(&page->writer, "]]");
}

static void put_numbers(Page *page, const Rule *rule) {
    const MarkShape shape = rule->kind->drawing.shape;
    if (shape == MARK_CORNER) {
        slp_put(&page->writer, ",\"values\":");
        for (size_t k = 0; k < rule->number_count; ++k)
            slp_put_number(&page->writer, k == 0 ? '[' : ',', rule->numbers[k]);
        slp_put_char(&page->writer, ']');
    } else if (shape == MARK_LETTER) {
        slp_print(&page->writer, ",\"value\":\"%c\"", rule->numbers[0] == 5 ? 'V' : 'X');
    } else if (rule->number_count > 0 && shape != MARK_ARROW) {
        slp_print(&page->writer, ",\"value\":\"%ld\"", (long)rule->numbers[0]);
    }
}

static void put_entry(Page *page, const Rule *rule) {
    const RuleKind *kind = rule->kind;
    const size_t half = rule->cell_count / 2;
    start_entry(page);
    if (slp_marks_single_cells(kind)) {
        for (size_t k = 0; k < rule->cell_count; ++k)
            put_cells(page, k > 0 ? "},{\"cell\":" : "{\"cell\":", rule->cells + k, 1);
    } else if (kind->drawing.shape == MARK_ARROW) {
        put_arrow(page, rule);
    } else if (kind->drawing.shape == MARK_CLONE) {
        put_cells(page, "{\"cells\":[", rule->cells, half);
        put_cells(page, "],\"cloneCells\":[", rule->cells + half, half);
        slp_put_char(&page->writer, ']');
    } else if (kind->layout == LAYOUT_SIGHT) {
        put_outside(page, rule, "{\"cell\":");
    } else {
        const bool path = kind->layout == LAYOUT_PATH;
        put_cells(page, path ? "{\"lines\":[[" : "{\"cells\":[", rule->cells, rule->cell_count);
        slp_put(&page->writer, path ? "]]" : "]");
        if (kind->layout == LAYOUT_DIAGONAL)
            put_outside(page, rule, ",\"cell\":");
    }
    put_numbers(page, rule);
    slp_put_char(&page->writer, '}');
}

static void put_key(Page *page, const RuleKind *kind) {
    const sudolp_puzzle *puzzle = page->puzzle;
    if (kind->layout == LAYOUT_GRID) {
        slp_print(&page->writer, ",\"%s\":true", kind->link_key);
        return;
    }
    page->list = kind->link_key;
    for (size_t k = 0; k < puzzle->stated.size; ++k) {
        const Rule rule = linked_rule(puzzle, k);
        if (rule.kind == kind)
            put_entry(page, &rule);
    }
    for (size_t k = 0; k < puzzle->groups.size; ++k) {
        const Group *group = &puzzle->groups.at[k];
        const RuleKind *source = slp_kind_of_group(puzzle, group);
        if (source != NULL && source != kind && is_written_as(source, kind))
            put_entry(page,
                      &(Rule){kind, puzzle, NULL, 0, slp_members(puzzle, group), group->size});
    }
    end_list(page);
}

/* In the puzzle's own order, on which the variables of a certificate depend. */
static void put_keys(Page *page) {
    const RuleKind *kind = NULL;
    for (size_t index = 0; index < page->puzzle->stated.size; ++index)
        for (size_t k = 0; (kind = slp_rule_kind(k)) != NULL; ++k)
            if (kind->link_key != NULL &&
                is_written_as(linked_rule(page->puzzle, index).kind, kind) &&
                first_written_as(page->puzzle, kind) == index)
                put_key(page, kind);
    page->list = "negative";
    for (size_t k = 0; (kind = slp_rule_kind(k)) != NULL; ++k)
        if (is_negative(kind) && (page->puzzle->rules & kind->bit) != 0) {
            start_entry(page);
            put_string(&page->writer, kind->name + strlen(NEGATIVE));
        }
    end_list(page);
}

/* A line for each kind of rule, with a place at which to see how it is drawn. */
static void put_ruleset(Page *page) {
    const RuleKind *kind = NULL;
    slp_put(&page->writer, ",\"ruleset\":\"" BASIC_RULE);
    for (size_t k = 0; (kind = slp_rule_kind(k)) != NULL; ++k) {
        const size_t first = first_written_as(page->puzzle, kind);
        if (first == NONE)
            continue;
        const Rule rule = slp_rule_at(page->puzzle, first);
        slp_print(&page->writer, "\\n%s", kind->name);
        if (rule.cell_count > 0)
            slp_print(&page->writer, ", as at %s", slp_cell_name(page->puzzle, rule.cells[0]).text);
        slp_print(&page->writer, ": %s", kind->meaning);
    }
    slp_put_char(&page->writer, '"');
}

/* ---- Drawings ---- */

typedef enum {
    LAYER_LINE,
    LAYER_CIRCLE,
    LAYER_RECTANGLE,
    LAYER_CAGE,
    LAYER_TEXT,
    LAYERS
} Layer;

static void end_drawing(Page *page, const Rule *rule, const char *style) {
    const Drawing *drawing = &rule->kind->drawing;
    slp_print(&page->writer, "%s,\"outlineC\":\"%s\",\"fontC\":\"%s\",\"fromConstraint\":\"%s\"}",
              style, drawing->colour, drawing->shape == MARK_OUTSIDE ? drawing->colour : "#000000",
              rule->kind->name);
}

/* A circle or a rectangle in one cell. */
static void put_shape(Page *page, const Rule *rule, size_t place, const char *fill,
                      const char *style) {
    start_entry(page);
    put_cells(page, "{\"cells\":[", rule->cells + place, 1);
    slp_print(&page->writer, "],\"baseC\":\"%s\"", fill);
    end_drawing(page, rule, style);
}

static void put_drawing(Page *page, const Rule *rule, Layer layer) {
    const Drawing *drawing = &rule->kind->drawing;
    const MarkShape shape = drawing->shape;
    const char *const disc = ",\"width\":0.8,\"height\":0.8";
    if (layer == LAYER_LINE && rule->kind->layout == LAYOUT_PATH) {
        start_entry(page);
        put_cells(page, "{\"lines\":[[", rule->cells, rule->cell_count);
        end_drawing(page, rule, "]],\"width\":0.25");
    } else if (layer == LAYER_CIRCLE && shape == MARK_BULB) {
        put_shape(page, rule, 0, drawing->colour, disc);
    } else if ((layer == LAYER_CIRCLE && shape == MARK_RINGS) ||
               (layer == LAYER_RECTANGLE && shape == MARK_DIAMONDS)) {
        const char *style =
            shape == MARK_RINGS ? disc : ",\"width\":0.55,\"height\":0.55,\"angle\":45";
        put_shape(page, rule, 0, "#ffffff", style);
        put_shape(page, rule, rule->cell_count - 1, "#ffffff", style);
    } else if (layer == LAYER_RECTANGLE && shape == MARK_TINT) {
        for (size_t k = 0; k < rule->cell_count; ++k)
            put_shape(page, rule, k, drawing->colour, ",\"width\":0.85,\"height\":0.85");
    } else if (layer == (shape == MARK_CAGE ? LAYER_CAGE : LAYER_TEXT) && rule->number_count > 0) {
        start_entry(page);
        if (shape == MARK_OUTSIDE)
            put_outside(page, rule, "{\"cells\":[");
        else /* the number of a line stands between its first two cells */
            put_cells(page, "{\"cells\":[", rule->cells, shape == MARK_CAGE ? rule->cell_count : 2);
        slp_put_char(&page->writer, ']');
        put_numbers(page, rule);
        end_drawing(page, rule, shape == MARK_OUTSIDE ? ",\"size\":0.7" : ",\"size\":0.35");
    }
}

static void put_drawings(Page *page) {
    static const char *const keys[LAYERS] = {"line", "circle", "rectangle", "cage", "text"};
    for (size_t layer = 0; layer < LAYERS; ++layer) {
        page->list = keys[layer];
        for (size_t k = 0; k < page->puzzle->stated.size; ++k) {
            const Rule rule = slp_rule_at(page->puzzle, k);
            if (rule.cell_count > 0 && !slp_is_one_of(span_of(rule.kind->link_key), EDITOR_KEYS))
                put_drawing(page, &rule, (Layer)layer);
        }
        end_list(page);
    }
}

/* ---- The link ---- */

static bool keep_json(void *context, const char *bytes, size_t count) {
    Page *page = context;
    if (!RESERVE(&page->budget, page->json, page->json.size + count))
        return false;
    memcpy(page->json.at + page->json.size, bytes, count);
    page->json.size += count;
    return true;
}

static void put_document(Page *page, const char *title, const uint8_t *solution) {
    slp_print(&page->writer, "{\"size\":%u", (unsigned)page->puzzle->side);
    if (title != NULL && title[0] != '\0') {
        slp_put(&page->writer, ",\"title\":");
        put_string(&page->writer, title);
    }
    put_ruleset(page);
    put_grid(page);
    put_keys(page);
    put_drawings(page);
    page->list = "solution";
    for (size_t cell = 0; solution != NULL && cell < page->puzzle->cells; ++cell) {
        start_entry(page);
        slp_print(&page->writer, "%d", solution[cell]);
    }
    end_list(page);
    slp_put_char(&page->writer, '}');
}

sudolp_error sudolp_write_link(const sudolp_puzzle *puzzle, const char *title,
                               const uint8_t *solution, sudolp_write_fn *write, void *context,
                               char *message, size_t size) {
    char cause[MESSAGE_SIZE] = "";
    const bool sound = puzzle != NULL && write != NULL && can_be_linked(puzzle, cause);
    if (size > 0)
        (void)snprintf(message, size, "%s", cause);
    if (!sound)
        return SUDOLP_ERROR_ARGUMENT;
    Page page = {.puzzle = puzzle};
    slp_writer_start(&page.writer, keep_json, &page);
    put_document(&page, title, solution);
    sudolp_error error = slp_writer_finish(&page.writer);
    if (error == SUDOLP_OK) {
        slp_writer_start(&page.writer, write, context);
        slp_put(&page.writer, SITE);
        slp_lz_pack(&page.budget, (Span){page.json.at, page.json.size}, &page.writer);
        error = slp_writer_finish(&page.writer);
    }
    RELEASE(&page.budget, page.json);
    return slp_failed(&page.budget) ? SUDOLP_ERROR_MEMORY : error;
}
