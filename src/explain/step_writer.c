#include "explain/step_writer.h"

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

void slp_frame_steps(StepWriter *steps, StepFrame frame) {
    steps->frame = frame;
    steps->json = steps->muted = true;
}

/* Says whether a value is wanted. */
static bool start_value(StepWriter *steps, const char *key) {
    if (!steps->json || steps->muted)
        return false;
    if (steps->needs_comma)
        slp_put_char(&steps->writer, ',');
    if (key != NULL)
        slp_print(&steps->writer, "\"%s\":", key);
    steps->needs_comma = true;
    return true;
}

void slp_field_open(StepWriter *steps, const char *key, char bracket) {
    if (start_value(steps, key))
        slp_put_char(&steps->writer, bracket);
    steps->needs_comma = false;
}

void slp_field_close(StepWriter *steps, char bracket) {
    if (steps->json && !steps->muted)
        slp_put_char(&steps->writer, bracket);
    steps->needs_comma = true;
}

void slp_field_count(StepWriter *steps, const char *key, uint64_t count) {
    if (start_value(steps, key))
        slp_print(&steps->writer, "%" PRIu64, count);
}

void slp_field_flag(StepWriter *steps, const char *key, bool flag) {
    if (start_value(steps, key))
        slp_put(&steps->writer, flag ? "true" : "false");
}

void slp_field_number(StepWriter *steps, const char *key, double number) {
    if (start_value(steps, key))
        slp_put(&steps->writer,
                isnan(number) ? "null" : slp_decimal_name(number, JSON_PLACES).text);
}

void slp_field_string(StepWriter *steps, const char *key, const char *text) {
    if (!start_value(steps, key))
        return;
    slp_put_char(&steps->writer, '"');
    for (; *text != '\0'; ++text) {
        if (*text == '"' || *text == '\\')
            slp_put_char(&steps->writer, '\\');
        if (slp_is_framed(steps) && strchr("&<>'", *text) != NULL)
            slp_print(&steps->writer, "\\u%04x", (unsigned)*text);
        else
            slp_put_char(&steps->writer, *text);
    }
    slp_put_char(&steps->writer, '"');
}

/* A failure stays in the writer, which reports it at the end. */
static bool pass_on(void *writer, const char *bytes, size_t count) {
    slp_put_bytes(writer, bytes, count);
    return true;
}

void slp_field_grid(StepWriter *steps, const char *key, const sudolp_puzzle *puzzle,
                    const uint8_t *grid) {
    if (slp_is_framed(steps) || !start_value(steps, key))
        return;
    if (grid == NULL) {
        slp_put(&steps->writer, "null");
        return;
    }
    slp_put_char(&steps->writer, '"');
    (void)sudolp_write_grid(puzzle, grid, SUDOLP_STYLE_STANDARD, pass_on, &steps->writer);
    slp_put_char(&steps->writer, '"');
}

void slp_step_begin(StepWriter *steps, const char *event, size_t depth) {
    steps->depth = depth;
    steps->hang = 0;
    steps->event = event;
    if (slp_is_framed(steps)) {
        steps->muted = !steps->frame.open(steps->frame.context, event);
        steps->needs_comma = false;
    }
    slp_field_open(steps, NULL, '{');
    slp_field_string(steps, "event", event);
    slp_field_count(steps, "depth", depth);
}

/* How much of the text fits in `width`, in whole words. An equation stays in one piece. */
static size_t line_length(const char *text, size_t width) {
    const size_t length = strlen(text);
    for (size_t end = width; length > width && end > 0; --end)
        if (text[end] == ' ' && text[end - 1] != '=' && text[end + 1] != '=')
            return end;
    return length;
}

static void put_wrapped(Writer *writer, const char *text, size_t indent, size_t hang) {
    for (; *text != '\0'; indent += hang, hang = 0) {
        const size_t width = LINE_WIDTH - slp_min_size(indent, LINE_WIDTH - NARROWEST_LINE);
        const size_t length = line_length(text, width);
        for (size_t k = 0; k < indent; ++k)
            slp_put_char(writer, ' ');
        slp_put_bytes(writer, text, length);
        slp_put_char(writer, '\n');
        text += length + (text[length] == ' ');
    }
}

void slp_step_end(StepWriter *steps, const char *format, ...) {
    char text[LONGEST_PRINT];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (slp_is_framed(steps)) {
        if (!steps->muted)
            steps->frame.close(steps->frame.context, steps->event, text);
        steps->muted = true;
        return;
    }
    slp_field_string(steps, "text", text);
    slp_field_close(steps, '}');
    if (!steps->json)
        put_wrapped(&steps->writer, text, INDENT * steps->depth, steps->hang);
}

void slp_show_break(StepWriter *steps) {
    if (!steps->json)
        slp_put_char(&steps->writer, '\n');
}

void slp_show_grid(StepWriter *steps, const sudolp_puzzle *puzzle, const uint8_t *grid) {
    if (!steps->json)
        (void)sudolp_write_grid(puzzle, grid, SUDOLP_STYLE_BOXED, pass_on, &steps->writer);
}
