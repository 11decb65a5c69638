#include "draw/variant.h"
#include "draw/svg.h"
#include "puzzle/outline.h"
#include "puzzle/rules/table.h"

#include <stdio.h>

enum {
    CELL = PICTURE_CELL,
    CAGE_INSET = 11,
    SUM_SIZE = 30
};

void slp_draw_rules(Writer *writer, const sudolp_puzzle *puzzle) {
    const int side = (int)puzzle->side, extent = side * CELL, window = (int)puzzle->box_rows * CELL;
    for (size_t g = 0; g < puzzle->groups.size; ++g) {
        const int corner = slp_members(puzzle, &puzzle->groups.at[g])[0];
        if (puzzle->groups.at[g].kind == GROUP_PLAIN &&
            slp_kind_of_group(puzzle, &puzzle->groups.at[g])->bit == SUDOLP_RULE_WINDOKU)
            slp_svg_rectangle(
                writer, (Rectangle){corner % side * CELL, corner / side * CELL, window, window},
                SVG_GREY, 20);
    }
    if ((puzzle->rules & SUDOLP_RULE_DIAGONAL) != 0)
        slp_print(writer,
                  "<path stroke=\"#bbbbbb\" stroke-width=\"5\" d=\"M0 0L%d %dM%d 0L0 %d\"/>\n",
                  extent, extent, extent, extent);
    const unsigned unseen = puzzle->rules & MOVE_RULES;
    if (unseen == 0)
        return;
    slp_print(writer, "<text x=\"%d\" y=\"%d\" font-size=\"%d\">", extent / 2, extent + extent / 24,
              extent / 28);
    slp_put_rules(writer, unseen);
    slp_put(writer, "</text>\n");
}

/* How far an outline reaches from the middle of a cell, in one direction along its wall on the
 * side (down, across): it turns in, goes on, or turns out. */
static int reach(const Outline *cages, int row, int column, int down, int across, int direction) {
    const int cage = slp_part_at(cages, row, column);
    row += direction * across;
    column += direction * down;
    if (slp_part_at(cages, row, column) != cage)
        return CELL / 2 - CAGE_INSET;
    return CELL / 2 + (slp_part_at(cages, row + down, column + across) == cage ? CAGE_INSET : 0);
}

static void outline_cell(Writer *writer, const Outline *cages, int row, int column) {
    static const int sides[][2] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    for (size_t k = 0; k < LENGTH(sides); ++k) {
        const int down = sides[k][0], across = sides[k][1];
        if (slp_part_at(cages, row + down, column + across) == slp_part_at(cages, row, column))
            continue;
        const int x = column * CELL + CELL / 2 + across * (CELL / 2 - CAGE_INSET);
        const int y = row * CELL + CELL / 2 + down * (CELL / 2 - CAGE_INSET);
        const int from = reach(cages, row, column, down, across, -1);
        const int to = reach(cages, row, column, down, across, 1);
        slp_print(writer, "M%d %dl%d %d", x - from * down, y - from * across, (from + to) * down,
                  (from + to) * across);
    }
}

static void draw_sum(Writer *writer, int x, int y, unsigned sum) {
    char text[8];
    const int width = snprintf(text, sizeof text, "%u", sum) * SUM_SIZE * 3 / 5 + 2;
    slp_svg_rectangle(writer, (Rectangle){x + 5, y + 5, width, SUM_SIZE - 2}, "#ffffff", 100);
    slp_svg_text(writer, x + 5 + width / 2, y + 4 + SUM_SIZE / 2, SUM_SIZE, "", text);
}

void slp_draw_cages(Writer *writer, const sudolp_puzzle *puzzle) {
    Outline cages;
    if (!slp_outline_cages(puzzle, &cages))
        return;
    const int side = cages.side;
    slp_put(writer, "<path fill=\"none\" stroke=\"" SVG_BLACK "\" stroke-width=\"2\" "
                    "stroke-dasharray=\"8 7\" d=\"");
    for (int cell = 0; cell < side * side; ++cell)
        if (cages.part[cell] != 0)
            outline_cell(writer, &cages, cell / side, cell % side);
    slp_put(writer, "\"/>\n");
    for (int cell = 0; cell < side * side; ++cell)
        if (cages.sum[cell] != 0)
            draw_sum(writer, cell % side * CELL, cell / side * CELL, cages.sum[cell]);
}
