/* A line of a HoDoKu library, :technique:digits:cells:deleted:eliminations:placements:. It is a
 * position, so the digits that + marks as placed are clues, and the deleted candidates are gone.
 * The later fields are the step that the technique finds there. */
#include "read/formats/app_line.h"
#include "read/record/cells.h"

enum {
    CODE_SIZE = 4 /* digits of a technique */
};

/* From the first colon to the end of the last field, or an empty span. */
static Span find_position(Span line) {
    line = slp_after(line, slp_run(line, " \t\""));
    if (slp_peek(line, 0) != ':' || slp_run(slp_after(line, 1), DIGITS) != CODE_SIZE ||
        !slp_among(slp_peek(line, CODE_SIZE + 1), ":-") || slp_count_character(line, ':') < 3 ||
        line.size > LONGEST_LINE)
        return (Span){line.at, 0};
    line = slp_uncommented(line);
    size_t end = line.size;
    while (line.at[end - 1] != ':')
        --end;
    return (Span){line.at, end + slp_run(slp_after(line, end), DIGITS ".+ ")};
}

static bool recognises(Reading *reading, Span line) {
    (void)reading;
    return find_position(line).size > 0;
}

static void read_cells(RawPuzzle *raw, Span text, uint8_t digits[CLASSIC_CELLS]) {
    size_t count = 0;
    for (size_t k = 0; k < text.size; ++k) {
        if (text.at[k] == '+' && slp_among(slp_peek(text, k + 1), "123456789"))
            continue;
        if (!slp_is_usual(text.at[k]))
            slp_fault(raw, raw->line, "cell %zu of the HoDoKu library line is no digit", count + 1);
        else if (count < CLASSIC_CELLS && text.at[k] != '.')
            digits[count] = (uint8_t)(text.at[k] - '0');
        ++count;
    }
    if (count != CLASSIC_CELLS)
        slp_fault(raw, raw->line, "the HoDoKu library line has %zu cells, expected 81", count);
}

static void read_deleted(RawPuzzle *raw, Span text, uint64_t deleted[CLASSIC_CELLS]) {
    for (Span word; (word = slp_take_field(&text, " ")).size > 0;)
        if (word.size == 3 && slp_run(word, "123456789") == 3)
            deleted[(word.at[1] - '1') * CLASSIC_SIDE + (word.at[2] - '1')] |=
                slp_bit((size_t)(word.at[0] - '1'));
        else
            slp_fault(raw, raw->line,
                      "the HoDoKu library line deletes '%s', expected a digit, a row and a column",
                      slp_quote(word).text);
}

static bool read_position(Reading *reading, void *state) {
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, reading->input.line);
    const Span position = find_position(reading->line);
    Span rest = slp_after(position, 1), fields[4] = {{NULL, 0}};
    uint8_t digits[CLASSIC_CELLS] = {0};
    uint64_t deleted[CLASSIC_CELLS] = {0};
    (void)state;
    for (size_t k = 0; k < LENGTH(fields); ++k)
        (void)slp_take_column(&rest, ':', &fields[k]);
    read_cells(raw, fields[2], digits);
    read_deleted(raw, fields[3], deleted);
    slp_set_digits(raw, digits, CLASSIC_SIDE);
    for (size_t cell = 0; cell < CLASSIC_CELLS; ++cell)
        slp_set_cell_marks(raw, cell,
                           digits[cell] != 0 ? slp_bit(digits[cell] - 1U) : ~deleted[cell]);
    slp_finish_app_line(reading, raw, position);
    return false;
}

const Format slp_hodoku_format = {"a HoDoKu library line", "", recognises, read_position, 0, NULL};
