/* The JSON that a link carries, packed by lz-string, as a tree of values. */
#ifndef SUDOLP_READ_FORMATS_PACKED_JSON_H
#define SUDOLP_READ_FORMATS_PACKED_JSON_H

#include "read/formats/value_tree.h"

/* Fills in a raw puzzle from an editor's object, or gives it a fault. */
typedef void ObjectReader(RawPuzzle *raw, Value *object);

/* Unpacks a payload, which may be percent-encoded, to at most LONGEST_LINE bytes, and hands its
 * object to `read`; every value has the line of `raw`. Anything else is a fault of `raw`, and gives
 * false. */
bool slp_read_packed_json(RawPuzzle *raw, Span payload, ObjectReader *read);

#endif
