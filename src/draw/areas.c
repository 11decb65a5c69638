#include "draw/areas.h"
#include "puzzle/outline.h"

#include <stdio.h>

enum {
    SHADE_INSET = 7,
    SHADE_LANE = 13,
    CAGE_INSET = 11,
    CAGE_LANE = 8,
    SUM_SIZE = 30
};

/* Makes some cells part 1 of an outline, and gives the lane that they take. */
static int enclose(Canvas *canvas, const Rule *rule, const Cell *cells, size_t count,
                   Outline *area) {
    unsigned taken = 0;
    area->side = slp_side_of(rule);
    memset(area->part, 0, rule->puzzle->cells * sizeof *area->part);
    for (size_t k = 0; k < count; ++k)
        taken |= canvas->taken[cells[k]];
    const int lane = slp_free_lane(taken);
    for (size_t k = 0; k < count; ++k) {
        area->part[cells[k]] = 1;
        canvas->taken[cells[k]] |= (uint8_t)slp_bit((size_t)lane);
    }
    return lane;
}

static bool is_in(const Outline *area, int row, int column) {
    return slp_part_at(area, row, column) == 1;
}

/* ---- Colour ---- */

void slp_paint_tint(Canvas *canvas, const Rule *rule) {
    for (size_t k = 0; k < rule->cell_count; ++k) {
        const Point centre = slp_centre(rule, rule->cells[k]);
        const int lane = slp_free_lane(canvas->taken[rule->cells[k]]);
        const int reach = CELL / 2 - lane * SHADE_LANE;
        canvas->taken[rule->cells[k]] |= (uint8_t)slp_bit((size_t)lane);
        slp_svg_rectangle(canvas->writer, slp_square(centre, reach), rule->kind->drawing.colour,
                          100);
    }
}

/* A square in each cell, and bridges to the cells after it. */
static void shade(Canvas *canvas, const Rule *rule, const Cell *cells, size_t count,
                  const char *colour) {
    Outline area;
    const int inset = SHADE_INSET + SHADE_LANE * enclose(canvas, rule, cells, count, &area);
    const int width = CELL - 2 * inset;
    slp_print(canvas->writer, "<path fill=\"%s\" d=\"", colour);
    for (size_t k = 0; k < count; ++k) {
        const int row = cells[k] / area.side, column = cells[k] % area.side;
        const bool right = is_in(&area, row, column + 1), below = is_in(&area, row + 1, column);
        const int across = right ? CELL : width, down = below ? CELL : width;
        const int foot = right && is_in(&area, row + 1, column + 1) ? CELL : width;
        slp_print(canvas->writer, "M%d %dh%dv%dh%dv%dh%dz", column * CELL + inset,
                  row * CELL + inset, across, width, foot - across, down - width, -foot);
    }
    slp_put(canvas->writer, "\"/>\n");
}

/* Only a colour of its own shows which scattered cells belong to one rule. */
static const char *next_colour(Canvas *canvas, const Rule *rule) {
    static const char *const colours[] = {"#fbe3b8", "#cde3f7", "#d5edcb", "#f7d3dc",
                                          "#e0d6f4", "#f7f3b5", "#c6ece8", "#e6d5c6"};
    const size_t turn = canvas->marks++ % (LENGTH(colours) + 1);
    return turn == 0 ? rule->kind->drawing.colour : colours[turn - 1];
}

void slp_paint_shade(Canvas *canvas, const Rule *rule) {
    const sudolp_puzzle *puzzle = rule->puzzle;
    const char *colour = next_colour(canvas, rule);
    if (rule->cell_count > 0)
        shade(canvas, rule, rule->cells, rule->cell_count, colour);
    for (size_t g = 0; rule->cell_count == 0 && g < puzzle->groups.size; ++g) {
        const Group *group = &puzzle->groups.at[g];
        if (slp_kind_of_group(puzzle, group) == rule->kind)
            shade(canvas, rule, slp_members(puzzle, group), group->size, colour);
    }
}

void slp_paint_clone(Canvas *canvas, const Rule *rule) {
    const char *colour = next_colour(canvas, rule);
    const size_t half = rule->cell_count / 2;
    shade(canvas, rule, rule->cells, half, colour);
    shade(canvas, rule, rule->cells + half, half, colour);
}

/* ---- Cages ---- */

static const int WALLS[][2] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};

/* How far an outline reaches from the middle of a cell, in one direction along its wall on the
 * side (down, across): it turns in, goes on, or turns out. */
static int reach(const Outline *cage, int row, int column, const int wall[2], int direction,
                 int inset) {
    row += direction * wall[1];
    column += direction * wall[0];
    if (!is_in(cage, row, column))
        return CELL / 2 - inset;
    return CELL / 2 + (is_in(cage, row + wall[0], column + wall[1]) ? inset : 0);
}

static void outline_cell(Writer *writer, const Outline *cage, int row, int column, int inset) {
    for (size_t k = 0; k < LENGTH(WALLS); ++k) {
        const int down = WALLS[k][0], across = WALLS[k][1];
        if (is_in(cage, row + down, column + across))
            continue;
        const int x = column * CELL + CELL / 2 + across * (CELL / 2 - inset);
        const int y = row * CELL + CELL / 2 + down * (CELL / 2 - inset);
        const int from = reach(cage, row, column, WALLS[k], -1, inset);
        const int to = reach(cage, row, column, WALLS[k], 1, inset);
        slp_print(writer, "M%d %dl%d %d", x - from * down, y - from * across, (from + to) * down,
                  (from + to) * across);
    }
}

/* Takes the cells that are joined to one out of an outline. */
static void remove_piece(Outline *cage, Cell start) {
    Cell waiting[MAX_CELLS] = {start};
    cage->part[start] = 0;
    for (size_t count = 1; count > 0;) {
        const Cell cell = waiting[--count];
        for (size_t k = 0; k < LENGTH(WALLS); ++k) {
            const int row = cell / cage->side + WALLS[k][0],
                      column = cell % cage->side + WALLS[k][1];
            if (is_in(cage, row, column)) {
                waiting[count] = (Cell)(row * cage->side + column);
                cage->part[waiting[count++]] = 0;
            }
        }
    }
}

/* A thread ties each piece of a cage to the nearest cell before it, lest it pass for a cage of its
 * own. It stays out of the middle of both cells, where the digits are. */
static void tie_pieces(Writer *writer, const Rule *rule, Outline *cage) {
    remove_piece(cage, rule->cells[0]);
    for (size_t k = 1; k < rule->cell_count; ++k) {
        if (cage->part[rule->cells[k]] == 0)
            continue;
        remove_piece(cage, rule->cells[k]);
        const Point from = slp_centre(rule, rule->cells[k]), to = slp_nearest(rule, k, from);
        slp_svg_step(writer, 'M', slp_towards(from, to, CELL / 2 - CAGE_INSET, 0));
        slp_svg_step(writer, 'L', slp_towards(to, from, CELL / 2 - CAGE_INSET, 0));
    }
}

void slp_paint_cage(Canvas *canvas, const Rule *rule) {
    Outline cage;
    const int lane = enclose(canvas, rule, rule->cells, rule->cell_count, &cage);
    slp_print(canvas->writer,
              "<path fill=\"none\" stroke=\"%s\" stroke-width=\"2\" stroke-dasharray=\"8 7\" d=\"",
              rule->kind->drawing.colour);
    for (size_t k = 0; k < rule->cell_count; ++k)
        outline_cell(canvas->writer, &cage, rule->cells[k] / cage.side, rule->cells[k] % cage.side,
                     CAGE_INSET + lane * CAGE_LANE);
    tie_pieces(canvas->writer, rule, &cage);
    slp_put(canvas->writer, "\"/>\n");
}

/* In the first cell, after the sums that are there already: `taken` is their width. */
void slp_paint_cage_sum(Canvas *canvas, const Rule *rule) {
    if (slp_number_or(rule, 0) == 0 && rule->kind->least_numbers == 0)
        return;
    char text[16];
    const int length = snprintf(text, sizeof text, "%d", (int)rule->numbers[0]);
    const int width = length * SUM_SIZE * 3 / 5 + 2;
    uint8_t *taken = &canvas->taken[rule->cells[0]];
    const Rectangle cell = slp_square(slp_centre(rule, rule->cells[0]), CELL / 2 - 5);
    const Rectangle label = {cell.x + *taken, cell.y, width, SUM_SIZE - 2};
    *taken = (uint8_t)(*taken + 2 * width < CELL ? *taken + width + 6 : *taken);
    slp_svg_rectangle(canvas->writer, label, SVG_WHITE, 100);
    slp_svg_label(canvas->writer, (Point){label.x + width / 2, label.y + label.height / 2},
                  SUM_SIZE, rule->kind->drawing.colour, text);
}
