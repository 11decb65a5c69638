/* Empty lines, which part one puzzle's parts from the next puzzle's. */
#include "read/record/reading.h"

static bool recognises(Reading *reading, Span line) {
    (void)reading;
    return slp_run(line, " \t") == line.size;
}

static bool read_line(Reading *reading, void *state) {
    (void)state;
    (void)slp_find_raw(reading, RAW_GAP, reading->input.line);
    slp_skip_line(&reading->input);
    return false;
}

const Format slp_empty_line_format = {"an empty line", "", recognises, read_line, 0, NULL};
