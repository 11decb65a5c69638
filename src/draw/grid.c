#include "draw/grid.h"
#include "draw/variant.h"
#include "puzzle/outline.h"

#include <math.h>
#include <stdio.h>

enum {
    CELL = PICTURE_CELL,
    THIN_LINE = 2,
    THICK_LINE = 8,
    INSET = 9, /* white around the tiles of a cell, which parts them from the next cell's */
    INNER = CELL - 2 * INSET
};

/* A weight this close to 0 or 1 is rounding error. */
static const double NOISE = 1e-6;

/* How several digits share a cell: the squarest table that holds them. */
typedef struct {
    int columns, rows;
} Table;

static Table table_for(uint64_t digits) {
    const int count = (int)slp_count_bits(digits);
    int columns = 1;
    while (columns * columns < count)
        ++columns;
    return (Table){columns, (count + columns - 1) / columns};
}

/* The size of type at which a digit of the puzzle fits a square this wide. */
static int type_size(const sudolp_puzzle *puzzle, int width) {
    return width * (puzzle->symbols[0] != '\0' ? 68 : 56) / 100;
}

static void draw_filled(Writer *writer, const sudolp_puzzle *puzzle, Rectangle area, size_t cell,
                        size_t digit) {
    const bool is_clue = puzzle->clues.at[cell] == digit;
    slp_svg_text(writer, area.x + CELL / 2, area.y + CELL / 2, type_size(puzzle, CELL),
                 is_clue ? "font-weight=\"bold\"" : "fill=\"" SVG_BLUE "\"",
                 slp_digit_name(puzzle, digit).text);
}

/* A line of text for each row of the table: an element for each mark would run to megabytes. */
static void draw_marks(Writer *writer, const sudolp_puzzle *puzzle, Rectangle area,
                       uint64_t digits) {
    const Table table = table_for(digits);
    const int pitch = INNER / table_for(slp_low_bits(puzzle->side)).columns;
    const int size = puzzle->side <= 9 ? pitch * 9 / 10 : type_size(puzzle, pitch);
    for (int row = 0; row < table.rows; ++row) {
        char line[3 * SUDOLP_MAX_SIDE] = "";
        for (int k = 0; k < table.columns && digits != 0; ++k, digits &= digits - 1)
            (void)snprintf(line + strlen(line), sizeof line - strlen(line), "%s%s",
                           k > 0 ? " " : "",
                           slp_digit_name(puzzle, slp_lowest_bit(digits) + 1).text);
        slp_svg_text(writer, area.x + CELL / 2,
                     area.y + (CELL + (2 * row + 1 - table.rows) * pitch) / 2, size,
                     "fill=\"" SVG_GREY "\"", line);
    }
}

/* Only the free model has negative weights, and only where the puzzle has no solution. */
void slp_shade(Writer *writer, Rectangle area, double weight) {
    slp_svg_rectangle(writer, area, weight < 0 ? SVG_GREY : SVG_ORANGE,
                      (int)ceil(100 * slp_min(fabs(weight), 1) - NOISE));
}

/* A tile for each digit that has weight. The tiles of a short last row widen to fill it. */
static void draw_tiles(Writer *writer, const sudolp_puzzle *puzzle, Rectangle area, uint64_t digits,
                       const double *weights) {
    const Table table = table_for(digits);
    const int count = (int)slp_count_bits(digits);
    for (int k = 0; k < count; ++k, digits &= digits - 1) {
        const int row = k / table.columns, column = k % table.columns;
        const int across = row + 1 < table.rows ? table.columns : count - row * table.columns;
        const Rectangle tile = {area.x + INSET + column * (INNER / across),
                                area.y + INSET + row * (INNER / table.rows), INNER / across,
                                INNER / table.rows};
        slp_shade(writer, tile, weights[slp_lowest_bit(digits)]);
        slp_svg_text(writer, tile.x + tile.width / 2, tile.y + tile.height / 2,
                     type_size(puzzle, INNER * 4 / 3 / table.columns), "",
                     slp_digit_name(puzzle, slp_lowest_bit(digits) + 1).text);
    }
}

static void draw_weights(Writer *writer, const sudolp_puzzle *puzzle, Rectangle area, size_t cell,
                         const double *weights) {
    uint64_t digits = 0;
    for (size_t k = 0; k < puzzle->side; ++k)
        digits |= fabs(weights[k]) > NOISE ? slp_bit(k) : 0;
    if (slp_count_bits(digits) == 1 && fabs(weights[slp_lowest_bit(digits)] - 1) <= NOISE)
        draw_filled(writer, puzzle, area, cell, slp_lowest_bit(digits) + 1);
    else
        draw_tiles(writer, puzzle, area, digits, weights);
}

static void draw_cell(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid,
                      const double *weights, size_t cell) {
    const size_t side = puzzle->side;
    const Rectangle area = {(int)(cell % side) * CELL, (int)(cell / side) * CELL, CELL, CELL};
    const size_t digit = grid != NULL ? grid[cell] : puzzle->clues.at[cell];
    if (weights != NULL)
        draw_weights(writer, puzzle, area, cell, weights + cell * side);
    else if (digit != 0)
        draw_filled(writer, puzzle, area, cell, digit);
    else if (puzzle->candidates.size > 0 && puzzle->candidates.at[cell] != slp_low_bits(side))
        draw_marks(writer, puzzle, area, puzzle->candidates.at[cell]);
}

static void draw_thin_lines(Writer *writer, int side) {
    slp_print(writer, "<path fill=\"none\" stroke=\"#999999\" stroke-width=\"%d\" d=\"", THIN_LINE);
    for (int k = 1; k < side; ++k)
        slp_print(writer, "M%d 0v%dM0 %dh%d", k * CELL, side * CELL, k * CELL, side * CELL);
    slp_put(writer, "\"/>\n");
}

/* A border runs between neighbours of different blocks, whatever shape the blocks have. */
static void draw_borders(Writer *writer, const sudolp_puzzle *puzzle) {
    Outline blocks;
    slp_outline_blocks(puzzle, &blocks);
    const uint16_t *block = blocks.part;
    const int side = (int)puzzle->side, extent = side * CELL;
    slp_print(writer,
              "<path fill=\"none\" stroke=\"" SVG_BLACK "\" stroke-width=\"%d\" "
              "stroke-linecap=\"square\" d=\"M0 0h%dv%dH0z",
              THICK_LINE, extent, extent);
    for (int row = 0; row < side; ++row)
        for (int column = 0; column < side; ++column) {
            const int cell = row * side + column;
            if (column > 0 && block[cell] != block[cell - 1])
                slp_print(writer, "M%d %dv%d", column * CELL, row * CELL, CELL);
            if (row > 0 && block[cell] != block[cell - side])
                slp_print(writer, "M%d %dh%d", column * CELL, row * CELL, CELL);
        }
    slp_put(writer, "\"/>\n");
}

void slp_draw_grid(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid,
                   const double *weights, int x, int y) {
    slp_print(writer, "<g transform=\"translate(%d %d)\">\n", x, y);
    slp_draw_under(writer, puzzle);
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        draw_cell(writer, puzzle, grid, weights, cell);
    draw_thin_lines(writer, (int)puzzle->side);
    draw_borders(writer, puzzle);
    slp_draw_over(writer, puzzle);
    slp_put(writer, "</g>\n");
}
