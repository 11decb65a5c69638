/* Gives a raw puzzle its meaning: the boxes, the alphabet, the variant, and the notes that hold. */
#ifndef SUDOLP_READ_RECORD_DECODE_H
#define SUDOLP_READ_RECORD_DECODE_H

#include "read/record/alphabet.h"
#include "read/record/raw_puzzle.h"

/* `solution` gets the grid if `raw->solution` is not empty afterwards. SUDOLP_ERROR_INPUT leaves
 * the cause in `raw`. */
sudolp_error slp_decode_puzzle(RawPuzzle *raw, const Stated *stated, sudolp_puzzle *puzzle,
                               uint8_t solution[MAX_CELLS]);

#endif
