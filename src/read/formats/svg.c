/* An SVG picture is refused: its digits are placed by coordinates, in any order. */
#include "read/record/reading.h"
#include "read/syntax/markup.h"

static bool recognises(Reading *reading, Span line) {
    return slp_starts_markup(line) && slp_is_one_of(slp_markup_root(&reading->input), "svg");
}

static bool refuse(Reading *reading, void *state) {
    const uint64_t line = reading->input.line;
    (void)state;
    slp_fault(slp_find_raw(reading, RAW_PUZZLE, line), line,
              "an SVG picture; pictures are not read, so type the grid in");
    slp_abandon(&reading->input);
    return false;
}

const Format slp_svg_format = {"an SVG picture", "", recognises, refuse, 0, NULL};
