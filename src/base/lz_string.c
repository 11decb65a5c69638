#include "base/lz_string.h"

static const char ALPHABET[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/* The codes below FIRST_SLOT name no string of the table. */
enum {
    CODE_BYTE,
    CODE_UNIT,
    CODE_END,
    FIRST_SLOT,
    CHARACTER_BITS = 6
};

/* A code has as many bits as it takes to write the size of the table. */
static unsigned code_width(size_t table_size) {
    unsigned width = 0;
    while (table_size >> width != 0)
        ++width;
    return width;
}

/* ---- Unpacking ---- */

/* Every string of the table has been output already, so it is a stretch of the output. */
typedef struct {
    size_t first, size;
} Piece;

typedef struct {
    Span rest;
    unsigned bits, bit_count; /* left of the last character */
    LzResult result;
    VECTOR(Piece) table; /* from FIRST_SLOT on */
    VECTOR(uint16_t) units;
} Unpacker;

static void take_character(Unpacker *unpacker) {
    const char next = slp_peek(unpacker->rest, 0);
    const int plain = next == '-' ? '/' : next == ' ' ? '+' : next;
    const char *place = memchr(ALPHABET, plain, sizeof ALPHABET - 1);
    if (place == NULL && unpacker->result == LZ_OK)
        unpacker->result = unpacker->rest.size == 0 || next == '=' ? LZ_CUT_SHORT : LZ_DAMAGED;
    unpacker->rest = slp_after(unpacker->rest, 1);
    unpacker->bits = place != NULL ? (unsigned)(place - ALPHABET) : 0;
    unpacker->bit_count = CHARACTER_BITS;
}

/* A character gives its highest bit first, and a number takes its lowest first. */
static size_t take_number(Unpacker *unpacker, unsigned width) {
    size_t number = 0;
    for (unsigned k = 0; k < width; ++k) {
        if (unpacker->bit_count == 0)
            take_character(unpacker);
        number |= (size_t)((unpacker->bits >> --unpacker->bit_count) & 1) << k;
    }
    return number;
}

static LzResult unpack_units(Budget *budget, Unpacker *unpacker, size_t limit) {
    for (Piece last = {0, 0};;) {
        const size_t size = FIRST_SLOT + unpacker->table.size, end = unpacker->units.size;
        const size_t code = take_number(unpacker, code_width(size));
        const size_t unit = code < CODE_END ? take_number(unpacker, code == CODE_BYTE ? 8 : 16) : 0;
        if (unpacker->result != LZ_OK || code == CODE_END)
            return unpacker->result;
        if (code > size || (code == size && last.size == 0))
            return LZ_DAMAGED;
        const Piece longer = {last.first, last.size + 1};
        const Piece piece = code < CODE_END ? (Piece){end, 1}
                            : code < size   ? unpacker->table.at[code - FIRST_SLOT]
                                            : longer;
        if (piece.size > limit - end || !RESERVE(budget, unpacker->units, end + piece.size))
            return LZ_TOO_LONG;
        unpacker->units.at[end] = (uint16_t)unit;
        for (size_t k = 0; k < piece.size; ++k) /* in order: `longer` ends in its own first unit */
            unpacker->units.at[unpacker->units.size++] = unpacker->units.at[piece.first + k];
        if (code < CODE_END)
            PUSH(budget, unpacker->table, piece);
        if (last.size > 0)
            PUSH(budget, unpacker->table, longer);
        if (slp_failed(budget))
            return LZ_TOO_LONG;
        last = (Piece){end, piece.size};
    }
}

/* Half of a surrogate pair becomes the replacement character. */
static void put_utf8(Writer *writer, const uint16_t *units, size_t count) {
    for (size_t k = 0; k < count; ++k) {
        uint32_t point = units[k];
        if (point >> 10 == 0xD800 >> 10 && k + 1 < count && units[k + 1] >> 10 == 0xDC00 >> 10)
            point = 0x10000 + ((point & 0x3FF) << 10) + (units[++k] & 0x3FFU);
        else if (point >> 11 == 0xD800 >> 11)
            point = 0xFFFD;
        unsigned more = (unsigned)((point >= 0x80) + (point >= 0x800) + (point >= 0x10000));
        slp_put_char(writer, (char)(more == 0 ? point : 0xFF80U >> more | point >> 6 * more));
        while (more-- > 0)
            slp_put_char(writer, (char)(0x80 | (point >> 6 * more & 0x3F)));
    }
}

LzResult slp_lz_unpack(Budget *budget, Span packed, size_t limit, Writer *writer) {
    Unpacker unpacker = {.rest = packed};
    const LzResult result = unpack_units(budget, &unpacker, limit);
    if (result == LZ_OK)
        put_utf8(writer, unpacker.units.at, unpacker.units.size);
    RELEASE(budget, unpacker.table);
    RELEASE(budget, unpacker.units);
    return result;
}

/* ---- Packing ---- */

/* The table is a trie. A link of 0 is none, and slot 0 is its root. */
typedef struct {
    size_t child, sibling;
    char last;
} Node;

typedef struct {
    Writer *writer;
    unsigned bits, bit_count; /* of the next character */
    size_t written;
    VECTOR(Node) table;
} Packer;

static void put_number(Packer *packer, size_t number, unsigned width) {
    for (unsigned k = 0; k < width; ++k) {
        packer->bits = packer->bits << 1 | (unsigned)(number >> k & 1);
        if (++packer->bit_count == CHARACTER_BITS) {
            slp_put_char(packer->writer, ALPHABET[packer->bits]);
            packer->bits = packer->bit_count = 0;
            ++packer->written;
        }
    }
}

static size_t find_child(const Packer *packer, size_t parent, char last) {
    size_t child = packer->table.at[parent].child;
    while (child != 0 && packer->table.at[child].last != last)
        child = packer->table.at[child].sibling;
    return child;
}

/* The table has room for it. */
static size_t add_child(Packer *packer, size_t parent, char last) {
    Node *nodes = packer->table.at;
    nodes[packer->table.size] = (Node){0, nodes[parent].child, last};
    nodes[parent].child = packer->table.size++;
    return nodes[parent].child;
}

/* Each step fills the table just as the unpacker will on reading its code. */
void slp_lz_pack(Budget *budget, Span text, Writer *writer) {
    Packer packer = {.writer = writer};
    for (size_t k = 0; k < FIRST_SLOT; ++k)
        PUSH(budget, packer.table, ((Node){0, 0, '\0'}));
    for (size_t at = 0, last = 0; at < text.size && !slp_failed(budget) &&
                                  RESERVE(budget, packer.table, packer.table.size + 2);) {
        const unsigned width = code_width(packer.table.size);
        const char first = text.at[at++];
        const size_t known = find_child(&packer, 0, first);
        size_t slot = known != 0 ? known : add_child(&packer, 0, first);
        if (last != 0)
            (void)add_child(&packer, last, first);
        while (known != 0 && at < text.size && find_child(&packer, slot, text.at[at]) != 0)
            slot = find_child(&packer, slot, text.at[at++]);
        put_number(&packer, known != 0 ? slot : CODE_BYTE, width);
        if (known == 0)
            put_number(&packer, (unsigned char)first, 8);
        last = slot;
    }
    put_number(&packer, CODE_END, code_width(packer.table.size));
    put_number(&packer, 0, CHARACTER_BITS - packer.bit_count);
    for (; packer.written % 4 != 0; ++packer.written)
        slp_put_char(writer, '=');
    RELEASE(budget, packer.table);
}
