/* What the marks of rules are drawn on: a grid whose corner is at 0, 0. */
#ifndef SUDOLP_DRAW_CANVAS_H
#define SUDOLP_DRAW_CANVAS_H

#include "draw/svg.h"
#include "puzzle/rule.h"

enum {
    CELL = PICTURE_CELL,
    PLACES = 4 * MAX_CELLS,
    LANES = 3 /* of marks that share a place; any further ones share the last */
};

/* Each layer starts with a canvas of zeros. */
typedef struct {
    Writer *writer;
    uint8_t taken[PLACES]; /* what the layer has put at each place, as its shapes count places */
    size_t marks;          /* how many it has drawn, for shapes that count them */
} Canvas;

typedef void Painter(Canvas *canvas, const Rule *rule);

static inline Point slp_centre(const Rule *rule, Cell cell) {
    const int side = slp_side_of(rule);
    return (Point){cell % side * CELL + CELL / 2, cell / side * CELL + CELL / 2};
}

int slp_distance(Point a, Point b);

/* The point `length` from one towards another, and then `aside` to the right. */
Point slp_towards(Point from, Point to, int length, int aside);

/* Of the centres of a rule's first `count` cells, the one nearest to a point. */
Point slp_nearest(const Rule *rule, size_t count, Point point);

/* The first lane whose bit is not among `taken`. */
static inline int slp_free_lane(unsigned taken) {
    return (int)slp_lowest_bit(~taken | slp_bit(LANES - 1));
}

#endif
