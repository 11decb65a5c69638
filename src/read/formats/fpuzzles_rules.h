/* The rule keys of f-puzzles. The layout and the drawing of a kind of rule say what its entries
 * look like, so a new kind needs only its `link_key`. */
#ifndef SUDOLP_READ_FORMATS_FPUZZLES_RULES_H
#define SUDOLP_READ_FORMATS_FPUZZLES_RULES_H

#include "read/formats/value_tree.h"

/* States the rules of one member of the document, for a puzzle that has its side. An unknown key is
 * a fault. False if an entry has more than was read, such as a circle with no arrow. */
bool slp_read_fpuzzles_rule(RawPuzzle *raw, Value *member);

#endif
