#include "draw/outside.h"

#include <stdio.h>

enum {
    DEEPEST = 4, /* rings of places around the grid */
    CLUE_SIZE = 58,
    POINTER_FROM = 32,
    POINTER_TO = 52,
    BARB = 13
};

/* The step from one of a rule's cells to the next. A diagonal of one cell cuts off a corner. */
static Point way_of(const Rule *rule) {
    const int side = slp_side_of(rule), row = rule->cells[0] / side, column = rule->cells[0] % side;
    if (rule->cell_count == 1)
        return (Point){column == 0 ? -1 : 1, row == 0 ? 1 : -1};
    return (Point){rule->cells[1] % side - column, rule->cells[1] / side - row};
}

/* Takes the first free place in line with the cells, and gives its steps from the first. */
static int take_place(Canvas *canvas, const Rule *rule) {
    const int side = slp_side_of(rule);
    const Point way = way_of(rule);
    for (int depth = 1; depth < DEEPEST; ++depth) {
        const int row = rule->cells[0] / side - depth * way.y + DEEPEST;
        const int column = rule->cells[0] % side - depth * way.x + DEEPEST;
        uint8_t *taken = &canvas->taken[row * (side + 2 * DEEPEST) + column];
        if (*taken == 0) {
            *taken = 1;
            return depth;
        }
    }
    return DEEPEST;
}

void slp_paint_outside(Canvas *canvas, const Rule *rule) {
    const Point way = way_of(rule), first = slp_centre(rule, rule->cells[0]);
    const int back = take_place(canvas, rule) * CELL;
    const Point at = {first.x - back * way.x, first.y - back * way.y};
    const char *colour = rule->kind->drawing.colour;
    char text[16];
    const int length = snprintf(text, sizeof text, "%d", (int)slp_number_or(rule, 0));
    slp_svg_label(canvas->writer, at, length > 2 ? CLUE_SIZE * 5 / (2 * length) : CLUE_SIZE, colour,
                  text);
    if (way.x == 0 || way.y == 0)
        return;
    const Point tip = {at.x + POINTER_TO * way.x, at.y + POINTER_TO * way.y};
    slp_svg_begin_stroke(canvas->writer, colour, 4);
    slp_svg_step(canvas->writer, 'M',
                 (Point){at.x + POINTER_FROM * way.x, at.y + POINTER_FROM * way.y});
    slp_svg_step(canvas->writer, 'L', tip);
    slp_svg_step(canvas->writer, 'M', (Point){tip.x - BARB * way.x, tip.y});
    slp_svg_step(canvas->writer, 'L', tip);
    slp_svg_step(canvas->writer, 'L', (Point){tip.x, tip.y - BARB * way.y});
    slp_svg_end_stroke(canvas->writer);
}

Margins slp_outside_margins(const sudolp_puzzle *puzzle) {
    Canvas canvas = {.writer = NULL};
    Margins margins = {0, 0};
    for (size_t k = 0; k < puzzle->stated.size; ++k) {
        const Rule rule = slp_rule_at(puzzle, k);
        if (rule.kind->drawing.shape != MARK_OUTSIDE)
            continue;
        const int side = slp_side_of(&rule), depth = take_place(&canvas, &rule);
        const int under = rule.cells[0] / side - depth * way_of(&rule).y - (side - 1);
        margins.around = depth * CELL > margins.around ? depth * CELL : margins.around;
        margins.under = under * CELL > margins.under ? under * CELL : margins.under;
    }
    return margins;
}
