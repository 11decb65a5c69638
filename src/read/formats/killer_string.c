/* A killer string: the box shape, `:d` for diagonals, `:k:`, and sum * 256 + id for each cell. */
#include "read/formats/app_line.h"
#include "read/record/variant.h"

enum {
    IDS = 256
};

/* The string in a line, or an empty span. */
static Span find_string(Span line) {
    if (line.size == 0 || memchr(line.at, ':', line.size) == NULL)
        return (Span){line.at, 0};
    line = slp_uncommented(line);
    size_t start = slp_find(line, ":k:"), end = start;
    if (start == NONE)
        return (Span){line.at, 0};
    while (end < line.size && !slp_among(line.at[end], AROUND_WORD ",#&"))
        ++end;
    while (start > 0 && slp_is_alpha(line.at[start - 1]))
        --start;
    start -= start > 0 && line.at[start - 1] == ':';
    while (start > 0 && slp_among(line.at[start - 1], DIGITS "xX"))
        --start;
    return (Span){line.at + start, end - start};
}

static bool recognises(Reading *reading, Span line) {
    (void)reading;
    return find_string(line).size > 0;
}

static void read_head(RawPuzzle *raw, Span *rest) {
    RawVariant *variant = &raw->variant;
    const Span box = slp_take_field(rest, ":"), flag = slp_take_field(rest, ":");
    const bool diagonal = slp_is_one_of(flag, "d");
    const Span kind = diagonal ? slp_take_field(rest, ":") : flag;
    variant->line = raw->line;
    variant->rules |= diagonal ? SUDOLP_RULE_DIAGONAL : 0;
    if (!slp_read_box(box, &variant->box_rows, &variant->box_columns) || !slp_is_one_of(kind, "k"))
        slp_fault(raw, raw->line, "a killer string starts like 3x3::k: or 3x3:d:k:");
}

static void read_codes(RawPuzzle *raw, Span rest, size_t cells, uint32_t *codes) {
    size_t count = 0;
    for (Span field; (field = slp_take_field(&rest, ":")).size > 0; ++count) {
        size_t code = 0;
        if (!slp_read_number(field, &code))
            slp_fault(raw, raw->line, "entry %zu of the killer string is not a number", count + 1);
        if (count < cells)
            codes[count] = (uint32_t)code;
    }
    if (count != cells)
        slp_fault(raw, raw->line, "the killer string has %zu numbers, expected %zu", count, cells);
}

/* Cells with one id and no sum are a cage apart from those with that id and a sum. The code 0 on
 * more cells than a cage can have marks those that are in none. */
static void make_cages(RawPuzzle *raw, const uint32_t *codes, size_t side) {
    const size_t cells = side * side;
    size_t firsts[IDS] = {0}, zeros = 0; /* for each id, 1 + the first cell with a sum */
    bool caged[MAX_CELLS] = {false};
    for (size_t cell = 0; cell < cells; ++cell)
        zeros += codes[cell] == 0;
    for (size_t cell = 0; cell < cells; ++cell) {
        const size_t id = codes[cell] % IDS, sum = codes[cell] / IDS, first = firsts[id] - 1;
        if (caged[cell] || (codes[cell] == 0 && zeros > side))
            continue;
        if (sum != 0 && firsts[id] != 0)
            slp_fault(raw, raw->line,
                      "the cage with id %zu has the sum %zu at r%zuc%zu and %zu at r%zuc%zu", id,
                      (size_t)(codes[first] / IDS), first / side + 1, first % side + 1, sum,
                      cell / side + 1, cell % side + 1);
        firsts[id] = sum != 0 ? cell + 1 : firsts[id];
        slp_open_cage(raw, sum, raw->line);
        for (size_t other = cell; other < cells; ++other)
            if (codes[other] == codes[cell]) {
                caged[other] = true;
                slp_add_place(raw, other / side, other % side);
            }
    }
}

static bool read_string(Reading *reading, void *state) {
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, reading->input.line);
    const Span string = find_string(reading->line);
    Span rest = string;
    uint32_t codes[MAX_CELLS] = {0};
    (void)state;
    read_head(raw, &rest);
    const size_t side = raw->variant.box_rows * raw->variant.box_columns;
    raw->found = side * side;
    read_codes(raw, rest, side * side, codes);
    if (slp_is_sound(raw))
        make_cages(raw, codes, side);
    slp_finish_app_line(reading, raw, string);
    return false;
}

const Format slp_killer_string_format = {"a killer string", "", recognises, read_string, 0, NULL};
