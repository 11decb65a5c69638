#include "draw/canvas.h"

#include <math.h>

int slp_distance(Point a, Point b) {
    return (int)lround(hypot(a.x - b.x, a.y - b.y));
}

Point slp_towards(Point from, Point to, int length, int aside) {
    const int x = to.x - from.x, y = to.y - from.y, whole = slp_distance(from, to);
    return whole == 0 ? from
                      : (Point){from.x + (x * length - y * aside) / whole,
                                from.y + (y * length + x * aside) / whole};
}

Point slp_nearest(const Rule *rule, size_t count, Point point) {
    Point nearest = slp_centre(rule, rule->cells[0]);
    for (size_t k = 1; k < count; ++k) {
        const Point centre = slp_centre(rule, rule->cells[k]);
        if (slp_distance(centre, point) < slp_distance(nearest, point))
            nearest = centre;
    }
    return nearest;
}
