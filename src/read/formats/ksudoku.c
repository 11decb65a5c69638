/* A game that KSudoku has saved. Its cells go column by column, with _ for a blank and b for 1. */
#include "read/record/cells.h"
#include "read/record/reading.h"
#include "read/syntax/markup.h"

static bool recognises(Reading *reading, Span line) {
    return slp_starts_markup(line) && slp_is_one_of(slp_markup_root(&reading->input), "ksudoku");
}

/* Gives the side. */
static size_t read_graph(RawPuzzle *raw, const Markup *markup) {
    Span type = slp_attribute(markup, "specific-type");
    size_t side = 0;
    if (type.size == 0)
        type = slp_attribute(markup, "type");
    if (slp_is_one_of(type, "xsudoku")) {
        raw->variant.rules = SUDOLP_RULE_DIAGONAL;
        raw->variant.line = markup->line;
    } else if (!slp_is_one_of(type, "plain sudoku")) {
        slp_fault(raw, markup->line, "a KSudoku game of type '%s'; only Plain and XSudoku are read",
                  slp_quote(type).text);
    }
    if (!slp_read_number(slp_attribute(markup, "order"), &side) || side > LETTERS ||
        slp_square_side(side) < 2)
        slp_fault(raw, markup->line, "the order of the KSudoku game is not 4, 9, 16 or 25");
    return side;
}

static void read_values(RawPuzzle *raw, Span values, size_t side, uint64_t line) {
    uint8_t digits[LETTERS * LETTERS];
    if (side == 0 || values.size != side * side)
        slp_fault(raw, line, "the KSudoku game has %zu cells, and its order is %zu", values.size,
                  side);
    for (size_t k = 0; side > 0 && k < values.size && slp_is_sound(raw); ++k) {
        const size_t digit = values.at[k] == '_' ? 0 : (size_t)(values.at[k] - 'a');
        if (digit > side)
            slp_fault(raw, line, "cell %zu of the KSudoku game is no digit of its order", k + 1);
        digits[k % side * side + k / side] = (uint8_t)digit;
    }
    if (slp_is_sound(raw)) {
        raw->line = line;
        slp_set_digits(raw, digits, side);
    }
}

static bool read_game(Reading *reading, void *state) {
    Markup *markup = state;
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, reading->input.line);
    size_t side = 0;
    bool in_values = false;
    for (MarkupKind kind; (kind = slp_next_markup(markup, &reading->input)) != MARKUP_FINISHED;) {
        if (kind == MARKUP_END && slp_tag_is(markup, "ksudoku"))
            break;
        if (kind == MARKUP_BROKEN)
            slp_fault(raw, markup->line, "%s", markup->fault);
        else if (kind == MARKUP_START && slp_tag_is(markup, "graph"))
            side = read_graph(raw, markup);
        else if (kind == MARKUP_TEXT && in_values && raw->side == 0)
            read_values(raw, slp_trim(slp_text(&markup->text), " \t\n"), side, markup->line);
        in_values = kind == MARKUP_START && slp_tag_is(markup, "values");
    }
    if (raw->side == 0)
        slp_fault(raw, raw->line, "the KSudoku file has no <values>, and so no puzzle");
    return false;
}

static void release(Budget *budget, void *state) {
    slp_release_markup(budget, state);
}

const Format slp_ksudoku_format = {"a KSudoku game", "ksudoku",      recognises,
                                   read_game,        sizeof(Markup), release};
