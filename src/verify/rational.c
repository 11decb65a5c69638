#include "verify/rational.h"

#include <string.h>

static int64_t magnitude(int64_t a) {
    return a < 0 ? -a : a;
}

/* These two give 1 on overflow, which is also valid as a bottom. */
static int64_t plus(int64_t a, int64_t b, bool *overflow) {
    if (b > 0 ? a <= INT64_MAX - b : a >= -INT64_MAX - b)
        return a + b;
    *overflow = true;
    return 1;
}

static int64_t times(int64_t a, int64_t b, bool *overflow) {
    const bool small = magnitude(a) <= INT32_MAX && magnitude(b) <= INT32_MAX;
    if (small || a == 0 || magnitude(b) <= INT64_MAX / magnitude(a))
        return a * b;
    *overflow = true;
    return 1;
}

/* The greatest common divisor, for b > 0. */
static int64_t divisor(int64_t a, int64_t b) {
    const int64_t rest = magnitude(a) % b;
    return rest == 0 ? b : divisor(b, rest);
}

static Rational reduced(int64_t top, int64_t bottom) {
    if (bottom == 1)
        return slp_whole(top);
    const int64_t common = divisor(top, bottom);
    return (Rational){top / common, bottom / common};
}

Rational slp_sum(Rational a, Rational b, bool *overflow) {
    if (a.bottom == b.bottom)
        return reduced(plus(a.top, b.top, overflow), a.bottom);
    const int64_t common = divisor(a.bottom, b.bottom);
    const int64_t top = plus(times(a.top, b.bottom / common, overflow),
                             times(b.top, a.bottom / common, overflow), overflow);
    return reduced(top, times(a.bottom, b.bottom / common, overflow));
}

Rational slp_product(Rational a, Rational b, bool *overflow) {
    /* Cancelling crosswise first leaves the product in lowest terms. */
    const Rational c = reduced(a.top, b.bottom), d = reduced(b.top, a.bottom);
    return (Rational){times(c.top, d.top, overflow), times(c.bottom, d.bottom, overflow)};
}

int slp_compare(Rational a, Rational b, bool *overflow) {
    return slp_sign(slp_sum(a, (Rational){-b.top, b.bottom}, overflow));
}

Rational slp_round(Rational a, int direction) {
    if (direction == 0 || a.bottom == 1)
        return a;
    /* Division rounds towards 0. */
    return slp_whole(a.top / a.bottom + (slp_sign(a) == direction ? direction : 0));
}

static size_t count_digits(const char *text) {
    size_t count = 0;
    while (text[count] >= '0' && text[count] <= '9')
        ++count;
    return count;
}

static int64_t append_digits(int64_t value, const char *digits, size_t count, bool *overflow) {
    for (size_t k = 0; k < count; ++k)
        value = plus(times(value, 10, overflow), digits[k] - '0', overflow);
    return value;
}

bool slp_parse_rational(const char *text, Rational *value, bool *overflow) {
    const bool negative = *text == '-';
    text += negative || *text == '+';
    const size_t before = count_digits(text);
    const char mark = text[before], *rest = text + before + (mark != '\0');
    size_t after = count_digits(rest);
    const bool is_decimal = mark == '.' && before + after > 0;
    const bool is_fraction = mark == '/' && before > 0 && strspn(rest, "0") < after;
    if (rest[after] != '\0' || !((mark == '\0' && before > 0) || is_decimal || is_fraction))
        return false;
    int64_t top = append_digits(0, text, before, overflow), bottom = 1;
    if (is_fraction) {
        bottom = append_digits(0, rest, after, overflow);
    } else if (is_decimal) {
        while (after > 0 && rest[after - 1] == '0')
            --after;
        top = append_digits(top, rest, after, overflow);
        for (size_t k = 0; k < after; ++k)
            bottom = times(bottom, 10, overflow);
    }
    *value = reduced(negative ? -top : top, bottom);
    return true;
}
