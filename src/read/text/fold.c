#include "read/text/fold.h"

/* The first range that holds a character decides. '\0' drops it. */
static const struct {
    uint16_t first, last;
    char ascii;
} LOOKALIKES[] = {
    {0x00A0, 0x00A0, ' '},  {0x00A6, 0x00A6, '|'},  {0x00AD, 0x00AD, '\0'}, {0x00B7, 0x00B7, '.'},
    {0x00D7, 0x00D7, 'x'},  {0x2000, 0x200A, ' '},  {0x200B, 0x200F, '\0'}, {0x2010, 0x2015, '-'},
    {0x2018, 0x201B, '\''}, {0x201C, 0x201F, '"'},  {0x2022, 0x2022, '.'},  {0x202A, 0x202E, '\0'},
    {0x202F, 0x202F, ' '},  {0x2060, 0x2069, '\0'}, {0x2212, 0x2212, '-'},  {0x2219, 0x2219, '.'},
    {0x22C5, 0x22C5, '.'},  {0x2502, 0x2503, '|'},  {0x2506, 0x2507, '|'},  {0x250A, 0x250B, '|'},
    {0x254E, 0x254F, '|'},  {0x2551, 0x2551, '|'},  {0x2500, 0x257F, '+'},  {0x25A0, 0x25A1, '.'},
    {0x3000, 0x3000, ' '},  {0x3001, 0x3001, ','},  {0x3002, 0x3002, '.'},  {0x30FB, 0x30FB, '.'},
    {0xFEFF, 0xFEFF, '\0'}};

static char to_ascii(uint32_t code) {
    if (code >= 0xFF01 && code <= 0xFF5E) /* the full-width forms */
        return (char)(code - 0xFF01 + '!');
    for (size_t k = 0; k < LENGTH(LOOKALIKES); ++k)
        if (code >= LOOKALIKES[k].first && code <= LOOKALIKES[k].last)
            return LOOKALIKES[k].ascii;
    return FOREIGN;
}

static bool is_printable_ascii(Span text) {
    unsigned char other = 0; /* no early exit, so that the loop is vectorised */
    for (size_t k = 0; k < text.size; ++k)
        other |= (unsigned char)(text.at[k] - ' ') > '~' - ' ';
    return other == 0;
}

/* Folding never lengthens a text, so it is done in place. */
Span slp_fold(Budget *budget, Text *folded, Span text) {
    enum {
        ELLIPSIS = 0x2026 /* what a word processor makes of three blanks */
    };
    folded->size = 0;
    slp_append(budget, folded, text);
    Span rest = slp_text(folded);
    if (is_printable_ascii(rest))
        return rest;
    for (folded->size = 0; rest.size > 0;) {
        uint32_t code = 0;
        size_t length = slp_decode_character(rest, &code);
        if (code == '\033' && slp_peek(rest, 1) == '[') {
            length = 3 + slp_run(slp_after(rest, 2), "0123456789;");
        } else if (code == ELLIPSIS) {
            memset(folded->at + folded->size, '.', 3);
            folded->size += 3;
        } else if (code >= 0x80) {
            folded->at[folded->size] = to_ascii(code);
            folded->size += to_ascii(code) != '\0';
        } else if (code != '\x1A' && code != '\f') { /* the end of a file, or of a page */
            folded->at[folded->size++] = (char)code;
        }
        rest = slp_after(rest, length);
    }
    return slp_text(folded);
}
