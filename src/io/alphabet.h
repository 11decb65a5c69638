/* Reading, stage 4: cells as written to digits. */
#ifndef SUDOLP_IO_ALPHABET_H
#define SUDOLP_IO_ALPHABET_H

#include "io/cells.h"

/* Sets the symbols of a freshly reset puzzle to the alphabet that `count` cells are written in. */
void slp_infer_alphabet(sudolp_puzzle *puzzle, const Symbol *cells, size_t count);

/* Turns cells into a grid. False, with a message, if one is not in the puzzle's alphabet. */
bool slp_decode_grid(const sudolp_puzzle *puzzle, const Symbol *cells, uint8_t *grid,
                     char message[MESSAGE_SIZE]);

#endif
