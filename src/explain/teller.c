#include "explain/teller.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>

enum {
    LINE_WIDTH = 80,
    NARROWEST_LINE = 48,
    JSON_PLACES = 6
};

Name slp_decimal_name(double value, int places) {
    uint64_t unit = 1;
    for (int k = 0; k < places; ++k)
        unit *= 10;
    uint64_t scaled = (uint64_t)(slp_min(fabs(value), 1e12) * (double)unit + 0.5);
    Name name;
    size_t length = (size_t)snprintf(name.text, sizeof name.text, "%s%" PRIu64,
                                     value < 0 && scaled > 0 ? "-" : "", scaled / unit);
    if (scaled % unit != 0)
        name.text[length++] = '.';
    while ((scaled %= unit) != 0 && (unit /= 10) != 0)
        name.text[length++] = (char)('0' + scaled / unit);
    name.text[length] = '\0';
    return name;
}

/* Says whether a value is wanted. */
static bool start_value(Teller *teller, const char *key) {
    if (!teller->json)
        return false;
    if (teller->needs_comma)
        slp_put_char(&teller->writer, ',');
    if (key != NULL)
        slp_print(&teller->writer, "\"%s\":", key);
    teller->needs_comma = true;
    return true;
}

void slp_tell_open(Teller *teller, const char *key, char bracket) {
    if (start_value(teller, key))
        slp_put_char(&teller->writer, bracket);
    teller->needs_comma = false;
}

void slp_tell_close(Teller *teller, char bracket) {
    if (teller->json)
        slp_put_char(&teller->writer, bracket);
    teller->needs_comma = true;
}

void slp_tell_count(Teller *teller, const char *key, uint64_t count) {
    if (start_value(teller, key))
        slp_print(&teller->writer, "%" PRIu64, count);
}

void slp_tell_flag(Teller *teller, const char *key, bool flag) {
    if (start_value(teller, key))
        slp_put(&teller->writer, flag ? "true" : "false");
}

void slp_tell_number(Teller *teller, const char *key, double number) {
    if (start_value(teller, key))
        slp_put(&teller->writer,
                isnan(number) ? "null" : slp_decimal_name(number, JSON_PLACES).text);
}

void slp_tell_string(Teller *teller, const char *key, const char *text) {
    if (!start_value(teller, key))
        return;
    slp_put_char(&teller->writer, '"');
    for (; *text != '\0'; ++text) {
        if (*text == '"' || *text == '\\')
            slp_put_char(&teller->writer, '\\');
        slp_put_char(&teller->writer, *text);
    }
    slp_put_char(&teller->writer, '"');
}

/* A failure stays in the writer, which reports it at the end. */
static bool pass_on(void *writer, const char *bytes, size_t count) {
    slp_put_bytes(writer, bytes, count);
    return true;
}

void slp_tell_grid(Teller *teller, const char *key, const sudolp_puzzle *puzzle,
                   const uint8_t *grid) {
    if (!start_value(teller, key))
        return;
    if (grid == NULL) {
        slp_put(&teller->writer, "null");
        return;
    }
    slp_put_char(&teller->writer, '"');
    (void)sudolp_write_grid(puzzle, grid, SUDOLP_STYLE_STANDARD, pass_on, &teller->writer);
    slp_put_char(&teller->writer, '"');
}

void slp_tell_step(Teller *teller, const char *event, size_t depth) {
    teller->depth = depth;
    slp_tell_open(teller, NULL, '{');
    slp_tell_string(teller, "event", event);
    slp_tell_count(teller, "depth", depth);
}

/* How much of the text fits in `width`, in whole words. An equation stays in one piece. */
static size_t line_length(const char *text, size_t width) {
    const size_t length = strlen(text);
    for (size_t end = width; length > width && end > 0; --end)
        if (text[end] == ' ' && text[end - 1] != '=' && text[end + 1] != '=')
            return end;
    return length;
}

static void put_wrapped(Writer *writer, const char *text, size_t indent) {
    const size_t width = LINE_WIDTH - slp_min_size(indent, LINE_WIDTH - NARROWEST_LINE);
    while (*text != '\0') {
        const size_t length = line_length(text, width);
        for (size_t k = 0; k < indent; ++k)
            slp_put_char(writer, ' ');
        slp_put_bytes(writer, text, length);
        slp_put_char(writer, '\n');
        text += length + (text[length] == ' ');
    }
}

void slp_say(Teller *teller, const char *format, ...) {
    char text[LONGEST_PRINT];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    slp_tell_string(teller, "text", text);
    slp_tell_close(teller, '}');
    if (!teller->json)
        put_wrapped(&teller->writer, text, INDENT * teller->depth);
}

void slp_show_break(Teller *teller) {
    if (!teller->json)
        slp_put_char(&teller->writer, '\n');
}

void slp_show_grid(Teller *teller, const sudolp_puzzle *puzzle, const uint8_t *grid) {
    if (!teller->json)
        (void)sudolp_write_grid(puzzle, grid, SUDOLP_STYLE_BOXED, pass_on, &teller->writer);
}
