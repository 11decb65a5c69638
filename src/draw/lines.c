#include "draw/lines.h"

#include <stdlib.h>

enum {
    THREAD = 3,
    THIN = 6,
    MEDIUM = 10,
    THICK = 26,
    STEM = 36,
    LANE = 10,  /* by which a line is narrower than the one under it */
    CASING = 3, /* the white on each side of a line, which shows what crosses what */
    RING = 48,
    DIAMOND = 56,
    BARB = 20
};

static Point point_at(const Rule *rule, size_t k) {
    return slp_centre(rule, rule->cells[k]);
}

/* From `start` to `stop` through the rule's cells from `first` up to `end`. */
typedef struct {
    Point start;
    size_t first, end;
    Point stop;
} Route;

static Route through(const Rule *rule, size_t count) {
    return (Route){point_at(rule, 0), 1, count - 1, point_at(rule, count - 1)};
}

static bool jumps_to(const Rule *rule, size_t k) {
    return slp_distance(point_at(rule, k - 1), point_at(rule, k)) >= 2 * CELL;
}

/* Only a thread joins cells that do not touch, lest the cells between seem to be on the line. */
static void stroke(Canvas *canvas, const Rule *rule, Route route, const char *colour, int width) {
    bool jumped = false;
    slp_svg_begin_stroke(canvas->writer, colour, width);
    slp_svg_step(canvas->writer, 'M', route.start);
    for (size_t k = route.first; k <= route.end; ++k) {
        const Point next = k < route.end ? point_at(rule, k) : route.stop;
        if (width > THREAD && k > 0 && jumps_to(rule, k)) {
            slp_put(canvas->writer, "h0");
            slp_svg_step(canvas->writer, 'M', next);
            jumped = true;
        }
        slp_svg_step(canvas->writer, 'L', next);
    }
    slp_svg_end_stroke(canvas->writer);
    if (jumped)
        stroke(canvas, rule, route, colour, THREAD);
}

/* From corner to corner of each group. */
void slp_paint_diagonal(Canvas *canvas, const Rule *rule) {
    const sudolp_puzzle *puzzle = rule->puzzle;
    const char *colour = rule->kind->drawing.colour;
    for (size_t g = 0; g < puzzle->groups.size; ++g) {
        const Group *group = &puzzle->groups.at[g];
        if (slp_kind_of_group(puzzle, group) != rule->kind)
            continue;
        const Point a = slp_centre(rule, slp_members(puzzle, group)[0]);
        const Point b = slp_centre(rule, slp_members(puzzle, group)[group->size - 1]);
        const int beyond = -CELL * 7 / 10;
        stroke(canvas, rule,
               (Route){slp_towards(a, b, beyond, 0), 0, 0, slp_towards(b, a, beyond, 0)}, colour,
               THIN - 2);
    }
}

/* The place of the step to cell k: the earlier of its two cells, and the way on from there. */
static size_t step_place(const Rule *rule, size_t k) {
    const size_t side = rule->puzzle->side;
    const size_t a = slp_min_size(rule->cells[k - 1], rule->cells[k]);
    const size_t b = slp_max_size(rule->cells[k - 1], rule->cells[k]);
    return 4 * a +
           (a / side == b / side ? 3 : (size_t)(b % side > a % side) + (b % side >= a % side));
}

void slp_paint_line(Canvas *canvas, const Rule *rule) {
    unsigned taken = 0;
    for (size_t k = 1; k < rule->cell_count; ++k)
        taken |= canvas->taken[step_place(rule, k)];
    const int lane = slp_free_lane(taken), width = THICK - lane * LANE;
    for (size_t k = 1; k < rule->cell_count; ++k)
        canvas->taken[step_place(rule, k)] |= (uint8_t)slp_bit((size_t)lane);
    const Route route = through(rule, rule->cell_count);
    if (lane == 0) /* a casing would hide the line underneath */
        stroke(canvas, rule, route, SVG_WHITE, width + 2 * CASING);
    stroke(canvas, rule, route, rule->kind->drawing.colour, width);
}

void slp_paint_bulb(Canvas *canvas, const Rule *rule) {
    const char *colour = rule->kind->drawing.colour;
    stroke(canvas, rule, through(rule, rule->cell_count), colour, STEM);
    slp_svg_circle(canvas->writer, point_at(rule, 0), RING - 1, colour, "none", 0);
}

/* A ring is hollow, so that what lies under it shows. */
static void draw_ring(Canvas *canvas, const Rule *rule, Point centre) {
    slp_svg_circle(canvas->writer, centre, RING, "none", rule->kind->drawing.colour, THIN);
}

/* The shaft leaves from the nearest cell of the bulb. */
void slp_paint_arrow(Canvas *canvas, const Rule *rule) {
    const char *colour = rule->kind->drawing.colour;
    const size_t bulb = (size_t)slp_number_or(rule, 1), last = rule->cell_count - 1;
    const Point first = point_at(rule, bulb);
    const Point root = slp_nearest(rule, bulb, first);
    const Point before = last > bulb ? point_at(rule, last - 1) : root;
    const Point tip = slp_towards(point_at(rule, last), before, BARB / 2, 0);
    stroke(canvas, rule, (Route){slp_towards(root, first, RING, 0), bulb, last, tip}, colour, THIN);
    for (int aside = -BARB; aside <= BARB; aside += 2 * BARB)
        stroke(canvas, rule, (Route){tip, 0, 0, slp_towards(tip, before, BARB, aside)}, colour,
               THIN);
    if (bulb == 1) {
        draw_ring(canvas, rule, root);
        return;
    }
    stroke(canvas, rule, through(rule, bulb), colour, 2 * RING + THIN);
    stroke(canvas, rule, through(rule, bulb), SVG_WHITE, 2 * RING - THIN);
}

/* Where a line from one centre to another leaves the ring or the diamond around the first. */
static Point rim(const Rule *rule, Point from, Point to) {
    const int blocks = abs(to.x - from.x) + abs(to.y - from.y);
    const bool is_round = rule->kind->drawing.shape == MARK_RINGS || blocks == 0;
    return slp_towards(from, to, 2 + (is_round ? RING : DIAMOND * slp_distance(from, to) / blocks),
                       0);
}

static Route join_ends(Canvas *canvas, const Rule *rule) {
    const Route whole = through(rule, rule->cell_count);
    const Route inner = {rim(rule, whole.start, point_at(rule, 1)), whole.first, whole.end,
                         rim(rule, whole.stop, point_at(rule, whole.end - 1))};
    stroke(canvas, rule, inner, rule->kind->drawing.colour, MEDIUM);
    return whole;
}

void slp_paint_rings(Canvas *canvas, const Rule *rule) {
    const Route ends = join_ends(canvas, rule);
    draw_ring(canvas, rule, ends.start);
    draw_ring(canvas, rule, ends.stop);
}

void slp_paint_diamonds(Canvas *canvas, const Rule *rule) {
    const Route ends = join_ends(canvas, rule);
    slp_svg_begin_stroke(canvas->writer, rule->kind->drawing.colour, THIN);
    for (int k = 0; k < 2; ++k) {
        const Point centre = k == 0 ? ends.start : ends.stop;
        slp_print(canvas->writer, "M%d %dl%d %dl%d %dl%d %dz", centre.x, centre.y - DIAMOND,
                  DIAMOND, DIAMOND, -DIAMOND, DIAMOND, -DIAMOND, -DIAMOND);
    }
    slp_svg_end_stroke(canvas->writer);
}
