/* What all pictures share. Coordinates are whole numbers, so no locale can change their form. */
#ifndef SUDOLP_DRAW_SVG_H
#define SUDOLP_DRAW_SVG_H

#include "base/writer.h"

/* Blue and orange stay apart for readers who confuse red and green. */
#define SVG_BLACK "#111111"
#define SVG_WHITE "#ffffff"
#define SVG_GREY "#666666"
#define SVG_BLUE "#1558d6"
#define SVG_ORANGE "#e8710a"

/* The width of a cell, in the units of a picture. */
enum {
    PICTURE_CELL = 120
};

typedef struct {
    int x, y, width, height;
} Rectangle;

typedef struct {
    int x, y;
} Point;

static inline Rectangle slp_square(Point centre, int reach) {
    return (Rectangle){centre.x - reach, centre.y - reach, 2 * reach, 2 * reach};
}

/* A white canvas of width by height units, shown `pixels` wide. Text is centred on its x. */
void slp_svg_begin(Writer *writer, const char *title, int width, int height, int pixels);
void slp_svg_end(Writer *writer);

/* `attributes`, which may be "", and `text` are markup. The middle of the text is put at y. */
void slp_svg_text(Writer *writer, int x, int y, int size, const char *attributes, const char *text);
void slp_svg_label(Writer *writer, Point centre, int size, const char *color, const char *text);

/* `percent` is the opacity. */
void slp_svg_rectangle(Writer *writer, Rectangle area, const char *color, int percent);

/* Either colour may be "none". */
void slp_svg_circle(Writer *writer, Point centre, int radius, const char *fill, const char *stroke,
                    int width);

/* A line with round ends and corners. Its steps are 'M' to move and 'L' to draw. */
void slp_svg_begin_stroke(Writer *writer, const char *color, int width);
void slp_svg_step(Writer *writer, char command, Point to);
void slp_svg_end_stroke(Writer *writer);

#endif
