/* The JSON of Sudoku Maker: a flat list of cells, and constraints of numbered types. */
#ifndef SUDOLP_READ_FORMATS_SUDOKU_MAKER_H
#define SUDOLP_READ_FORMATS_SUDOKU_MAKER_H

#include "read/formats/value_tree.h"

/* The object is the puzzle, or the wrapper that has it and the version. */
void slp_read_sudoku_maker(RawPuzzle *raw, Value *object);

#endif
