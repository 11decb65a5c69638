#include "read/record/symbols.h"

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

/* A whole number as 5.0, 5E+00 or 1.60e+01. With many zeros and no exponent it is a row. */
static bool read_whole(Span field, Symbol *symbol) {
    const size_t digits = slp_run(field, DIGITS);
    const bool point = slp_among(slp_peek(field, digits), ".,");
    if (digits == 0 || digits > 2)
        return false;
    Span fraction = slp_after(field, digits + point);
    const Span exponent = slp_after(fraction, slp_run(fraction, DIGITS));
    fraction.size -= exponent.size;
    *symbol = to_number((Span){field.at, digits});
    if (exponent.size == 0)
        return fraction.size > 0 && fraction.size <= 6 && slp_run(fraction, "0") == fraction.size;
    if (slp_is_one_of(exponent, "e+01 e+001")) {
        *symbol = (Symbol)(10 * *symbol + to_number((Span){fraction.at, fraction.size > 0}));
        fraction = slp_after(fraction, 1);
    } else if (!slp_is_one_of(exponent, "e+00 e+000")) {
        return false;
    }
    return (point || digits == 1) && slp_run(fraction, "0") == fraction.size;
}

bool slp_is_spelled_cell(Span field, Symbol *symbol) {
    const bool negative = slp_peek(field, 0) == '-';
    Symbol number = 0;
    *symbol = SYMBOL_BLANK + (negative ? '1' : 0);
    if (field.size < 2)
        return false;
    if (negative)
        return slp_is_one_of(field, "-1") ||
               (slp_peek(field, 1) == '1' && (field.size == 4 || slp_find(field, "e+") != NONE) &&
                read_whole(slp_after(field, 1), &number) && number == 1);
    if (slp_among(field.at[0], "nN"))
        return slp_is_one_of(field, "null none nan nil n/a");
    return read_whole(field, symbol);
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
