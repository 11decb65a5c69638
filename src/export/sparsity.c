/* A picture of the matrix's nonzeros. The bands differ in size a hundredfold, so each is drawn at
 * the same height, to its own scale. Nonzeros that fall on the same dots are drawn once, which
 * bounds the file's size at any side. */
#include "export/sparsity.h"
#include "draw/svg.h"
#include "puzzle/puzzle.h"

#include <stdio.h>

enum {
    WIDTH = 3500,
    HEIGHT = 1800,
    MARGIN = 50,
    PLOT_X = 860,
    PLOT_Y = 220,
    PLOT_WIDTH = 2200,
    PLOT_HEIGHT = 1530,
    SMALLEST_DOT = 4,
    TYPE_SIZE = 42
};

/* Where item `index` of `count` starts, on an axis of `length` units. */
static int place(size_t index, size_t count, int length) {
    return (int)((uint64_t)index * (uint64_t)length / count);
}

/* Where it ends, if it is to be seen. */
static int place_end(size_t index, size_t count, int length) {
    const int least = place(index, count, length) + SMALLEST_DOT;
    const int end = place(index + 1, count, length);
    return end > least ? end : least;
}

static void mark_row(const Model *model, size_t row, int sign, bool *inked) {
    for (size_t k = model->rows.at[row].first; k < model->rows.at[row].end; ++k) {
        const Term *term = &model->terms.at[k];
        const int end = place_end(term->column, model->columns.size, PLOT_WIDTH);
        for (int x = place(term->column, model->columns.size, PLOT_WIDTH); x < end; ++x)
            inked[x] |= sign * term->value > 0;
    }
}

static void put_runs(Writer *writer, const bool *inked, int y, int height) {
    for (int x = 0; x < PLOT_WIDTH; ++x) {
        const int start = x;
        while (inked[x])
            ++x;
        if (x > start)
            slp_print(writer, "M%d %dh%dv%dh-%dz", PLOT_X + start, y, x - start, height, x - start);
    }
}

/* The entries of one sign. Rows that start on the same line of the picture are drawn together. */
static void draw_entries(Writer *writer, const Model *model, RowGroup band, Rectangle area,
                         int sign) {
    const size_t count = band.end - band.first;
    slp_print(writer, "<path fill=\"%s\" d=\"", sign > 0 ? SVG_BLUE : SVG_ORANGE);
    for (size_t k = 0; k < count;) {
        bool inked[PLOT_WIDTH + SMALLEST_DOT] = {false};
        const int y = place(k, count, area.height);
        for (; k < count && place(k, count, area.height) == y; ++k)
            mark_row(model, band.first + k, sign, inked);
        put_runs(writer, inked, area.y + y, place_end(k - 1, count, area.height) - y);
    }
    slp_put(writer, "\"/>\n");
}

/* Each sense that the band's rows have. */
static Name senses_of(const Model *model, RowGroup band) {
    bool has[3] = {false};
    for (size_t row = band.first; row < band.end; ++row)
        has[slp_sense(&model->rows.at[row])] = true;
    Name senses;
    (void)snprintf(senses.text, sizeof senses.text, "%s%s%s", has[SENSE_EQUAL] ? " =" : "",
                   has[SENSE_AT_MOST] ? " &#8804;" : "", has[SENSE_AT_LEAST] ? " &#8805;" : "");
    return senses;
}

/* Smaller type if the title needs it. The viewer picks the font, so a letter is taken to be as wide
 * as in the widest common one: 0.55 of its size. */
static int title_size(const char *title) {
    const size_t room = PLOT_X - MARGIN;
    return (int)slp_min_size(TYPE_SIZE, room * 20 / (11 * strlen(title) + 1));
}

static void draw_band(Writer *writer, const Model *model, RowGroup band, Rectangle area) {
    const int middle = area.y + area.height / 2;
    const size_t rows = band.end - band.first;
    char note[MESSAGE_SIZE];
    (void)snprintf(note, sizeof note, "%u row%s,%s", (unsigned)rows, slp_plural(rows),
                   senses_of(model, band).text);
    slp_svg_rectangle(writer, area, SVG_GREY, 8);
    draw_entries(writer, model, band, area, 1);
    draw_entries(writer, model, band, area, -1);
    slp_svg_text(writer, PLOT_X - MARGIN / 2, middle, title_size(band.title), "text-anchor=\"end\"",
                 band.title);
    slp_svg_text(writer, PLOT_X + PLOT_WIDTH + MARGIN / 2, middle, TYPE_SIZE * 5 / 6,
                 "text-anchor=\"start\" fill=\"" SVG_GREY "\"", note);
}

static void draw_bands(Writer *writer, const NamedModel *source) {
    const size_t rows = source->model->rows.size;
    size_t count = 0;
    for (size_t first = 0; first < rows; first = slp_row_group_at(source, first).end)
        ++count;
    for (size_t k = 0, first = 0; k < count; ++k) {
        const RowGroup band = slp_row_group_at(source, first);
        draw_band(writer, source->model, band,
                  (Rectangle){PLOT_X, PLOT_Y + place(k, count, PLOT_HEIGHT), PLOT_WIDTH,
                              place(1, count, PLOT_HEIGHT) - 3 * SMALLEST_DOT});
        first = band.end;
    }
}

/* Heads the columns from `first` to `end`, and rules them off from those before. The heading starts
 * no sooner than `from`, and the result is where it ends. */
static int draw_heading(Writer *writer, const Model *model, size_t first, size_t end,
                        const char *letter, int from) {
    if (first == end)
        return from;
    const int left = PLOT_X + place(first, model->columns.size, PLOT_WIDTH);
    const int right = PLOT_X + place(end, model->columns.size, PLOT_WIDTH);
    char text[MESSAGE_SIZE];
    const int half =
        snprintf(text, sizeof text, "%s (%u)", letter, (unsigned)(end - first)) * TYPE_SIZE / 3;
    const int middle = (left + right) / 2 > from + half ? (left + right) / 2 : from + half;
    slp_svg_text(writer, middle, PLOT_Y - TYPE_SIZE, TYPE_SIZE, "", text);
    if (first > 0)
        slp_svg_rectangle(writer, (Rectangle){left - 1, PLOT_Y, 2, PLOT_HEIGHT}, SVG_GREY, 60);
    return middle + half;
}

static void draw_title(Writer *writer, const NamedModel *source) {
    const Model *model = source->model;
    char text[MESSAGE_SIZE];
    (void)snprintf(text, sizeof text,
                   "%s: %u rows, %u columns, %u nonzeros (<tspan fill=\"" SVG_BLUE
                   "\">positive</tspan>, <tspan fill=\"" SVG_ORANGE "\">negative</tspan>)",
                   source->title, (unsigned)model->rows.size, (unsigned)model->columns.size,
                   (unsigned)model->terms.size);
    slp_svg_text(writer, MARGIN, MARGIN * 3 / 2, TYPE_SIZE * 4 / 3, "text-anchor=\"start\"", text);
}

void slp_draw_sparsity(Writer *writer, const NamedModel *source, size_t x_end, size_t y_end) {
    slp_svg_begin(writer, source->title, WIDTH, HEIGHT, WIDTH / 2);
    draw_title(writer, source);
    draw_bands(writer, source);
    int from = draw_heading(writer, source->model, 0, x_end, "x", 0);
    from = draw_heading(writer, source->model, x_end, y_end, "y", from);
    (void)draw_heading(writer, source->model, y_end, source->model->columns.size, "t", from);
    slp_svg_end(writer);
}
