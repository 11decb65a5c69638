/* lz-string, the packing of puzzles in links: LZW on UTF-16 units, six bits to a character. */
#ifndef SUDOLP_BASE_LZ_STRING_H
#define SUDOLP_BASE_LZ_STRING_H

#include "base/span.h"
#include "base/writer.h"

typedef enum {
    LZ_OK,
    LZ_CUT_SHORT,
    LZ_DAMAGED,
    LZ_TOO_LONG /* or the budget has failed */
} LzResult;

/* Writes the text as UTF-8, if it is sound and has at most `limit` units. It takes both alphabets:
 * '-' is '/', and a space is '+'. What follows the end mark is not looked at. */
LzResult slp_lz_unpack(Budget *budget, Span packed, size_t limit, Writer *writer);

/* Packs ASCII text in the alphabet of base64. A lack of memory sticks to the budget. */
void slp_lz_pack(Budget *budget, Span text, Writer *writer);

#endif
