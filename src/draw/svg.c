#include "draw/svg.h"

#include <stdio.h>

void slp_svg_begin(Writer *writer, const char *title, int width, int height, int pixels) {
    slp_print(writer,
              "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" width=\"%d\" "
              "height=\"%d\" font-family=\"Helvetica, Arial, sans-serif\" text-anchor=\"middle\" "
              "fill=\"" SVG_BLACK "\">\n<title>%s</title>\n",
              width, height, pixels, (int)(((int64_t)height * pixels + width - 1) / width), title);
    slp_svg_rectangle(writer, (Rectangle){0, 0, width, height}, SVG_WHITE, 100);
}

void slp_svg_end(Writer *writer) {
    slp_put(writer, "</svg>\n");
}

/* Many viewers ignore dominant-baseline, so the baseline is dropped by half a digit's height. */
void slp_svg_text(Writer *writer, int x, int y, int size, const char *attributes,
                  const char *text) {
    slp_print(writer, "<text x=\"%d\" y=\"%d\" font-size=\"%d\"%s%s>%s</text>\n", x,
              y + size * 36 / 100, size, attributes[0] != '\0' ? " " : "", attributes, text);
}

void slp_svg_rectangle(Writer *writer, Rectangle area, const char *color, int percent) {
    slp_print(writer, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"", area.x,
              area.y, area.width, area.height, color);
    if (percent < 100)
        slp_print(writer, " fill-opacity=\"0.%02d\"", percent);
    slp_put(writer, "/>\n");
}

void slp_svg_label(Writer *writer, Point centre, int size, const char *color, const char *text) {
    char fill[32];
    (void)snprintf(fill, sizeof fill, "fill=\"%s\"", color);
    slp_svg_text(writer, centre.x, centre.y, size, fill, text);
}

void slp_svg_circle(Writer *writer, Point centre, int radius, const char *fill, const char *stroke,
                    int width) {
    slp_print(writer,
              "<circle cx=\"%d\" cy=\"%d\" r=\"%d\" fill=\"%s\" stroke=\"%s\" "
              "stroke-width=\"%d\"/>\n",
              centre.x, centre.y, radius, fill, stroke, width);
}

void slp_svg_begin_stroke(Writer *writer, const char *color, int width) {
    slp_print(writer,
              "<path fill=\"none\" stroke=\"%s\" stroke-width=\"%d\" stroke-linecap=\"round\" "
              "stroke-linejoin=\"round\" d=\"",
              color, width);
}

void slp_svg_step(Writer *writer, char command, Point to) {
    slp_print(writer, "%c%d %d", command, to.x, to.y);
}

void slp_svg_end_stroke(Writer *writer) {
    slp_put(writer, "\"/>\n");
}
