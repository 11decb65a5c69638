/* Grids whose cells are objects, such as {"row": 1, "col": 3, "value": 4}, or lists of candidates.
 * Each function takes a list of such cells, or a list of rows of them. */
#ifndef SUDOLP_READ_FORMATS_VALUE_CELLS_H
#define SUDOLP_READ_FORMATS_VALUE_CELLS_H

#include "read/formats/value_tree.h"

bool slp_is_cell_object(Value *value);

/* `side` is the one that the caller states, or 0. */
void slp_read_cell_objects(RawPuzzle *raw, Value *list, size_t side);

/* Each cell is a list or a string of its digits. One with none is free. */
void slp_read_cell_marks(RawPuzzle *raw, Value *list);

#endif
