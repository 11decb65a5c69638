#include "read/formats/code_line.h"

#include "read/formats/names.h"
#include "read/record/symbols.h"

#define SPACES " \t"

enum {
    LONGEST_LEAD = 100 /* such as `static const int grid[9][9] = ` */
};

static bool is_in_name(char character) {
    return slp_is_alpha(character) || slp_is_digit(character) || character == '_';
}

static bool starts(Span text, const char *start) {
    return text.size >= strlen(start) && memcmp(text.at, start, strlen(start)) == 0;
}

/* In `[1] ...` or `[5][3][.]` the brackets are only a label or a frame. */
static bool stands_alone(Span text) {
    size_t depth = 0, k = 0;
    do {
        depth += slp_among(text.at[k], "[{(");
        depth -= slp_among(text.at[k], "]})");
    } while (++k < text.size && depth > 0);
    const Span rest = slp_trim(slp_after(text, k), SPACES), more = slp_trim(rest, ")];,.'" SPACES);
    if (k < 2 * (size_t)SUDOLP_MIN_SIDE - 1 && depth == 0)
        return false;
    if (more.size == 0 || slp_among(more.at[0], "#%/{") || starts(more, "dtype"))
        return true;
    return slp_among(more.at[0], "[(") && (rest.at[0] == ',' || slp_peek(text, 1) == '[');
}

static bool opens_data(Span text) {
    const Span inside = slp_trim(slp_after(text, 1), SPACES);
    const char first = slp_peek(inside, 0);
    if (text.at[0] == '(')
        return first == '(';
    return text.at[0] == '{' || first == '\0' || slp_among(first, "[{(\"'-._*?#%/|\xE2" DIGITS) ||
           slp_among(slp_peek(inside, 1), " ,") ||
           slp_is_one_of((Span){inside.at, slp_min_size(inside.size, 4)}, "null none nan,");
}

/* The variable of a declaration: its last word, but for sizes and a type after a colon. */
static Span variable(Span lead) {
    Span name = {"", 0};
    size_t depth = 0;
    for (size_t k = 0; k < lead.size; ++k) {
        size_t size = 0;
        while (is_in_name(slp_peek(lead, k + size)))
            ++size;
        if (size > 0 && depth == 0 && !slp_is_digit(lead.at[k]))
            name = (Span){lead.at + k, size};
        k += size;
        depth += slp_peek(lead, k) == '[';
        depth -= depth > 0 && slp_peek(lead, k) == ']';
        if (slp_peek(lead, k) == ':' && slp_name_kind(name) != NAME_OTHER)
            break;
    }
    return name;
}

/* Java's `new int[9][9]`, or Go's `[9][9]int`. */
static bool is_type(Span value) {
    const size_t sizes = slp_run(value, "[]N" DIGITS);
    return starts(value, "new ") ||
           (sizes > 1 && value.at[0] == '[' && value.at[sizes - 1] == ']' &&
            slp_is_alpha(slp_peek(value, sizes)));
}

/* What follows an assignment: brackets, perhaps after a call or a type, or a long string. */
static size_t find_value(Span line, size_t start, Span name) {
    start += slp_run(slp_after(line, start), SPACES);
    const Span value = slp_after(line, start);
    const NameKind kind = slp_name_kind(name);
    size_t size = 0;
    const size_t brace = slp_find((Span){value.at, slp_min_size(value.size, LONGEST_LEAD)}, "{");
    if (is_type(value))
        return brace != NONE ? start + brace : NONE;
    while (is_in_name(slp_peek(value, size)) || slp_among(slp_peek(value, size), ".!"))
        ++size;
    const char next = slp_peek(value, size);
    if (size > 0 && next == '[' && opens_data(slp_after(value, size)) &&
        stands_alone(slp_after(value, size)))
        return start + size; /* Julia's Int[...] */
    if (size > 0)
        return slp_is_alpha(value.at[0]) && (next == '(' || value.at[size - 1] == '!') ? start
                                                                                       : NONE;
    if (slp_among(next, "[{("))
        return next == '(' || opens_data(value) || kind != NAME_OTHER || stands_alone(value) ? start
                                                                                             : NONE;
    const bool meant = kind == NAME_PUZZLE || kind == NAME_SOLUTION;
    return meant && slp_among(next, "\"'`") ? start : NONE;
}

size_t slp_find_literal(Span line, Span *name) {
    char before = '=';
    size_t cells = 0;
    bool in_call = false;
    *name = (Span){"", 0};
    for (size_t k = 0; k < line.size && k < LONGEST_LEAD && cells < CLASSIC_SIDE; ++k) {
        const char character = line.at[k];
        const bool arrow = character == '<' && slp_peek(line, k + 1) == '-';
        if (slp_among(character, "#%") || (character == '/' && before == '/'))
            break;
        if ((character == '=' || arrow) && !slp_among(before, "=!<>")) {
            *name = variable((Span){line.at, k});
            const size_t start = name->size > 0 ? find_value(line, k + 1 + arrow, *name) : NONE;
            if (start != NONE)
                return start;
        } else if (slp_among(character, "[{(") &&
                   (slp_among(before, "=(:-") || (in_call && before == ',' && character == '[') ||
                    (before == '\'' && character == '(')) &&
                   opens_data(slp_after(line, k))) {
            *name = before == ':' ? variable((Span){line.at, k}) : (Span){"", 0};
            return stands_alone(slp_after(line, k)) || line.size == k + 1 ? k : NONE;
        }
        in_call = character == '(' ? slp_is_alpha(before) : in_call && character != ')';
        cells += slp_is_digit(character) || (character == '.' && before != '.');
        if (!slp_among(character, SPACES))
            before = character;
    }
    *name = (Span){"", 0};
    const Span start = slp_trim(line, SPACES);
    const bool call = starts(start, "matrix(") || starts(start, "rbind(") ||
                      starts(start, "cbind(") || starts(start, "structure(");
    return call ? 0 : NONE;
}

bool slp_is_next_lead(Span lead, Span next, bool named) {
    size_t stem = 0, number = 0, next_number = 0;
    while (stem < lead.size && !slp_is_digit(lead.at[stem]))
        ++stem;
    if (stem == 0 || next.size < stem || memcmp(lead.at, next.at, stem) != 0)
        return false;
    lead = slp_after(lead, stem);
    next = slp_after(next, stem);
    if (lead.size == 0)
        return next.size == 0 && !named;
    return slp_read_number((Span){lead.at, slp_run(lead, DIGITS)}, &number) &&
           slp_read_number((Span){next.at, slp_run(next, DIGITS)}, &next_number) &&
           next_number == number + 1;
}

bool slp_changes_variable(Span line, Span name) {
    Span rest = slp_trim(line, SPACES);
    if (name.size == 0 || rest.size > LONGEST_LEAD)
        return false;
    const size_t call = slp_find(rest, "matrix(");
    const bool by_columns = call != NONE && slp_find(rest, "true") == NONE &&
                            slp_find(rest, "byrow") == NONE && slp_find(rest, ".matrix(") == NONE;
    rest = by_columns ? slp_after(rest, call + strlen("matrix(")) : rest;
    if (rest.size <= name.size || memcmp(rest.at, name.at, name.size) != 0)
        return false;
    rest = slp_after(rest, name.size);
    if (by_columns)
        return rest.at[0] == ',';
    const size_t place = slp_run(rest, "[](), " DIGITS);
    return slp_among(rest.at[0], "[(") && slp_among(slp_peek(rest, place), "=<") &&
           slp_peek(rest, place + 1) != '=';
}

bool slp_starts_program(Span line) {
    if (!slp_among(slp_peek(line, 0), "#idfpul") || !slp_is_plain_code(line))
        return false;
    const Span first = slp_take_field(&line, SPACES "(");
    return slp_is_one_of(first,
                         "#include import include def function public package using library") ||
           (slp_is_one_of(first, "from") && slp_find(line, " import ") != NONE);
}

bool slp_is_plain_code(Span line) {
    size_t cells = 0, letters = 0, marks = 0;
    const Span text = slp_trim(line, SPACES);
    if (slp_among(slp_peek(text, 0), "#%") || starts(text, "//"))
        return true;
    for (size_t k = 0; k < text.size; ++k) {
        cells += slp_is_usual(text.at[k]);
        letters += slp_is_alpha(text.at[k]);
        marks += slp_among(text.at[k], "=(){};");
    }
    Span rest = text;
    const bool keyword = slp_is_one_of(
        slp_take_field(&rest, SPACES ":"),
        "import from return else end for if while try break continue pass class package using");
    return cells < SMALLEST_PUZZLE && (keyword || (marks > 0 && (letters > 1 || cells <= 2)));
}
