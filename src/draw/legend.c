#include "draw/legend.h"
#include "puzzle/rules/table.h"

#include <stdio.h>

/* Type is measured in grids, so that it looks the same at every side. */
enum {
    SIZES_ACROSS = 28,
    LINES_ACROSS = 20,
    LINE_LETTERS = 50,
    SWATCH_LETTERS = 3,
    SPACE_LETTERS = 2
};

/* Solvers know some shapes as the first kind of the table that has them. */
static bool needs_name(const RuleKind *kind) {
    switch (kind->drawing.shape) {
    case MARK_DIAGONAL:
    case MARK_DOT:
        return false;
    case MARK_NONE:
    case MARK_SHADE:
    case MARK_CLONE:
    case MARK_TINT:
    case MARK_LINE:
    case MARK_RINGS:
    case MARK_DIAMONDS:
    case MARK_OUTSIDE:
        return true;
    default:
        break;
    }
    size_t first = 0;
    while (slp_rule_kind(first)->drawing.shape != kind->drawing.shape)
        ++first;
    return slp_rule_kind(first) != kind;
}

int slp_shared_number(const sudolp_puzzle *puzzle, const RuleKind *kind) {
    int number = -1;
    for (size_t k = 0; k < puzzle->stated.size; ++k) {
        const Rule rule = slp_rule_at(puzzle, k);
        if (rule.kind != kind)
            continue;
        if (rule.number_count != 1 || (number >= 0 && number != rule.numbers[0]))
            return -1;
        number = rule.numbers[0];
    }
    return number;
}

/* Whether rule `index` is the first of its kind. */
static bool is_new(const sudolp_puzzle *puzzle, size_t index) {
    for (size_t k = index; k-- > 0;)
        if (puzzle->stated.at[k].kind == puzzle->stated.at[index].kind)
            return false;
    return true;
}

/* A line's number has no place of its own in the picture. */
static Name entry_of(const sudolp_puzzle *puzzle, const RuleKind *kind) {
    const int number = kind->layout == LAYOUT_PATH ? slp_shared_number(puzzle, kind) : -1;
    Name entry;
    (void)snprintf(entry.text, sizeof entry.text, number < 0 ? "%s" : "%s %d", kind->name, number);
    return entry;
}

/* Shaded areas take their colours in turn, so no one colour stands for them. */
static const char *swatch_of(const RuleKind *kind) {
    const MarkShape shape = kind->drawing.shape;
    return shape == MARK_SHADE || shape == MARK_CLONE ? NULL : kind->drawing.colour;
}

/* Gives the height. With no writer it only measures. */
static int lay_out(Writer *writer, const sudolp_puzzle *puzzle, int top) {
    const int extent = (int)puzzle->side * PICTURE_CELL, pitch = extent / LINES_ACROSS;
    int lines = 0;
    size_t used = LINE_LETTERS;
    for (size_t k = 0; k < puzzle->stated.size; ++k) {
        const RuleKind *kind = puzzle->stated.at[k].kind;
        if (!is_new(puzzle, k) || !needs_name(kind))
            continue;
        const Name entry = entry_of(puzzle, kind);
        const char *swatch = swatch_of(kind);
        const size_t letters = strlen(entry.text) + (swatch != NULL ? SWATCH_LETTERS : 0);
        const bool wraps = used + SPACE_LETTERS + letters > LINE_LETTERS;
        used = wraps ? letters : used + SPACE_LETTERS + letters;
        lines += wraps;
        if (writer == NULL)
            continue;
        if (wraps)
            slp_print(writer, "%s<text x=\"%d\" y=\"%d\" font-size=\"%d\">",
                      lines > 1 ? "</text>\n" : "", extent / 2, top + lines * pitch,
                      extent / SIZES_ACROSS);
        else
            slp_put(writer, ",&#160; ");
        if (swatch != NULL)
            slp_print(writer, "<tspan fill=\"%s\">&#9632;</tspan> ", swatch);
        slp_put(writer, entry.text);
    }
    if (writer != NULL && lines > 0)
        slp_put(writer, "</text>\n");
    return lines > 0 ? lines * pitch + pitch / 4 : 0;
}

int slp_legend_height(const sudolp_puzzle *puzzle) {
    return lay_out(NULL, puzzle, 0);
}

void slp_draw_legend(Writer *writer, const sudolp_puzzle *puzzle, int top) {
    (void)lay_out(writer, puzzle, top);
}
