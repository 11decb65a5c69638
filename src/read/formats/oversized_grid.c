/* A grid of numbers above the largest side. It gets one refusal, where each of its rows would pass
 * for a broken puzzle. */
#include "read/record/cells.h"
#include "read/record/reading.h"

#define BETWEEN " \t,;|"

typedef struct {
    size_t cells;
    size_t small, large; /* numbers that a puzzle of so many cells could have, and the others */
} Tally;

/* No cells if the line is anything but numbers and blanks. An empty field is a blank. */
static Tally tally_row(Span line, size_t width) {
    Tally tally = {0};
    size_t delimiters = 0;
    for (size_t k = 0; k < line.size; ++k)
        delimiters += slp_among(line.at[k], "\t,;");
    for (Span field; (field = slp_take_field(&line, BETWEEN)).size > 0; ++tally.cells) {
        Symbol symbol;
        if (!slp_is_one_cell(field, &symbol) || (symbol > SYMBOL_HUGE && !slp_is_blank(symbol)))
            return (Tally){0};
        if (!slp_may_be_blank(symbol))
            ++*((size_t)symbol * symbol > width ? &tally.large : &tally.small);
    }
    tally.cells = delimiters > tally.cells ? delimiters + 1 : tally.cells;
    return tally;
}

/* A line that can be a sound puzzle is taken for one, with no look at the next. Small digits could
 * be a list of broken puzzles, so they make a grid only as a whole square. */
static bool recognises(Reading *reading, Span line) {
    enum {
        ROWS_SEEN = 8
    };
    if (line.size <= SUDOLP_MAX_SIDE || line.size > LONGEST_LINE)
        return false;
    const size_t width = tally_row(line, 0).cells;
    if (width <= SUDOLP_MAX_SIDE)
        return false;
    const Tally first = tally_row(line, width);
    const bool broken =
        width < CLASSIC_CELLS - 1 && (width % 2 != 0 || slp_square_side(width / 2) == 0);
    if (!broken && (first.small > first.large || (slp_square_side(width) != 0 && first.large == 0)))
        return false;
    size_t offset = 0, rows = 0, small = 0, large = 0;
    for (Span next;
         rows < (broken ? width : ROWS_SEEN) && slp_peek_line(&reading->input, &offset, &next);
         ++rows) {
        const Tally tally = tally_row(next, width);
        if (tally.cells != width)
            break;
        small += tally.small;
        large += tally.large;
    }
    return rows == width || (rows >= SUDOLP_MIN_SIDE && large > small);
}

typedef struct {
    size_t width, rows;
} Progress;

/* Rules and empty lines may part its bands. */
static bool read_row(Reading *reading, void *state) {
    Progress *progress = state;
    const uint64_t line = reading->input.line;
    if (reading->starting) {
        *progress = (Progress){tally_row(reading->line, 0).cells, 0};
        slp_refuse_side(slp_find_raw(reading, RAW_PUZZLE, line), line, progress->width);
    } else if (!slp_look_at_line(reading)) {
        return false;
    }
    if (tally_row(reading->line, 0).cells == progress->width)
        ++progress->rows;
    else if (slp_run(reading->line, BETWEEN "-+=") < reading->line.size)
        return false;
    slp_skip_line(&reading->input);
    return progress->rows < progress->width;
}

const Format slp_oversized_grid_format = {
    "a grid above the largest side", "", recognises, read_row, sizeof(Progress), NULL};
