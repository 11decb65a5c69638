/* What is not text is refused: a whole file by its kind, and a damaged line by itself. */
#include "read/record/reading.h"

static const struct {
    const char *signature, *cause;
} KINDS[] = {
    {"PK\x03\x04", "a zip archive, such as an .xlsx, .ods or .docx file; save it as CSV or text"},
    {"\xD0\xCF\x11\xE0", "an .xls or .doc file; save it as CSV or text"},
    {"%PDF-", "a PDF file; pictures are not read, so type the grid in"},
    {"\x89PNG", "a PNG picture; pictures are not read, so type the grid in"},
    {"\xFF\xD8\xFF", "a JPEG picture; pictures are not read, so type the grid in"},
    {"\x1F\x8B", "a gzip file; unpack it first"},
};

static const char *kind_of_file(const Reading *reading) {
    const Span start = slp_at_hand(&reading->input);
    for (size_t k = 0; reading->input.line == 1 && k < LENGTH(KINDS); ++k) {
        const size_t size = strlen(KINDS[k].signature);
        if (start.size >= size && memcmp(start.at, KINDS[k].signature, size) == 0)
            return KINDS[k].cause;
    }
    return NULL;
}

static bool recognises(Reading *reading, Span line) {
    unsigned char control = 0; /* no early exit, so that the loop is vectorised */
    for (size_t k = 0; k < line.size; ++k)
        control |=
            ((unsigned char)line.at[k] < ' ') & (line.at[k] != '\t') & (line.at[k] != '\033');
    return control != 0 || kind_of_file(reading) != NULL;
}

static bool refuse(Reading *reading, void *state) {
    Input *input = &reading->input;
    const char *kind = kind_of_file(reading);
    (void)state;
    slp_fault(slp_find_raw(reading, RAW_PUZZLE, input->line), input->line, "binary data%s%s",
              kind != NULL ? ": " : ", not UTF-8 or UTF-16 text", kind != NULL ? kind : "");
    if (kind != NULL || (input->line <= 2 && slp_count_character(reading->line, '\0') > 0))
        slp_abandon(input);
    slp_skip_line(input);
    return false;
}

const Format slp_binary_format = {"binary data", "", recognises, refuse, 0, NULL};
