/* A booklet as HTML. The pages are filled here and have a fixed size, so that no browser decides
 * where one ends. */
#include "draw/booklet.h"
#include "draw/grid.h"
#include "draw/html.h"
#include "draw/variant.h"
#include "puzzle/puzzle.h"

/* How a page is divided, from small grids to large. */
typedef enum {
    TWELVE_UP,
    SIX_UP,
    TWO_UP,
    ONE_UP
} Division;

static const struct { size_t columns, rows; } DIVISIONS[] = {{3, 4}, {2, 3}, {1, 2}, {1, 1}};

enum {
    /* The most cells across that leave about 8 mm for each. */
    SIX_UP_CELLS = 10,
    TWO_UP_CELLS = 14,
    BORDER = 6, /* around a picture, for the outer half of the grid's frame */
    PIXELS = 600
};

/* A page is a little less than the paper within its margins, lest rounding spill it over. */
static const char *const PAPERS[] = {
    [SUDOLP_PAPER_A4] = "@page { size: A4; margin: 12mm } section { width: 185mm; height: 271mm }",
    [SUDOLP_PAPER_LETTER] =
        "@page { size: letter; margin: 12mm } section { width: 191mm; height: 253mm }"};

static const char STYLE[] =
    "body { margin: 0; font: 10pt Helvetica, Arial, sans-serif; color: " SVG_BLACK " }\n"
    "section { display: grid; gap: 4mm 7mm; margin: auto; break-inside: avoid;\n"
    "  grid-template: auto repeat(var(--rows), minmax(0, 1fr))\n"
    "    / repeat(var(--columns), minmax(0, 1fr)) }\n"
    "section + section { break-before: page }\n"
    "header { grid-column: 1 / -1; display: flex; justify-content: space-between;\n"
    "  color: " SVG_GREY " }\n"
    "figure { margin: 0; display: flex; flex-direction: column; gap: 1mm; overflow: hidden;\n"
    "  text-align: center; overflow-wrap: anywhere }\n"
    "figcaption { flex: none; max-height: 3.6em; line-height: 1.2; overflow: hidden }\n"
    "figure p { margin: 0; font-size: 8pt; font-style: italic }\n"
    "figure svg { flex: 0 1 auto; min-height: 0; width: 100%; height: auto }\n"
    "@media screen { body { background: #dddddd }\n"
    "  section { margin: 8mm auto; padding: 12mm; background: " SVG_WHITE " } }";

/* Outside clues and a legend count as cells, and pencil marks need cells half as large again. */
static Division puzzle_division(const sudolp_puzzle *puzzle) {
    if (puzzle == NULL)
        return SIX_UP;
    const Frame frame = slp_frame_of(puzzle);
    const int extent = frame.width > frame.height ? frame.width : frame.height;
    const int needed = puzzle->candidates.size > 0 ? extent * 3 / 2 : extent;
    if (needed <= SIX_UP_CELLS * PICTURE_CELL)
        return SIX_UP;
    return needed <= TWO_UP_CELLS * PICTURE_CELL ? TWO_UP : ONE_UP;
}

/* Nobody writes in an answer, so it is a size smaller. One or two puzzles have room to be large. */
static Division division_of(const sudolp_booklet *booklet, size_t index, bool answers) {
    Division division = puzzle_division(booklet->entries.at[index].puzzle);
    if (division == SIX_UP && booklet->entries.size <= 2)
        division = TWO_UP;
    return answers ? (Division)(division - 1) : division;
}

/* The order is kept, and a page is divided as its largest grid needs. Gives the page's end. */
static size_t fill_page(const sudolp_booklet *booklet, size_t first, bool answers,
                        Division *division) {
    size_t end = first;
    for (*division = TWELVE_UP; end < booklet->entries.size; ++end) {
        const Division own = division_of(booklet, end, answers);
        const Division shared = own > *division ? own : *division;
        if (end - first >= DIVISIONS[shared].columns * DIVISIONS[shared].rows)
            break;
        *division = shared;
    }
    return end;
}

static void draw_picture(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid) {
    const Frame frame = slp_frame_of(puzzle);
    slp_svg_begin(writer, grid != NULL ? "Answer" : "Puzzle", frame.width + 2 * BORDER,
                  frame.height + 2 * BORDER, PIXELS);
    slp_draw_grid(writer, puzzle, grid, NULL, frame.margin + BORDER, frame.margin + BORDER);
    slp_svg_end(writer);
}

/* An entry that has no grid to show keeps its place and its number. */
static void put_figure(Writer *writer, const BookletEntry *entry, size_t number, bool answers) {
    slp_print(writer, "<figure>\n<figcaption><b>%zu</b>%s", number,
              entry->title[0] != '\0' ? "&ensp;" : "");
    slp_html_text(writer, entry->title);
    slp_put(writer, "</figcaption>\n");
    if (entry->remark[0] != '\0') {
        slp_put(writer, "<p>");
        slp_html_text(writer, entry->remark);
        slp_put(writer, "</p>\n");
    }
    if (answers ? entry->answer != NULL : entry->puzzle != NULL)
        draw_picture(writer, entry->puzzle, answers ? entry->answer : NULL);
    slp_put(writer, "</figure>\n");
}

/* All the puzzles, or all the answers. `page` is the number of the last page so far. */
static void put_pages(Writer *writer, const sudolp_booklet *booklet, bool answers, size_t *page) {
    for (size_t next = 0; next < booklet->entries.size && !writer->failed;) {
        Division division = TWELVE_UP;
        const size_t end = fill_page(booklet, next, answers, &division);
        slp_print(writer,
                  "<section style=\"--columns: %zu; --rows: %zu\">\n"
                  "<header><span>%s</span><span>Page %zu</span></header>\n",
                  DIVISIONS[division].columns, DIVISIONS[division].rows,
                  answers ? "Answers" : "Puzzles", ++*page);
        for (; next < end; ++next)
            put_figure(writer, &booklet->entries.at[next], next + 1, answers);
        slp_put(writer, "</section>\n");
    }
}

sudolp_error sudolp_write_booklet(const sudolp_booklet *booklet, sudolp_paper paper,
                                  sudolp_write_fn *write, void *context) {
    if (booklet == NULL || (size_t)paper >= LENGTH(PAPERS) || write == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    const char *const style[] = {PAPERS[paper], STYLE, NULL};
    size_t page = 0;
    Writer writer;
    slp_writer_start(&writer, write, context);
    slp_html_begin(&writer, "Sudoku", style);
    put_pages(&writer, booklet, false, &page);
    if (booklet->has_answers)
        put_pages(&writer, booklet, true, &page);
    slp_html_end(&writer, NULL);
    return slp_writer_finish(&writer);
}
