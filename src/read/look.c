/* What tells a line of cells from a line of prose. */
#include "read/cells.h"

enum {
    FEWEST_NUMBERS = 6, /* fewer fields of two digits are the boxes of a small grid: 12|34 */
    FEWEST_LETTERED = 9,
    SHORTEST_WORD = 3
};

static void look_at_field(Span field, const Stated *stated, Look *look) {
    size_t run = 0;
    for (size_t k = 0; k < field.size; ++k) {
        const Symbol symbol = slp_symbol(field.at[k]);
        const bool plain =
            symbol < SYMBOL_CHARACTER || slp_is_cross(symbol) ||
            slp_among(field.at[k], stated->symbols) ||
            (slp_letter(symbol) != 0 && slp_among((char)(field.at[k] ^ 0x20), stated->symbols));
        const size_t letter = plain ? 0 : slp_letter(symbol);
        run = letter != 0 ? run + 1 : 0;
        look->word |= run >= SHORTEST_WORD;
        look->top = slp_max_size(look->top, letter);
        look->blanks += slp_is_blank(symbol);
        if (letter != 0)
            *(slp_is_lower(symbol) ? &look->lower : &look->upper) = true;
        else
            ++*(plain ? &look->plain : &look->strange);
    }
    look->ragged |= look->characters != look->fields * field.size;
    look->longest = slp_max_size(look->longest, field.size);
    look->characters += field.size;
    ++look->fields;
}

Look slp_look_at(Span text, const Stated *stated) {
    Look look = {.numbers = true};
    bool spelled = false;
    for (Span field; (field = slp_take_field(&text, SEPARATORS)).size > 0;) {
        Symbol symbol;
        spelled |= slp_is_spelled_cell(field, &symbol);
        look.numbers &= slp_is_one_cell(field, &symbol);
        if (slp_is_spelled_cell(field, &symbol) &&
            (slp_is_alpha(field.at[0]) || slp_find(field, "e+") != NONE))
            field = (Span){".", 1}; /* neither null nor 5e+00 is a word */
        look_at_field(field, stated, &look);
    }
    look.numbers &= spelled ? look.fields >= SUDOLP_MIN_SIDE
                            : look.fields >= FEWEST_NUMBERS && look.characters <= 2 * look.fields;
    return look;
}

/* Most characters are digits or blanks, which lets a slip be reported rather than skipped as a
 * title; or else they are evenly spaced letters of one case, from an alphabet that fits the line.
 */
bool slp_looks_like_cells(const Look *look) {
    if (2 * look->plain > look->characters && (!look->word || look->plain > LAST_LETTERED_SIDE))
        return true;
    const size_t fewest =
        look->blanks > 0 || look->longest == 1 ? SUDOLP_MIN_SIDE : FEWEST_LETTERED;
    return look->characters >= fewest && look->top <= look->characters &&
           (!look->ragged || look->numbers) && look->strange == 0 && !(look->lower && look->upper);
}

void slp_add_cells(Span text, const Look *look, Cells *cells) {
    for (Span field; (field = slp_take_field(&text, SEPARATORS)).size > 0;) {
        Symbol symbol;
        if (look->numbers && slp_is_one_cell(field, &symbol))
            slp_add_cell(cells, symbol);
        else
            for (size_t k = 0; k < field.size; ++k)
                slp_add_cell(cells, slp_symbol(field.at[k]));
    }
}
