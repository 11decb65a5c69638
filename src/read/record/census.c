#include "read/record/census.h"

enum {
    FEWEST_NUMBERS = 6, /* fewer fields of two digits are the boxes of a small grid: 12|34 */
    FEWEST_LETTERED = 9,
    SHORTEST_WORD = 3,
    UUID_SIZE = 36
};

static void count_field(Span field, const Stated *stated, LineCensus *census) {
    size_t run = 0;
    for (size_t k = 0; k < field.size; ++k) {
        const Symbol symbol = slp_symbol(field.at[k]);
        const bool plain =
            symbol < SYMBOL_CHARACTER || slp_is_cross(symbol) ||
            slp_among(field.at[k], stated->symbols) ||
            (slp_letter(symbol) != 0 && slp_among((char)(field.at[k] ^ 0x20), stated->symbols));
        const size_t letter = plain ? 0 : slp_letter(symbol);
        run = letter != 0 ? run + 1 : 0;
        census->word |= run >= SHORTEST_WORD;
        census->top = slp_max_size(census->top, letter);
        census->blanks += slp_is_blank(symbol);
        if (letter != 0)
            *(slp_is_lower(symbol) ? &census->lower : &census->upper) = true;
        else
            ++*(plain ? &census->plain : &census->strange);
    }
    census->ragged |= census->characters != census->fields * field.size;
    census->longest = slp_max_size(census->longest, field.size);
    census->characters += field.size;
    ++census->fields;
}

LineCensus slp_take_census(Span text, const Stated *stated) {
    LineCensus census = {.numbers = true};
    bool spelled = false;
    for (Span field; (field = slp_take_field(&text, SEPARATORS)).size > 0;) {
        Symbol symbol;
        const bool spelled_here = field.size > 1 && slp_is_spelled_cell(field, &symbol);
        spelled |= spelled_here;
        census.numbers = census.numbers && (field.size == 1 || slp_is_one_cell(field, &symbol));
        if (spelled_here && (slp_is_alpha(field.at[0]) || slp_find(field, "e+") != NONE))
            field = (Span){".", 1}; /* neither null nor 5e+00 is a word */
        count_field(field, stated, &census);
    }
    census.numbers &=
        spelled ? census.fields >= SUDOLP_MIN_SIDE
                : census.fields >= FEWEST_NUMBERS && census.characters <= 2 * census.fields;
    return census;
}

/* Most characters are digits or blanks, which lets a slip be reported rather than skipped as a
 * title; or else they are evenly spaced letters of one case, from an alphabet that fits the line.
 */
bool slp_looks_like_cells(const LineCensus *census) {
    if (2 * census->plain > census->characters &&
        (!census->word || census->plain > LAST_LETTERED_SIDE))
        return true;
    const size_t fewest =
        census->blanks > 0 || census->longest == 1 ? SUDOLP_MIN_SIDE : FEWEST_LETTERED;
    return census->characters >= fewest && census->top <= census->characters &&
           (!census->ragged || census->numbers) && census->strange == 0 &&
           !(census->lower && census->upper);
}

void slp_add_cells(Budget *budget, Symbols *cells, Span text, const LineCensus *census) {
    for (Span field; (field = slp_take_field(&text, SEPARATORS)).size > 0;) {
        Symbol symbol;
        if (census->numbers && slp_is_one_cell(field, &symbol))
            PUSH(budget, *cells, symbol);
        else
            for (size_t k = 0; k < field.size; ++k)
                PUSH(budget, *cells, slp_symbol(field.at[k]));
    }
}

bool slp_is_hash(Span word) {
    const size_t size = word.size, dashes = slp_count_character(word, '-');
    if (dashes == 0 ? size != 32 && size != 40 && size != 64 && size != 128
                    : dashes != 4 || size != UUID_SIZE)
        return false;
    size_t letters = 0, digits = 0;
    for (size_t k = 0; k < size; ++k) {
        letters += slp_among(word.at[k], "abcdefABCDEF");
        digits += slp_among(word.at[k], "123456789");
    }
    return letters > 3 && digits > 3 &&
           letters + digits + dashes + slp_count_character(word, '0') == size;
}
