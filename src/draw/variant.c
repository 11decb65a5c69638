#include "draw/variant.h"
#include "draw/areas.h"
#include "draw/legend.h"
#include "draw/lines.h"
#include "draw/outside.h"
#include "draw/signs.h"

/* From the bottom up: wide marks lie under narrow ones. */
typedef enum {
    LAYER_COLOUR,
    LAYER_STEMS,
    LAYER_LINES,
    LAYER_THIN_LINES,
    LAYER_SHAPES,
    LAYER_CAGES,
    LAYER_SUMS, /* the first over the grid */
    LAYER_SIGNS,
    LAYER_OUTSIDE,
    LAYER_COUNT
} Layer;

static const struct {
    MarkShape shape;
    Layer layer;
    Painter *paint;
} PARTS[] = {{MARK_CAGE, LAYER_CAGES, slp_paint_cage},
             {MARK_CAGE, LAYER_SUMS, slp_paint_cage_sum},
             {MARK_SHADE, LAYER_COLOUR, slp_paint_shade},
             {MARK_DIAGONAL, LAYER_THIN_LINES, slp_paint_diagonal},
             {MARK_CLONE, LAYER_COLOUR, slp_paint_clone},
             {MARK_CIRCLE, LAYER_SHAPES, slp_paint_circle},
             {MARK_SQUARE, LAYER_SHAPES, slp_paint_square},
             {MARK_OUTWARD, LAYER_COLOUR, slp_paint_tint},
             {MARK_OUTWARD, LAYER_CAGES, slp_paint_chevrons},
             {MARK_INWARD, LAYER_COLOUR, slp_paint_tint},
             {MARK_INWARD, LAYER_CAGES, slp_paint_chevrons},
             {MARK_TINT, LAYER_COLOUR, slp_paint_tint},
             {MARK_DOT, LAYER_SIGNS, slp_paint_dot},
             {MARK_LETTER, LAYER_SIGNS, slp_paint_letter},
             {MARK_CORNER, LAYER_SIGNS, slp_paint_corner},
             {MARK_LINE, LAYER_LINES, slp_paint_line},
             {MARK_LINE, LAYER_SIGNS, slp_paint_line_number},
             {MARK_BULB, LAYER_STEMS, slp_paint_bulb},
             {MARK_ARROW, LAYER_THIN_LINES, slp_paint_arrow},
             {MARK_RINGS, LAYER_THIN_LINES, slp_paint_rings},
             {MARK_DIAMONDS, LAYER_THIN_LINES, slp_paint_diamonds},
             {MARK_DIAMONDS, LAYER_SIGNS, slp_paint_line_number},
             {MARK_OUTSIDE, LAYER_OUTSIDE, slp_paint_outside}};

static void draw_layers(Writer *writer, const sudolp_puzzle *puzzle, Layer first, Layer end) {
    for (Layer layer = first; layer < end; ++layer) {
        Canvas canvas = {.writer = writer};
        for (size_t k = 0; k < puzzle->stated.size; ++k) {
            const Rule rule = slp_rule_at(puzzle, k);
            for (size_t part = 0; part < LENGTH(PARTS); ++part)
                if (PARTS[part].layer == layer && PARTS[part].shape == rule.kind->drawing.shape)
                    PARTS[part].paint(&canvas, &rule);
        }
    }
}

Frame slp_frame_of(const sudolp_puzzle *puzzle) {
    const Margins margins = slp_outside_margins(puzzle);
    const int extent = (int)puzzle->side * CELL;
    return (Frame){margins.around, extent + 2 * margins.around,
                   margins.around + extent + margins.under + slp_legend_height(puzzle)};
}

void slp_draw_under(Writer *writer, const sudolp_puzzle *puzzle) {
    draw_layers(writer, puzzle, LAYER_COLOUR, LAYER_SUMS);
}

void slp_draw_over(Writer *writer, const sudolp_puzzle *puzzle) {
    draw_layers(writer, puzzle, LAYER_SUMS, LAYER_COUNT);
    slp_draw_legend(writer, puzzle, (int)puzzle->side * CELL + slp_outside_margins(puzzle).under);
}
