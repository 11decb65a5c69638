/* The JSON of the editor f-puzzles, which SudokuPad also opens. */
#ifndef SUDOLP_READ_FORMATS_FPUZZLES_H
#define SUDOLP_READ_FORMATS_FPUZZLES_H

#include "read/formats/value_tree.h"

/* What to do about a link that does not state its rules. */
#define FPUZZLES_ADVICE "ask the setter for the long f-puzzles link, or use the text form"

/* Fills in a new raw puzzle, or gives it a fault. An embedded solution may be wrong, so it is never
 * looked at. */
void slp_read_fpuzzles(RawPuzzle *raw, Value *object);

#endif
