#include "read/encoding.h"

/* Without a byte-order mark, the zero half of the first character gives UTF-16 away. */
static Encoding detect(const char *bytes) {
    if (memcmp(bytes, "\xFF\xFE", 2) == 0 || (bytes[0] != 0 && bytes[1] == 0))
        return ENCODING_UTF16_LITTLE;
    if (memcmp(bytes, "\xFE\xFF", 2) == 0 || (bytes[0] == 0 && bytes[1] != 0))
        return ENCODING_UTF16_BIG;
    return ENCODING_BYTES;
}

/* Every unit past ASCII takes three bytes, surrogates too: only slp_fold reads them. */
static size_t from_utf16(Decoder *decoder, char *bytes) {
    const size_t high = decoder->encoding == ENCODING_UTF16_LITTLE;
    const unsigned char *raw = (const unsigned char *)decoder->raw;
    size_t count = 0, k = 0;
    for (; k + 1 < decoder->size; k += 2) {
        const unsigned unit = (unsigned)raw[k + high] << 8 | raw[k + 1 - high];
        if (unit >= 0x80) {
            bytes[count++] = (char)(0xE0 | unit >> 12);
            bytes[count++] = (char)(0x80 | (unit >> 6 & 0x3F));
        }
        bytes[count++] = (char)(unit < 0x80 ? unit : 0x80 | (unit & 0x3F));
    }
    decoder->size -= k;
    memmove(decoder->raw, decoder->raw + k, decoder->size);
    return count;
}

bool slp_read_text(Decoder *decoder, char *bytes, size_t *count) {
    if (decoder->encoding == ENCODING_BYTES)
        return decoder->read(decoder->context, bytes, READ_SIZE, count) && *count <= READ_SIZE;
    do {
        const size_t room = sizeof decoder->raw - decoder->size;
        if (!decoder->read(decoder->context, decoder->raw + decoder->size, room, count) ||
            *count > room)
            return false;
        decoder->size += *count;
    } while (*count > 0 && decoder->size < 2);
    if (decoder->encoding == ENCODING_UNKNOWN)
        decoder->encoding = decoder->size < 2 ? ENCODING_BYTES : detect(decoder->raw);
    if (decoder->encoding != ENCODING_BYTES) {
        *count = from_utf16(decoder, bytes);
        return true;
    }
    *count = decoder->size;
    memcpy(bytes, decoder->raw, decoder->size);
    return true;
}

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

/* The length of the character at the front. A byte that is not UTF-8 is taken for Latin-1. */
static size_t take_code(Span text, uint32_t *code) {
    const unsigned char lead = (unsigned char)text.at[0];
    const size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC2 ? 2 : 1;
    uint32_t value = lead & (0x7FU >> length);
    *code = lead;
    for (size_t k = 1; k < length; ++k) {
        const unsigned char next = (unsigned char)slp_peek(text, k);
        if ((next & 0xC0) != 0x80)
            return 1;
        value = value << 6 | (next & 0x3FU);
    }
    *code = length > 1 ? value : lead;
    return length;
}

size_t slp_fold(char *text, size_t size) {
    enum {
        ELLIPSIS = 0x2026 /* what a word processor makes of three blanks */
    };
    size_t count = 0;
    for (Span rest = {text, size}; rest.size > 0;) {
        size_t length = 1;
        uint32_t code = 0;
        if (rest.at[0] == '\033' && slp_peek(rest, 1) == '[') {
            length = 3 + slp_run(slp_after(rest, 2), "0123456789;");
        } else if ((unsigned char)rest.at[0] < 0x80) {
            if (!slp_among(rest.at[0], "\x1A\f")) /* the end of a file, or of a page */
                text[count++] = rest.at[0];
        } else {
            length = take_code(rest, &code);
            if (code == ELLIPSIS) {
                memset(text + count, '.', 3);
                count += 3;
            } else if (to_ascii(code) != '\0') {
                text[count++] = to_ascii(code);
            }
        }
        rest = slp_after(rest, length);
    }
    return count;
}
