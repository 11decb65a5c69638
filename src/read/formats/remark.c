/* Any line that no other format takes: a title, a comment, a rule between grids, or prose. */
#include "read/record/reading.h"
#include "read/record/remarks.h"
#include "read/text/fold.h"

static bool recognises(Reading *reading, Span line) {
    (void)reading;
    (void)line;
    return true;
}

static bool has_word(Span line) {
    for (size_t k = 0; k < line.size; ++k)
        if (slp_is_alpha(line.at[k]) || slp_is_digit(line.at[k]) || line.at[k] > '~')
            return true;
    return false;
}

static bool read_line(Reading *reading, void *state) {
    Input *input = &reading->input;
    const Span line = slp_trim(reading->line, " \t\"");
    RawPuzzle *raw = slp_find_raw(reading, RAW_REMARK, input->line);
    size_t offset = 0;
    Span unfolded;
    (void)state;
    (void)slp_peek_line(input, &offset, &unfolded);
    raw->in_comment = slp_among(slp_peek(line, 0), "#%/");
    if (unfolded.size > LONGEST_LINE) {
        raw->kind = RAW_PUZZLE;
        slp_fault(raw, input->line, LINE_TOO_LONG);
    } else if (has_word(line)) {
        /* A note quotes the line, and folding has lost its foreign letters. */
        const Span words = memchr(line.at, FOREIGN, line.size) != NULL ? unfolded : line;
        slp_set_id(raw, slp_trim(unfolded, " \t,;:\"=-*_"));
        (raw->in_comment ? slp_note_rule_words : slp_note_skipped)(raw, words, input->line);
    }
    slp_skip_line(input);
    return false;
}

const Format slp_remark_format = {"a title or comment", "", recognises, read_line, 0, NULL};
