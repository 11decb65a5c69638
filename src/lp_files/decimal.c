/* strtod rounds correctly, but takes its decimal point from the locale. So it is given the number
 * without one: 12.5 as 125e-1. */
#include "lp_files/decimal.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    KEPT_DIGITS = 40,          /* a double holds 17 */
    LARGEST_EXPONENT = 1000000 /* far outside a double, far inside a long */
};

static size_t scan_exponent(Span text, const char *marks, long *exponent) {
    const size_t first = slp_among(slp_peek(text, 1), "+-") ? 2 : 1;
    if (!slp_among(slp_peek(text, 0), marks) || !slp_is_digit(slp_peek(text, first)))
        return 0;
    size_t end = first;
    long size = 0;
    for (; slp_is_digit(slp_peek(text, end)); ++end)
        if (size < LARGEST_EXPONENT)
            size = 10 * size + (text.at[end] - '0');
    *exponent += text.at[1] == '-' ? -size : size;
    return end;
}

size_t slp_scan_decimal(Span text, const char *marks, double *value) {
    char digits[KEPT_DIGITS + 32] = "0";
    size_t end = 0, kept = 1;
    long exponent = 0;
    bool fraction = false;
    for (; end < text.size; ++end) {
        const char character = text.at[end];
        if (character == '.' && !fraction) {
            fraction = true;
            continue;
        }
        if (!slp_is_digit(character))
            break;
        exponent -= fraction;
        if (kept > KEPT_DIGITS)
            ++exponent;
        else if (kept > 1 || character != '0')
            digits[kept++] = character;
    }
    if (end == (fraction ? 1U : 0U))
        return 0;
    end += scan_exponent(slp_after(text, end), marks, &exponent);
    if (exponent != 0)
        (void)snprintf(digits + kept, sizeof digits - kept, "e%ld", exponent);
    *value = strtod(digits, NULL);
    return end;
}
