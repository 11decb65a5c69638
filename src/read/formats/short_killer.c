/* The short form of a 9x9 killer: a character for each cell, which is its cage's sum or points to a
 * neighbour in the cage. */
#include "read/formats/app_line.h"
#include "read/record/variant.h"

#define SUMS DIGITS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghij"
#define POINTERS "`^'< >,v." /* as they lie around a cell */

/* The word of a line that is much like one, or an empty span. */
static Span find_string(Span line) {
    if (line.size == 0 || memchr(line.at, '^', line.size) == NULL)
        return (Span){line.at, 0};
    line = slp_uncommented(line);
    for (Span word; (word = slp_take_field(&line, " \t\"")).size > 0;) {
        size_t sums = 0;
        for (size_t k = 0; k < word.size; ++k)
            sums += slp_among(word.at[k], SUMS);
        if (word.size > CLASSIC_CELLS - CLASSIC_SIDE && slp_run(word, SUMS POINTERS) == word.size &&
            sums >= CLASSIC_SIDE &&
            slp_count_character(word, '^') + slp_count_character(word, '<') >= CLASSIC_SIDE)
            return word;
    }
    return (Span){line.at, 0};
}

static bool recognises(Reading *reading, Span line) {
    (void)reading;
    return find_string(line).size > 0;
}

/* The cell with the sum, or NONE if the way leaves the grid or is longer than a cage. */
static size_t find_head(Span string, size_t cell) {
    for (size_t steps = 0; steps < CLASSIC_SIDE; ++steps) {
        const size_t way = strcspn(POINTERS, (char[]){string.at[cell], '\0'});
        if (way == strlen(POINTERS))
            return cell;
        const size_t row = cell / CLASSIC_SIDE + way / 3, column = cell % CLASSIC_SIDE + way % 3;
        if (row < 1 || row > CLASSIC_SIDE || column < 1 || column > CLASSIC_SIDE)
            break;
        cell = (row - 1) * CLASSIC_SIDE + column - 1;
    }
    return NONE;
}

static void make_cages(RawPuzzle *raw, Span string) {
    size_t heads[CLASSIC_CELLS];
    for (size_t cell = 0; cell < CLASSIC_CELLS; ++cell)
        if ((heads[cell] = find_head(string, cell)) == NONE)
            slp_fault(raw, raw->line, "r%zuc%zu of the short killer string leads to no sum",
                      cell / CLASSIC_SIDE + 1, cell % CLASSIC_SIDE + 1);
    for (size_t head = 0; head < CLASSIC_CELLS; ++head) {
        if (heads[head] == head)
            slp_open_cage(raw, strcspn(SUMS, (char[]){string.at[head], '\0'}), raw->line);
        for (size_t cell = 0; cell < CLASSIC_CELLS; ++cell)
            if (heads[cell] == head)
                slp_add_place(raw, cell / CLASSIC_SIDE, cell % CLASSIC_SIDE);
    }
}

static bool read_string(Reading *reading, void *state) {
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, reading->input.line);
    const Span string = find_string(reading->line);
    (void)state;
    raw->found = string.size;
    raw->variant.box_rows = raw->variant.box_columns = 3;
    if (string.size == CLASSIC_CELLS)
        make_cages(raw, string);
    else
        slp_fault(raw, raw->line, "the short killer string has %zu characters, expected %d",
                  string.size, CLASSIC_CELLS);
    slp_finish_app_line(reading, raw, string);
    return false;
}

const Format slp_short_killer_format = {
    "a short killer string", "", recognises, read_string, 0, NULL};
