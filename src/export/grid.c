/* A grid in the style that the caller picks, as text or as a picture. */
#include "write/grid.h"
#include "draw/panels.h"
#include "puzzle/puzzle.h"

sudolp_error sudolp_write_grid(const sudolp_puzzle *puzzle, const uint8_t *grid, sudolp_style style,
                               sudolp_write_fn *write, void *context) {
    if (puzzle == NULL || grid == NULL || write == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    uint8_t largest = 0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        largest = grid[cell] > largest ? grid[cell] : largest;
    if (largest > puzzle->side || (unsigned)style > SUDOLP_STYLE_CAGES)
        return SUDOLP_ERROR_ARGUMENT;
    Writer writer;
    slp_writer_start(&writer, write, context);
    if (style == SUDOLP_STYLE_SVG)
        slp_draw_beside(&writer, puzzle, grid);
    else
        slp_put_grid(&writer, puzzle, grid, style);
    return slp_writer_finish(&writer);
}
