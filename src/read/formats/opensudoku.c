/* The cells of a game that OpenSudoku has exported, which stand in an attribute of its XML: a line
 * "version: N", then each cell's value, notes and whether it is editable, all ended by bars. */
#include "read/record/cells.h"
#include "read/record/reading.h"

enum {
    LAST_VERSION = 5 /* 4 adds a field for more notes, and 5 one for a colour */
};

/* Takes "version: N" off the front. */
static bool take_version(Span *line, size_t *version) {
    return slp_peek(*line, 0) == 'v' && slp_is_one_of(slp_take_field(line, " "), "version:") &&
           slp_read_number(slp_take_field(line, " "), version);
}

static bool recognises(Reading *reading, Span line) {
    size_t version = 0, offset = 0;
    if (reading->depth == 0 || !take_version(&line, &version))
        return false;
    for (int k = 0; k < 2; ++k)
        if (slp_peek_line(&reading->input, &offset, &line) && slp_count_character(line, '|') > 2)
            return true;
    return false;
}

/* Empty fields do not count, as in the app. What the player has entered is no clue. */
static void read_cells(RawPuzzle *raw, Span data, size_t fields) {
    uint8_t digits[CLASSIC_CELLS];
    for (size_t cell = 0; cell < CLASSIC_CELLS; ++cell) {
        size_t value = 0;
        Span field = slp_take_field(&data, "| ");
        const bool is_number = slp_read_number(field, &value);
        for (size_t k = 1; k < fields; ++k)
            field = slp_take_field(&data, "| ");
        if (!is_number || value > CLASSIC_SIDE || !slp_is_one_of(field, "0 1")) {
            slp_fault(raw, raw->line, "cell %zu of the OpenSudoku game is damaged or missing",
                      cell + 1);
            return;
        }
        digits[cell] = (uint8_t)(slp_peek(field, 0) == '0' ? value : 0);
    }
    if (slp_take_field(&data, "| ").size > 0)
        slp_fault(raw, raw->line, "the OpenSudoku game has more than 81 cells");
    slp_set_digits(raw, digits, CLASSIC_SIDE);
}

static bool read_game(Reading *reading, void *state) {
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, reading->input.line);
    Span data = reading->line;
    size_t version = 0;
    (void)state;
    raw->found = CLASSIC_CELLS; /* however damaged, it is meant as a puzzle */
    (void)take_version(&data, &version);
    if (slp_count_character(data, '|') == 0) {
        slp_skip_line(&reading->input);
        data = slp_look_at_line(reading) ? reading->line : (Span){NULL, 0};
    }
    if (version < 1 || version > LAST_VERSION)
        slp_fault(raw, raw->line, "an OpenSudoku game of version %zu; only 1 to %d are read",
                  version, LAST_VERSION);
    else
        read_cells(raw, data, slp_max_size(version, 3));
    slp_skip_line(&reading->input);
    return false;
}

const Format slp_opensudoku_format = {
    "an OpenSudoku game", "opensudoku xml", recognises, read_game, 0, NULL};
