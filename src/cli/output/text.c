#include "cli/output/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Leaves a byte to spare, for text_string. */
static bool make_room(Text *text, size_t count) {
    if (count < text->capacity - text->size)
        return true;
    const size_t capacity = 2 * (text->size + count) + 64;
    char *bytes = text->size + count < SIZE_MAX / 4 ? realloc(text->bytes, capacity) : NULL;
    if (bytes == NULL) {
        text->failed = true;
        return false;
    }
    text->bytes = bytes;
    text->capacity = capacity;
    return true;
}

bool text_write(void *context, const char *bytes, size_t count) {
    Text *text = context;
    if (!make_room(text, count))
        return false;
    memcpy(text->bytes + text->size, bytes, count);
    text->size += count;
    return true;
}

void text_add(Text *text, const char *string) {
    (void)text_write(text, string, strlen(string));
}

void text_add_number(Text *text, uint64_t number) {
    char digits[20];
    size_t first = sizeof digits;
    do
        digits[--first] = (char)('0' + number % 10);
    while ((number /= 10) != 0);
    (void)text_write(text, digits + first, sizeof digits - first);
}

void text_format(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (length < 0 || !make_room(text, (size_t)length))
        return;
    va_start(arguments, format);
    (void)vsnprintf(text->bytes + text->size, (size_t)length + 1, format, arguments);
    va_end(arguments);
    text->size += (size_t)length;
}

void text_add_cell(Text *text, const sudolp_puzzle *puzzle, size_t cell) {
    const size_t side = sudolp_puzzle_side(puzzle);
    text_format(text, "r%zuc%zu", cell / side + 1, cell % side + 1);
}

/* The alphabet shows only in a written grid, so this keeps the first cell of one. */
void text_add_digit(Text *text, const sudolp_puzzle *puzzle, size_t digit) {
    const size_t side = sudolp_puzzle_side(puzzle), start = text->size;
    uint8_t grid[MAX_CELLS];
    memset(grid, (int)digit, side * side);
    if (sudolp_write_grid(puzzle, grid, SUDOLP_STYLE_LINE, text_write, text) != SUDOLP_OK)
        return;
    const bool separated = text->size - start > side * side;
    text->size = start + (separated ? strcspn(text_string(text) + start, ", ") : 1);
}

/* The length of the printable character that starts here, in well-formed UTF-8, or 0. */
static size_t printable_length(const unsigned char *at) {
    static const uint32_t least[] = {0, 0, 0xA0, 0x800, 0x10000};
    if (at[0] < 0xC0 || at[0] > 0xF4)
        return at[0] >= ' ' && at[0] <= '~' ? 1 : 0;
    const size_t length = 2U + (at[0] >= 0xE0) + (at[0] >= 0xF0);
    uint32_t code = at[0] & (0x7FU >> length);
    for (size_t k = 1; k < length; ++k) {
        if ((at[k] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (at[k] & 0x3FU);
    }
    const bool reserved = (code >= 0xD800 && code <= 0xDFFF) || (code | 1) == 0xFFFF;
    return code >= least[length] && code <= 0x10FFFF && !reserved ? length : 0;
}

void text_add_escaped(Text *text, const char *string, Escape escape) {
    static const char *const special[] = {"", "\"\\", "\"&<>", "\""};
    while (*string != '\0') {
        const unsigned byte = (unsigned char)*string;
        const size_t length = printable_length((const unsigned char *)string);
        if (length > 0 && strchr(special[escape], *string) == NULL) {
            (void)text_write(text, string, length);
            string += length;
            continue;
        }
        char code[16] = "?";
        if (escape == ESCAPE_JSON)
            (void)snprintf(code, sizeof code, "\\u%04x", byte < 0x80 ? byte : 0xFFFDU);
        else if (length > 0 && escape == ESCAPE_CSV)
            memcpy(code, "\"\"", sizeof "\"\"");
        else if (length > 0)
            (void)snprintf(code, sizeof code, "&#%u;", byte);
        text_add(text, code);
        ++string;
    }
}

const char *text_string(Text *text) {
    if (!make_room(text, 0))
        return "";
    text->bytes[text->size] = '\0';
    return text->bytes;
}

void text_free(Text *text) {
    free(text->bytes);
    *text = (Text){0};
}
