/* Puzzles to print. The pages stand one under another, each in the proportions of A4. */
#include "draw/grid.h"
#include "draw/variant.h"
#include "puzzle/puzzle.h"

/* In tenths of a millimetre. */
enum {
    PAGE_WIDTH = 2100,
    PAGE_HEIGHT = 2970,
    MARGIN = 120,
    GAP = 50,
    CAPTION = 60,
    TYPE = 32
};

enum {
    PAGE_PIXELS = 793, /* across, at 96 to the inch */
    PER_PAGE = 6
};

/* The grid and its caption, centred in `area`. */
static void draw_numbered(Writer *writer, const sudolp_puzzle *puzzle, size_t number,
                          Rectangle area) {
    const Frame frame = slp_frame_of(puzzle);
    const int room = area.height - CAPTION, millionths = 1000000;
    const int fitting = (int)((int64_t)(room - GAP) * frame.width / frame.height);
    const int width = fitting < area.width - GAP ? fitting : area.width - GAP;
    const int height = (int)((int64_t)width * frame.height / frame.width);
    const int x = area.x + (area.width - width) / 2, y = area.y + CAPTION + (room - height) / 2;
    const int64_t scale = (int64_t)width * millionths / frame.width;
    slp_print(writer, "<text x=\"%d\" y=\"%d\" font-size=\"%d\" text-anchor=\"start\">%zu</text>\n",
              x, y - TYPE / 2, TYPE, number);
    slp_print(writer, "<g transform=\"translate(%d %d) scale(%d.%06d)\">\n", x, y,
              (int)(scale / millionths), (int)(scale % millionths));
    slp_draw_grid(writer, puzzle, NULL, NULL, frame.margin, frame.margin);
    slp_put(writer, "</g>\n");
}

sudolp_error sudolp_write_sheet(size_t count, const sudolp_puzzle *const *puzzles,
                                sudolp_write_fn *write, void *context) {
    if (count == 0 || count > SUDOLP_MAX_SHEET || puzzles == NULL || write == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    for (size_t k = 0; k < count; ++k)
        if (puzzles[k] == NULL)
            return SUDOLP_ERROR_ARGUMENT;
    const int per_page = (int)slp_min_size(count, PER_PAGE), columns = per_page > 2 ? 2 : 1;
    const int rows = (per_page + columns - 1) / columns, pages = ((int)count - 1) / per_page + 1;
    const int width = (PAGE_WIDTH - 2 * MARGIN) / columns;
    const int height = (PAGE_HEIGHT - 2 * MARGIN) / rows;
    Writer writer;
    slp_writer_start(&writer, write, context);
    slp_svg_begin(&writer, "Sudoku", PAGE_WIDTH, pages * PAGE_HEIGHT, PAGE_PIXELS);
    for (size_t k = 0; k < count; ++k) {
        const int page = (int)k / per_page, place = (int)k % per_page;
        draw_numbered(&writer, puzzles[k], k + 1,
                      (Rectangle){MARGIN + place % columns * width,
                                  page * PAGE_HEIGHT + MARGIN + place / columns * height, width,
                                  height});
    }
    slp_svg_end(&writer);
    return slp_writer_finish(&writer);
}
