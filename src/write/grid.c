#include "write/grid.h"
#include "puzzle/outline.h"

#include <stdio.h>

static const char BLUE[] = "\033[34m", PLAIN[] = "\033[0m";

/* Between walls. Two narrower cells would read back as three with a space for the middle one. */
enum {
    WALLED_WIDTH = 2
};

static void put_characters(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid,
                           const char *symbols) {
    char alphabet[SUDOLP_MAX_SIDE + 1] = ".", line[MAX_CELLS];
    const size_t cells = puzzle->cells;
    if (strcmp(symbols, "123456789") == 0) { /* a sum is vectorised, and a look-up is not */
        for (size_t cell = 0; cell < cells; ++cell)
            line[cell] = (char)(grid[cell] == 0 ? '.' : '0' + grid[cell]);
    } else {
        memcpy(alphabet + 1, symbols, puzzle->side);
        for (size_t cell = 0; cell < cells; ++cell)
            line[cell] = alphabet[grid[cell]];
    }
    slp_put_bytes(writer, line, cells);
}

static void put_line(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid,
                     const char *symbols) {
    if (symbols[0] != '\0')
        put_characters(writer, puzzle, grid, symbols);
    else
        for (size_t cell = 0; cell < puzzle->cells; ++cell)
            slp_print(writer, "%s%u", cell > 0 ? "," : "", (unsigned)grid[cell]);
}

static size_t cell_width(const sudolp_puzzle *puzzle) {
    return puzzle->symbols[0] != '\0' ? 1 : 2;
}

static void put_rule(Writer *writer, const sudolp_puzzle *puzzle) {
    for (size_t box = 0; box < puzzle->box_rows; ++box) {
        slp_put_char(writer, '+');
        for (size_t k = 0; k <= puzzle->box_columns * (cell_width(puzzle) + 1); ++k)
            slp_put_char(writer, '-');
    }
    slp_put(writer, "+\n");
}

static void put_cell(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid, size_t cell,
                     size_t width, bool colored) {
    const bool blue = colored && grid[cell] != 0 && puzzle->clues.at[cell] == 0;
    const Name name = grid[cell] != 0 ? slp_digit_name(puzzle, grid[cell]) : (Name){"."};
    slp_print(writer, "%s%*s%s ", blue ? BLUE : "", (int)width, name.text, blue ? PLAIN : "");
}

static void put_row(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid, size_t row,
                    bool colored) {
    for (size_t cell = row * puzzle->side; cell < (row + 1) * puzzle->side; ++cell) {
        slp_put(writer, cell % puzzle->box_columns == 0 ? "| " : "");
        put_cell(writer, puzzle, grid, cell, cell_width(puzzle), colored);
    }
    slp_put(writer, "|\n");
}

static bool has_wall_above(const Outline *outline, int row, int column) {
    return slp_part_at(outline, row, column) != slp_part_at(outline, row - 1, column);
}

static bool has_wall_before(const Outline *outline, int row, int column) {
    return slp_part_at(outline, row, column) != slp_part_at(outline, row, column - 1);
}

/* The line above a row. A cage's sum stands in the wall above its first cell. */
static void put_walls(Writer *writer, const Outline *outline, int row) {
    for (int column = 0; column < outline->side; ++column) {
        const bool wall = has_wall_above(outline, row, column);
        const bool upright =
            has_wall_before(outline, row, column) || has_wall_before(outline, row - 1, column);
        const unsigned sum = row < outline->side ? outline->sum[row * outline->side + column] : 0;
        char text[8] = "";
        if (sum != 0)
            (void)snprintf(text, sizeof text, "%u", sum);
        slp_print(writer, "%s%s", upright ? "+" : wall ? "-" : " ", text);
        for (size_t k = strlen(text); k < WALLED_WIDTH + 2; ++k)
            slp_put_char(writer, wall ? '-' : ' ');
    }
    slp_put(writer, "+\n");
}

/* A wall between neighbours of different parts, whatever shape the parts have. */
static void put_walled(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid,
                       const Outline *outline, bool colored) {
    size_t cell = 0;
    for (int row = 0; row < outline->side; ++row) {
        put_walls(writer, outline, row);
        for (int column = 0; column < outline->side; ++column) {
            slp_put(writer, has_wall_before(outline, row, column) ? "| " : "  ");
            put_cell(writer, puzzle, grid, cell++, WALLED_WIDTH, colored);
        }
        slp_put(writer, "|\n");
    }
    put_walls(writer, outline, outline->side);
}

static void put_cages(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid) {
    Outline outline;
    if (slp_outline_cages(puzzle, &outline))
        put_walled(writer, puzzle, grid, &outline, false);
}

static void put_boxed(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid,
                      bool colored) {
    if (slp_is_jigsaw(puzzle)) {
        Outline outline;
        slp_outline_blocks(puzzle, &outline);
        put_walled(writer, puzzle, grid, &outline, colored);
        return;
    }
    for (size_t row = 0; row < puzzle->side; ++row) {
        if (row % puzzle->box_rows == 0)
            put_rule(writer, puzzle);
        put_row(writer, puzzle, grid, row, colored);
    }
    put_rule(writer, puzzle);
}

void slp_put_grid(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid,
                  sudolp_style style) {
    if (style == SUDOLP_STYLE_LINE)
        put_line(writer, puzzle, grid, puzzle->symbols);
    else if (style == SUDOLP_STYLE_STANDARD)
        put_line(writer, puzzle, grid,
                 puzzle->side < sizeof STANDARD_SYMBOLS ? STANDARD_SYMBOLS : "");
    else if (style == SUDOLP_STYLE_CAGES)
        put_cages(writer, puzzle, grid);
    else
        put_boxed(writer, puzzle, grid, style == SUDOLP_STYLE_COLORED);
}
