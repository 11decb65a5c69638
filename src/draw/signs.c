#include "draw/signs.h"
#include "draw/legend.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    DISC = 40,
    SQUARE = 38,
    RIM = 3,
    CHEVRON = 8,
    DOT = 14,
    NUMBERED_DOT = 19,
    LETTER_SIZE = 42,
    CORNER = 33,
    CORNER_SIZE = 26
};

/* ---- In cells. A white rim parts them from a line of the same grey. ---- */

void slp_paint_circle(Canvas *canvas, const Rule *rule) {
    for (size_t k = 0; k < rule->cell_count; ++k)
        slp_svg_circle(canvas->writer, slp_centre(rule, rule->cells[k]), DISC,
                       rule->kind->drawing.colour, SVG_WHITE, RIM);
}

void slp_paint_square(Canvas *canvas, const Rule *rule) {
    for (size_t k = 0; k < rule->cell_count; ++k) {
        const Point centre = slp_centre(rule, rule->cells[k]);
        slp_svg_rectangle(canvas->writer, slp_square(centre, SQUARE + RIM), SVG_WHITE, 100);
        slp_svg_rectangle(canvas->writer, slp_square(centre, SQUARE), rule->kind->drawing.colour,
                          100);
    }
}

/* Each points at the lower digit, on a side where the neighbour is not among the rule's cells. */
void slp_paint_chevrons(Canvas *canvas, const Rule *rule) {
    static const Point ways[] = {{0, -1}, {0, 1}, {-1, 0}, {1, 0}};
    const int side = slp_side_of(rule), middle = CELL / 2 - 14;
    const int rise = rule->kind->drawing.shape == MARK_OUTWARD ? CHEVRON : -CHEVRON;
    bool inside[MAX_CELLS] = {false};
    for (size_t k = 0; k < rule->cell_count; ++k)
        inside[rule->cells[k]] = true;
    slp_svg_begin_stroke(canvas->writer, SVG_BLACK, RIM);
    for (size_t k = 0; k < rule->cell_count * LENGTH(ways); ++k) {
        const Cell cell = rule->cells[k / LENGTH(ways)];
        const Point way = ways[k % LENGTH(ways)], centre = slp_centre(rule, cell);
        const int row = cell / side + way.y, column = cell % side + way.x;
        if (row < 0 || row >= side || column < 0 || column >= side || inside[row * side + column])
            continue;
        for (int arm = -1; arm <= 1; ++arm) {
            const int out = middle + (arm == 0 ? rise : -rise) / 2, aside = arm * CHEVRON * 3 / 2;
            slp_svg_step(canvas->writer, arm < 0 ? 'M' : 'L',
                         (Point){centre.x + out * way.x + aside * way.y,
                                 centre.y + out * way.y + aside * way.x});
        }
    }
    slp_svg_end_stroke(canvas->writer);
}

/* ---- Between cells ---- */

/* Where the cells meet. If they do not, spokes show which are meant. */
static Point meet(Canvas *canvas, const Rule *rule) {
    const int count = (int)rule->cell_count;
    Point sum = {0, 0};
    for (int k = 0; k < count; ++k) {
        const Point centre = slp_centre(rule, rule->cells[k]);
        sum = (Point){sum.x + centre.x, sum.y + centre.y};
    }
    const Point middle = count > 0 ? (Point){sum.x / count, sum.y / count} : sum;
    bool touch = true;
    for (int k = 0; k < count; ++k) {
        const Point centre = slp_centre(rule, rule->cells[k]);
        const int across = abs(centre.x - middle.x), down = abs(centre.y - middle.y);
        touch &= across <= CELL / 2 && down <= CELL / 2 && (count > 2 || across * down == 0);
    }
    for (int k = 0; k < count && !touch; ++k) {
        const Point centre = slp_centre(rule, rule->cells[k]);
        slp_svg_begin_stroke(canvas->writer, SVG_GREY, 2);
        slp_svg_step(canvas->writer, 'M', middle);
        slp_svg_step(canvas->writer, 'L', centre);
        slp_svg_end_stroke(canvas->writer);
    }
    return middle;
}

/* Signs on one edge stand side by side along it. */
static Point place_on_edge(Canvas *canvas, const Rule *rule) {
    static const int shifts[LANES] = {0, 2 * NUMBERED_DOT, -2 * NUMBERED_DOT};
    const Point middle = meet(canvas, rule);
    uint8_t *taken =
        &canvas->taken[middle.y / (CELL / 2) * 2 * SUDOLP_MAX_SIDE + middle.x / (CELL / 2)];
    const int lane = slp_free_lane(*taken);
    *taken |= (uint8_t)slp_bit((size_t)lane);
    return middle.x % CELL == 0 ? (Point){middle.x, middle.y + shifts[lane]}
                                : (Point){middle.x + shifts[lane], middle.y};
}

static void draw_numbered_dot(Canvas *canvas, const Rule *rule, Point centre, const char *fill) {
    char text[16];
    const int length = snprintf(text, sizeof text, "%d", (int)rule->numbers[0]);
    const bool is_dark = fill[3] < '8'; /* by the green of #rrggbb, which the eye sees best */
    slp_svg_circle(canvas->writer, centre, NUMBERED_DOT, fill, SVG_BLACK, RIM);
    slp_svg_label(canvas->writer, centre, 5 * NUMBERED_DOT / (length + 2),
                  is_dark ? SVG_WHITE : SVG_BLACK, text);
}

void slp_paint_dot(Canvas *canvas, const Rule *rule) {
    const Point centre = place_on_edge(canvas, rule);
    if (rule->number_count > 0)
        draw_numbered_dot(canvas, rule, centre, rule->kind->drawing.colour);
    else
        slp_svg_circle(canvas->writer, centre, DOT, rule->kind->drawing.colour, SVG_BLACK, RIM);
}

void slp_paint_line_number(Canvas *canvas, const Rule *rule) {
    Rule step = *rule;
    step.cell_count = 2;
    if (rule->number_count == 1 && slp_shared_number(rule->puzzle, rule->kind) < 0)
        draw_numbered_dot(canvas, rule, place_on_edge(canvas, &step), rule->kind->drawing.colour);
}

/* The number as a Roman numeral. */
void slp_paint_letter(Canvas *canvas, const Rule *rule) {
    const Point centre = place_on_edge(canvas, rule);
    slp_svg_circle(canvas->writer, centre, NUMBERED_DOT, SVG_WHITE, "none", 0);
    slp_svg_label(canvas->writer, centre, LETTER_SIZE, rule->kind->drawing.colour,
                  slp_number_or(rule, 0) == 5 ? "V" : "X");
}

/* Two digits to a line. */
void slp_paint_corner(Canvas *canvas, const Rule *rule) {
    const Point centre = meet(canvas, rule);
    const int size = rule->puzzle->symbols[0] != '\0' ? CORNER_SIZE : CORNER_SIZE * 3 / 4;
    const int count = (int)rule->number_count;
    slp_svg_circle(canvas->writer, centre, CORNER, rule->kind->drawing.colour, SVG_BLACK, RIM);
    for (int k = 0; k < count; ++k) {
        const int across = k % 2 == 1 ? 1 : k + 1 < count ? -1 : 0;
        const int down = count <= 2 ? 0 : k < 2 ? -1 : 1;
        slp_svg_label(canvas->writer, (Point){centre.x + 12 * across, centre.y + 12 * down}, size,
                      SVG_BLACK, slp_digit_name(rule->puzzle, (size_t)rule->numbers[k]).text);
    }
}
