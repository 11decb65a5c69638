/* The sections of a SadMan .sdk file. The grid under [Puzzle] is read like any other, and those
 * that hold a player's progress are skipped. Any other heading is a title. */
#include "read/record/reading.h"

#define PROGRESS                                                                                   \
    "state progress pencilmarks colours colors pencilmarkcolours pencilmarkcolors moves history "  \
    "undo"

/* The name between brackets that a line consists of, or an empty span. */
static Span section_name(Span line) {
    line = slp_trim(line, " \t");
    if (slp_peek(line, 0) != '[' || !slp_is_alpha(slp_peek(line, 1)) ||
        line.at[line.size - 1] != ']')
        return (Span){line.at, 0};
    return slp_trim(line, "[]");
}

static bool recognises(Reading *reading, Span line) {
    const Span name = section_name(line);
    return name.size > 0 && (slp_is_one_of(name, "puzzle") ||
                             (reading->assembly.seen && slp_is_one_of(name, PROGRESS)));
}

/* A section ends where another file could start, so that files can be joined. */
static size_t skip_section(Reading *reading) {
    size_t rows = 0;
    for (; slp_look_at_line(reading); slp_skip_line(&reading->input)) {
        const Span line = slp_trim(reading->line, " \t");
        if ((line.size == 0 && rows > 0) || slp_peek(line, 0) == '#' || section_name(line).size > 0)
            break;
        rows += line.size > 0;
    }
    return rows;
}

static bool read_section(Reading *reading, void *state) {
    const bool puzzle = slp_is_one_of(section_name(reading->line), "puzzle");
    const size_t side = slp_max_size(slp_side_before(reading), CLASSIC_SIDE);
    const uint64_t line = reading->input.line;
    (void)state;
    slp_skip_line(&reading->input);
    const size_t rows = puzzle ? 0 : skip_section(reading);
    RawPuzzle *raw = slp_find_raw(reading, RAW_REMARK, line);
    if (rows > side)
        slp_note(raw, line, "%zu lines were skipped as a player's progress", rows);
    return false;
}

const Format slp_sadman_format = {"a SadMan file", "sdk", recognises, read_section, 0, NULL};
