#include "draw/panels.h"
#include "draw/grid.h"
#include "draw/variant.h"
#include "puzzle/check.h"
#include "puzzle/puzzle.h"

enum {
    SMALLEST_GRID_PIXELS = 360,
    SMALLEST_CELL_PIXELS = 24
};

typedef struct {
    const char *caption;
    const uint8_t *grid;
    const double *weights;
} Panel;

/* The key to the shades, in a strip under the point. */
static void draw_key(Writer *writer, Rectangle strip) {
    static const char *const labels[] = {"0.1", "0.25", "0.5", "0.75", "0.9"};
    static const double weights[LENGTH(labels)] = {0.1, 0.25, 0.5, 0.75, 0.9};
    const int width = strip.width / ((int)LENGTH(labels) + 1), size = strip.height * 2 / 3;
    const int middle = strip.y + strip.height / 2;
    slp_svg_text(writer, strip.x + width / 2, middle, size, "", "weight");
    for (size_t k = 0; k < LENGTH(labels); ++k) {
        const Rectangle swatch = {strip.x + ((int)k + 1) * width, strip.y, width, strip.height};
        slp_shade(writer, swatch, weights[k]);
        slp_svg_text(writer, swatch.x + width / 2, middle, size, "", labels[k]);
    }
}

/* Margins and captions are measured in grids, so they look the same at every side. */
static void draw_panels(Writer *writer, const sudolp_puzzle *puzzle, const Panel *panels,
                        size_t count, bool has_key) {
    const int extent = (int)puzzle->side * PICTURE_CELL, gap = extent / 15, top = 2 * gap;
    const Frame frame = slp_frame_of(puzzle);
    const int width = (int)count * (frame.width + gap) + gap;
    const int grid_pixels =
        (int)slp_max_size(SMALLEST_GRID_PIXELS, puzzle->side * SMALLEST_CELL_PIXELS);
    slp_svg_begin(writer, "Sudoku", width, top + frame.height + (has_key ? 2 : 1) * gap,
                  width * grid_pixels / extent);
    for (size_t k = 0; k < count; ++k) {
        const int x = gap + (int)k * (frame.width + gap) + frame.margin;
        slp_svg_text(writer, x + extent / 2, gap, gap * 9 / 10, "", panels[k].caption);
        slp_draw_grid(writer, puzzle, panels[k].grid, panels[k].weights, x, top + frame.margin);
        if (panels[k].weights != NULL)
            draw_key(writer, (Rectangle){x, top + frame.height + gap / 2, extent, gap});
    }
    slp_svg_end(writer);
}

void slp_draw_beside(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid) {
    const Panel panels[] = {{"Puzzle", NULL, NULL},
                            {slp_is_solution(puzzle, grid) ? "Solution" : "Grid", grid, NULL}};
    const bool just_clues = memcmp(grid, puzzle->clues.at, puzzle->cells) == 0;
    draw_panels(writer, puzzle, panels, just_clues ? 1 : 2, false);
}

void slp_draw_point(Writer *writer, const sudolp_puzzle *puzzle, const double *weights,
                    const uint8_t *solution) {
    Panel panels[3] = {{"Puzzle", NULL, NULL}};
    size_t count = 1;
    if (weights != NULL)
        panels[count++] = (Panel){"First LP point", NULL, weights};
    if (solution != NULL)
        panels[count++] = (Panel){"Solution", solution, NULL};
    draw_panels(writer, puzzle, panels, count, weights != NULL);
}
