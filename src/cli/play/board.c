#include "cli/play/board.h"

#include "cli/play/tokenizer.h"

#include <string.h>

static bool is_cell_text(char byte) {
    return strchr(" |\n", byte) == NULL;
}

/* Puts one decimal place of each column's number above the last character of its cell in `row`. */
static void add_ruler(Text *text, const char *row, size_t place) {
    size_t column = 0, gap = 3;
    for (; *row != '\n' && *row != '\0'; ++row) {
        if (is_cell_text(row[0]) && !is_cell_text(row[1]) && ++column >= place) {
            text_format(text, "%*s%zu", (int)gap, "", column / place % 10);
            gap = 0;
        } else {
            ++gap;
        }
    }
    text_add(text, "\n");
}

static const char *write_boxed(Text *boxed, const Game *game, sudolp_style style) {
    boxed->size = 0;
    (void)sudolp_write_grid(game->puzzle, game->grid, style, text_write, boxed);
    return text_string(boxed);
}

static void add_marks(Text *text, const Game *game, size_t cell) {
    text_add_cell(text, game->puzzle, cell);
    text_add(text, " marks:");
    for (size_t digit = 1; digit <= game->side; ++digit)
        if ((game->marks[cell] >> (digit - 1) & 1) != 0) {
            text_add(text, " ");
            text_add_digit(text, game->puzzle, digit);
        }
    text_add(text, "\n");
}

/* Nothing where the style has nothing to show. `plain` is `style` without its colours. */
static void add_grid(Text *text, const Game *game, sudolp_style plain, sudolp_style style) {
    Text boxed = {0};
    const char *line = write_boxed(&boxed, game, plain);
    for (size_t place = game->side < 10 ? 1 : 10; place > 0 && *line != '\0'; place /= 10)
        add_ruler(text, line + strcspn(line, "|"), place);
    if (style != plain)
        line = write_boxed(&boxed, game, style);
    for (size_t row = 0; *line != '\0';) {
        const size_t length = strcspn(line, "\n");
        if (*line == '|')
            text_format(text, "%2zu %.*s\n", ++row, (int)length, line);
        else
            text_format(text, "   %.*s\n", (int)length, line);
        line += length + (line[length] != '\0');
    }
    text->failed |= boxed.failed;
    text_free(&boxed);
}

/* Each statement but those that the grids show. */
static void add_rules(Text *text, const Game *game) {
    Text variant = {0};
    (void)sudolp_write_variant(game->puzzle, text_write, &variant);
    for (const char *rest = text_string(&variant); *rest != '\0'; rest = next_statement(rest))
        if (!states_outline(rest))
            text_format(text, "%.*s\n", (int)strcspn(rest, ";"), rest);
    text->failed |= variant.failed;
    text_free(&variant);
}

void draw_board(Text *text, const Game *game, bool colored) {
    add_grid(text, game, SUDOLP_STYLE_CAGES, SUDOLP_STYLE_CAGES);
    add_grid(text, game, SUDOLP_STYLE_BOXED, colored ? SUDOLP_STYLE_COLORED : SUDOLP_STYLE_BOXED);
    add_rules(text, game);
    for (size_t cell = 0; cell < game->cells; ++cell)
        if (game->grid[cell] == 0 && game->marks[cell] != 0)
            add_marks(text, game, cell);
}
