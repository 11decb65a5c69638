/* A 9x9 on one line with nothing beside it: 81 of 0-9 and '.'. Most input is this. */
#include "read/record/cells.h"
#include "read/record/reading.h"

static bool recognises(Reading *reading, Span line) {
    (void)reading;
    return slp_is_classic(line);
}

/* While the next line is at hand and like this one, the table need not be asked. */
static bool read_line(Reading *reading, void *state) {
    Input *input = &reading->input;
    (void)state;
    slp_set_classic(slp_find_raw(reading, RAW_PUZZLE, input->line),
                    reading->starting ? reading->line.at : slp_at_hand(input).at);
    if (reading->starting)
        slp_skip_line(input);
    else
        slp_skip_known_line(input, CLASSIC_CELLS);
    const Span next = slp_at_hand(input);
    return slp_peek(next, CLASSIC_CELLS) == '\n' && slp_is_classic((Span){next.at, CLASSIC_CELLS});
}

const Format slp_classic_line_format = {"a 9x9 on one line", "txt sdm", recognises,
                                        read_line,           0,         NULL};
