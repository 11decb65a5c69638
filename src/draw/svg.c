#include "draw/svg.h"

void slp_svg_begin(Writer *writer, const char *title, int width, int height, int pixels) {
    slp_print(writer,
              "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" width=\"%d\" "
              "height=\"%d\" font-family=\"Helvetica, Arial, sans-serif\" text-anchor=\"middle\" "
              "fill=\"" SVG_BLACK "\">\n<title>%s</title>\n",
              width, height, pixels, (int)(((int64_t)height * pixels + width - 1) / width), title);
    slp_svg_rectangle(writer, (Rectangle){0, 0, width, height}, "#ffffff", 100);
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
