/* Pictures and office files in XML are refused by name: their digits are placed by coordinates. One
 * that has a whole puzzle as a single text near its start is left to be read as any XML. */
#include "read/record/reading.h"
#include "read/syntax/markup.h"

enum {
    SEARCHED_BYTES = 1 << 16
};

static const struct {
    const char *roots, *cause;
} KINDS[] = {
    {"svg", "an SVG picture; pictures are not read, so type the grid in"},
    {"workbook ss:workbook", "an XML spreadsheet of Excel; save it as CSV"},
    {"office:document", "an OpenDocument file in XML; save it as CSV or text"},
};

static const char *find_cause(Input *input) {
    const Span root = slp_markup_root(input);
    for (size_t k = 0; k < LENGTH(KINDS); ++k)
        if (slp_is_one_of(root, KINDS[k].roots))
            return KINDS[k].cause;
    return NULL;
}

static bool has_whole_puzzle(Input *input) {
    const Span text = slp_ahead(input, SEARCHED_BYTES);
    size_t run = 0;
    for (size_t k = 0; k < slp_min_size(text.size, SEARCHED_BYTES) && run < CLASSIC_CELLS; ++k)
        run = slp_among(text.at[k], DIGITS ".") ? run + 1 : 0;
    return run == CLASSIC_CELLS;
}

static bool recognises(Reading *reading, Span line) {
    return slp_starts_markup(line) && find_cause(&reading->input) != NULL &&
           !has_whole_puzzle(&reading->input);
}

static bool refuse(Reading *reading, void *state) {
    const uint64_t line = reading->input.line;
    const char *cause = find_cause(&reading->input);
    (void)state;
    slp_fault(slp_find_raw(reading, RAW_PUZZLE, line), line, "%s", cause != NULL ? cause : "");
    slp_abandon(&reading->input);
    return false;
}

const Format slp_unread_markup_format = {"XML that is not read", "", recognises, refuse, 0, NULL};
