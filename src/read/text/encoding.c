#include "read/text/encoding.h"

enum {
    MOST_NARROW = 3
};

static const char UTF8_MARK[] = "\xEF\xBB\xBF";

size_t slp_decode_character(Span text, uint32_t *code) {
    const unsigned char lead = (unsigned char)text.at[0];
    const size_t length = lead > 0xF4    ? 1
                          : lead >= 0xF0 ? 4
                          : lead >= 0xE0 ? 3
                                         : 1 + (lead >= 0xC2);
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

size_t slp_encode_character(uint32_t code, char bytes[LONGEST_CHARACTER]) {
    if (code > 0x10FFFF || slp_is_high_surrogate(code) || slp_is_low_surrogate(code))
        code = 0xFFFD;
    const size_t length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t k = length; k-- > 1; code >>= 6)
        bytes[k] = (char)(0x80 | (code & 0x3F));
    bytes[0] = (char)(length == 1 ? code : (0xFF00U >> length & 0xFF) | code);
    return length;
}

static void drop_raw(Decoder *decoder, size_t count) {
    decoder->size -= count;
    memmove(decoder->raw, decoder->raw + count, decoder->size);
}

/* Without a byte-order mark, the zero half of the first character gives UTF-16 away. The encoding
 * stays unknown while more bytes could settle it. */
static void detect(Decoder *decoder, bool ended) {
    const char *raw = decoder->raw;
    const size_t size = decoder->size;
    if (!ended && (size < 2 || (size == 2 && memcmp(raw, UTF8_MARK, 2) == 0)))
        return;
    const bool little = size >= 2 && memcmp(raw, "\xFF\xFE", 2) == 0;
    const bool big = size >= 2 && memcmp(raw, "\xFE\xFF", 2) == 0;
    decoder->encoding = ENCODING_BYTES;
    if (little || big || (size >= 2 && (raw[0] == 0) != (raw[1] == 0)))
        decoder->encoding = big || raw[0] == 0 ? ENCODING_UTF16_BIG : ENCODING_UTF16_LITTLE;
    drop_raw(decoder, little || big ? 2 : size >= 3 && memcmp(raw, UTF8_MARK, 3) == 0 ? 3 : 0);
}

static uint32_t unit_at(const Decoder *decoder, size_t place) {
    const size_t high = decoder->encoding == ENCODING_UTF16_LITTLE;
    const unsigned char *raw = (const unsigned char *)decoder->raw + place;
    return (uint32_t)raw[high] << 8 | raw[1 - high];
}

static bool is_cell_byte(uint32_t byte) {
    return byte == '.' || (byte >= '0' && byte <= '9');
}

/* Half a unit, or half a pair, waits for the next read. Cells that were appended to the file as
 * single bytes would pass for a Chinese title, so they become NUL, which is refused. */
static size_t from_utf16(Decoder *decoder, char *bytes) {
    size_t count = 0, k = 0;
    for (; k + 1 < decoder->size; k += 2) {
        uint32_t code = unit_at(decoder, k);
        if (slp_is_high_surrogate(code) && k + 3 >= decoder->size)
            break;
        if (slp_is_high_surrogate(code) && slp_is_low_surrogate(unit_at(decoder, k + 2))) {
            k += 2;
            code = slp_join_surrogates(code, unit_at(decoder, k));
        }
        decoder->narrow =
            is_cell_byte(code >> 8) && is_cell_byte(code & 0xFF) ? decoder->narrow + 1 : 0;
        count += slp_encode_character(decoder->narrow > MOST_NARROW ? 0 : code, bytes + count);
    }
    drop_raw(decoder, k);
    return count;
}

bool slp_read_text(Decoder *decoder, char *bytes, size_t *count) {
    for (bool ended = false; !ended;) {
        if (decoder->encoding == ENCODING_BYTES)
            return decoder->read(decoder->context, bytes, READ_SIZE, count) && *count <= READ_SIZE;
        const size_t room = sizeof decoder->raw - decoder->size;
        if (!decoder->read(decoder->context, decoder->raw + decoder->size, room, count) ||
            *count > room)
            return false;
        decoder->size += *count;
        ended = *count == 0;
        if (decoder->encoding == ENCODING_UNKNOWN)
            detect(decoder, ended);
        *count = decoder->encoding == ENCODING_BYTES ? decoder->size : 0;
        memcpy(bytes, decoder->raw, *count);
        if (decoder->encoding > ENCODING_BYTES)
            *count = from_utf16(decoder, bytes);
        if (*count > 0)
            break;
    }
    return true;
}
