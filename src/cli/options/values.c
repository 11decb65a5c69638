#include "cli/options/values.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

bool take_number(const char **text, uint64_t *number) {
    if (**text < '0' || **text > '9')
        return false;
    char *end = NULL;
    errno = 0;
    *number = strtoull(*text, &end, 10);
    *text = end;
    return errno == 0;
}

bool parse_number(const char *text, uint64_t least, uint64_t *number) {
    return take_number(&text, number) && *text == '\0' && *number >= least;
}

static bool parse_bytes(const char *text, uint64_t *bytes) {
    static const char units[] = "KkMmGg";
    if (!take_number(&text, bytes) || *bytes == 0)
        return false;
    if (*text == '\0')
        return true;
    const char *unit = strchr(units, *text++);
    if (unit == NULL || (*text != '\0' && strcmp(text, "B") != 0 && strcmp(text, "iB") != 0))
        return false;
    const unsigned shift = 10 * (1 + (unsigned)(unit - units) / 2);
    const bool fits = *bytes <= UINT64_MAX >> shift;
    *bytes <<= shift;
    return fits;
}

static bool parse_seconds(const char *text, double *seconds) {
    char *end = NULL;
    *seconds = strtod(text, &end);
    return *end == '\0' && *seconds > 0;
}

bool parse_box(const char *text, Box *box) {
    uint64_t rows = 0, columns = 0;
    if (!take_number(&text, &rows) || (*text != 'x' && *text != 'X') ||
        !parse_number(text + 1, 1, &columns) || rows > SUDOLP_MAX_SIDE / columns)
        return false;
    *box = (Box){(size_t)rows, (size_t)columns};
    return rows * columns >= SUDOLP_MIN_SIDE;
}

static bool parse_side(const char *text, uint64_t *side) {
    return parse_number(text, SUDOLP_MIN_SIDE, side) && *side <= SUDOLP_MAX_SIDE;
}

static bool read_nothing(void *context, char *bytes, size_t capacity, size_t *count) {
    (void)context;
    memset(bytes, 0, capacity);
    *count = 0;
    return true;
}

/* Only a reader can say. */
static bool is_alphabet(const char *name) {
    sudolp_reader *reader = NULL;
    const sudolp_error error =
        new_reader(&(Settings){.alphabet = name}, read_nothing, NULL, &reader);
    sudolp_reader_free(reader);
    return error != SUDOLP_ERROR_ARGUMENT;
}

/* Given twice, the lists add up. */
static bool add_rules(const char *names, unsigned *rules) {
    unsigned named = 0;
    const bool known = sudolp_rules_parse(names, &named) == SUDOLP_OK;
    *rules |= named;
    return known;
}

bool parse_choice(const char *text, const char *choices, unsigned *choice) {
    for (*choice = 0;; ++*choice) {
        const size_t length = strcspn(choices, "|");
        if (strlen(text) == length && strncmp(text, choices, length) == 0)
            return true;
        if (choices[length] == '\0')
            return false;
        choices += length + 1;
    }
}

const char *store_value(const Option *option, const char *value, Settings *settings) {
    void *field = (char *)settings + option->field;
    switch (option->kind) {
    case VALUE_NONE:
        *(bool *)field = true;
        return *value == '\0' ? NULL : "no value";
    case VALUE_CHOICE:
        return parse_choice(value, option->argument, field) ? NULL : option->argument;
    case VALUE_NUMBER:
        return parse_number(value, 0, field) ? NULL : "a whole number";
    case VALUE_POSITIVE:
        return parse_number(value, 1, field) ? NULL : "a whole number above 0";
    case VALUE_BYTES:
        return parse_bytes(value, field) ? NULL : "a size such as 512M";
    case VALUE_SECONDS:
        return parse_seconds(value, field) ? NULL : "a number of seconds above 0";
    case VALUE_BOX:
        return parse_box(value, field) ? NULL : "a shape such as 2x3, of 4 to 64 cells";
    case VALUE_SIDE:
        return parse_side(value, field) ? NULL : "a side from 4 to 64";
    case VALUE_ALPHABET:
        *(const char **)field = value;
        return is_alphabet(value) ? NULL : "1-G, 0-F, A-P, numbers, or distinct symbols in order";
    case VALUE_RULES:
        return add_rules(value, field) ? NULL : "a list from " RULE_NAMES;
    case VALUE_COLUMNS:
        *(const char **)field = value;
        return *value != '\0' ? NULL : "a list such as id,status";
    case VALUE_PATH:
        *(const char **)field = value;
        break;
    }
    return *value != '\0' ? NULL : "a file name";
}
