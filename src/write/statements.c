/* A puzzle with its variant, in the text form that docs/variants.md defines. */
#include "puzzle/outline.h"
#include "puzzle/rules/table.h"
#include "write/grid.h"

typedef struct {
    Writer writer;
    const sudolp_puzzle *puzzle;
    bool one_line, begun;
} Page;

/* Whether the clues alone are read back as this puzzle. */
static bool is_classic(const sudolp_puzzle *puzzle) {
    return !slp_has_statements(puzzle) && !slp_is_jigsaw(puzzle) &&
           (puzzle->box_rows == puzzle->box_columns ||
            (puzzle->box_rows > 1 && puzzle->box_rows == slp_default_box_rows(puzzle->side)));
}

static void put_key(Page *page, const char *key) {
    if (page->begun)
        slp_put(&page->writer, page->one_line ? "; " : "\n");
    slp_put(&page->writer, key);
    page->begun = true;
}

static void put_regions(Page *page) {
    const size_t side = page->puzzle->side;
    Outline outline;
    slp_outline_blocks(page->puzzle, &outline);
    put_key(page, "regions:");
    for (size_t cell = 0; cell < side * side; ++cell) {
        const bool joined = page->one_line && side <= 9 && cell > 0;
        if (!joined)
            slp_put_char(&page->writer, !page->one_line && cell % side == 0 ? '\n' : ' ');
        slp_print(&page->writer, "%*u", !page->one_line && side > 9 ? 2 : 1,
                  (unsigned)outline.part[cell]);
    }
}

static void put_rule(Page *page, const Rule *rule) {
    const bool is_run = rule->kind->layout >= LAYOUT_SIGHT && rule->cell_count > 1;
    put_key(page, rule->kind->name);
    slp_put_char(&page->writer, ':');
    for (size_t k = 0; k < rule->number_count; ++k)
        slp_print(&page->writer, " %ld", (long)rule->numbers[k]);
    for (size_t k = 0; k < rule->cell_count; k += is_run ? rule->cell_count - 1 : 1)
        slp_print(&page->writer, "%s%s", is_run && k > 0 ? ".." : " ",
                  slp_cell_name(page->puzzle, rule->cells[k]).text);
}

static void put_statements(Page *page) {
    const sudolp_puzzle *puzzle = page->puzzle;
    if (puzzle->rules != 0) {
        put_key(page, "rules: ");
        slp_put_rules(&page->writer, puzzle->rules);
    }
    if (slp_is_jigsaw(puzzle)) {
        put_regions(page);
    } else if (puzzle->box_rows != puzzle->box_columns) {
        put_key(page, "box: ");
        slp_print(&page->writer, "%zux%zu", puzzle->box_rows, puzzle->box_columns);
    }
    for (size_t k = 0; k < puzzle->stated.size; ++k) {
        const Rule rule = slp_rule_at(puzzle, k);
        if (rule.kind->layout != LAYOUT_GRID)
            put_rule(page, &rule);
    }
}

sudolp_error sudolp_write_variant(const sudolp_puzzle *puzzle, sudolp_write_fn *write,
                                  void *context) {
    if (puzzle == NULL || write == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    if (is_classic(puzzle))
        return SUDOLP_OK;
    Page page = {.puzzle = puzzle, .one_line = true};
    slp_writer_start(&page.writer, write, context);
    put_statements(&page);
    return slp_writer_finish(&page.writer);
}

sudolp_error sudolp_write_puzzle(const sudolp_puzzle *puzzle, sudolp_write_fn *write,
                                 void *context) {
    if (puzzle == NULL || write == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    Page page = {.puzzle = puzzle};
    slp_writer_start(&page.writer, write, context);
    put_statements(&page);
    if (page.begun)
        put_key(&page, "clues:\n");
    slp_put_grid(&page.writer, puzzle, puzzle->clues.at, SUDOLP_STYLE_BOXED);
    return slp_writer_finish(&page.writer);
}
