/* Markup, JSON, a program or quoted fields, typed wholly in full-width characters. Other syntax is
 * parsed before it is folded, since a full-width quote within an ASCII string is no quote. */
#include "read/formats/code_line.h"
#include "read/record/dispatch.h"
#include "read/text/fold.h"

typedef struct {
    Text line, text;
} FullWidth;

/* False if the next line has a visible ASCII character, or there is none. */
static bool peek_wide_line(Input *input, Span *line) {
    size_t offset = 0;
    if (!slp_peek_line(input, &offset, line))
        return false;
    for (size_t k = 0; k < line->size; ++k)
        if (line->at[k] > ' ' && line->at[k] <= '~')
            return false;
    return true;
}

static bool recognises(Reading *reading, Span line) {
    Span written, name;
    return peek_wide_line(&reading->input, &written) &&
           (slp_among(slp_peek(slp_trim(line, " \t"), 0), "<[{\"") ||
            slp_find_literal(line, &name) != NONE);
}

static bool read_document(Reading *reading, void *state) {
    FullWidth *wide = state;
    const uint64_t first = reading->input.line;
    wide->text.size = 0;
    for (Span line; peek_wide_line(&reading->input, &line); slp_skip_line(&reading->input)) {
        const bool cut = line.size > LONGEST_LINE; /* left long, so that it is refused */
        slp_append(reading->budget, &wide->text,
                   cut ? line : slp_fold(reading->budget, &wide->line, line));
        slp_append(reading->budget, &wide->text, (Span){"\n", 1});
    }
    Reading *inner =
        slp_open_field(reading, slp_text(&wide->text), first, false, reading->expectation);
    for (RawPuzzle *raw; (raw = slp_next_raw(inner)) != NULL;)
        slp_hand_over(reading, raw);
    return false;
}

static void release(Budget *budget, void *state) {
    FullWidth *wide = state;
    RELEASE(budget, wide->line);
    RELEASE(budget, wide->text);
}

const Format slp_full_width_format = {"a full-width document", "",     recognises, read_document,
                                      sizeof(FullWidth),       release};
