#include "io/symbols.h"

Symbol slp_symbol(char character) {
    if (slp_is_digit(character))
        return (Symbol)(character - '0');
    const int kind = slp_among(character, "._*-? ") ? SYMBOL_BLANK : SYMBOL_CHARACTER;
    return (Symbol)(kind + (unsigned char)character);
}

static Symbol to_number(Span digits) {
    size_t number = 0;
    for (size_t k = 0; k < digits.size; ++k)
        number = slp_min_size(number * 10 + (size_t)(digits.at[k] - '0'), SYMBOL_HUGE);
    return (Symbol)number;
}

bool slp_is_spelled_cell(Span field, Symbol *symbol) {
    *symbol = SYMBOL_BLANK + (slp_peek(field, 0) == '-' ? '1' : 0);
    if (field.size < 2)
        return false;
    if (slp_among(field.at[0], "-nN"))
        return slp_is_one_of(field, "-1 -1.0 null none nan nil n/a");
    const size_t digits = slp_run(field, DIGITS);
    const size_t zeros = slp_run(slp_after(field, digits + 1), "0");
    if (digits == 0 || digits > 2 || !slp_among(slp_peek(field, digits), ".,") || zeros == 0)
        return false;
    const Span exponent = slp_after(field, digits + 1 + zeros);
    *symbol = to_number((Span){field.at, digits});
    return exponent.size == 0 ? zeros <= 6 : slp_is_one_of(exponent, "e+00");
}

bool slp_is_one_cell(Span field, Symbol *symbol) {
    if (slp_is_spelled_cell(field, symbol))
        return true;
    if (slp_run(field, DIGITS) == field.size) {
        *symbol = field.size > 0 ? to_number(field) : SYMBOL_EMPTY;
        return field.size <= 3;
    }
    *symbol = slp_symbol(field.at[0]);
    return field.size == 1 || (field.size == 2 && slp_run(field, "._*-?") == 2);
}

size_t slp_square_side(size_t count) {
    size_t side = 0;
    while (side * side < count)
        ++side;
    return side * side == count ? side : 0;
}

size_t slp_small_side(size_t count) {
    const size_t side = slp_square_side(count);
    return count <= SUDOLP_MAX_SIDE && slp_default_box_rows(side) > 1 ? side : 0;
}
