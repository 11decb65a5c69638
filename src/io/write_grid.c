/* A grid as text, or as a picture. */
#include "io/picture.h"
#include "puzzle/puzzle.h"

static const char STANDARD[] = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
static const char BLUE[] = "\033[34m", PLAIN[] = "\033[0m";

static void put_characters(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid,
                           const char *symbols) {
    char alphabet[SUDOLP_MAX_SIDE + 1] = ".", line[MAX_CELLS];
    memcpy(alphabet + 1, symbols, puzzle->side);
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        line[cell] = alphabet[grid[cell]];
    slp_put_bytes(writer, line, puzzle->cells);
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

static void put_row(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid, size_t row,
                    bool colored) {
    for (size_t cell = row * puzzle->side; cell < (row + 1) * puzzle->side; ++cell) {
        const bool blue = colored && grid[cell] != 0 && puzzle->clues.at[cell] == 0;
        const Name name = grid[cell] != 0 ? slp_digit_name(puzzle, grid[cell]) : (Name){"."};
        slp_print(writer, "%s%s%*s%s ", cell % puzzle->box_columns == 0 ? "| " : "",
                  blue ? BLUE : "", (int)cell_width(puzzle), name.text, blue ? PLAIN : "");
    }
    slp_put(writer, "|\n");
}

static void put_boxed(Writer *writer, const sudolp_puzzle *puzzle, const uint8_t *grid,
                      bool colored) {
    for (size_t row = 0; row < puzzle->side; ++row) {
        if (row % puzzle->box_rows == 0)
            put_rule(writer, puzzle);
        put_row(writer, puzzle, grid, row, colored);
    }
    put_rule(writer, puzzle);
}

sudolp_error sudolp_write_grid(const sudolp_puzzle *puzzle, const uint8_t *grid, sudolp_style style,
                               sudolp_write_fn *write, void *context) {
    uint8_t largest = 0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        largest = grid[cell] > largest ? grid[cell] : largest;
    if (largest > puzzle->side || (unsigned)style > SUDOLP_STYLE_SVG)
        return SUDOLP_ERROR_ARGUMENT;
    Writer writer;
    slp_writer_start(&writer, write, context);
    if (style == SUDOLP_STYLE_LINE)
        put_line(&writer, puzzle, grid, puzzle->symbols);
    else if (style == SUDOLP_STYLE_STANDARD)
        put_line(&writer, puzzle, grid, puzzle->side < sizeof STANDARD ? STANDARD : "");
    else if (style == SUDOLP_STYLE_SVG)
        slp_draw_beside(&writer, puzzle, grid);
    else
        put_boxed(&writer, puzzle, grid, style == SUDOLP_STYLE_COLORED);
    return slp_writer_finish(&writer);
}
