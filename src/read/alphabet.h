/* Reading, stage 7: cells as written to digits. */
#ifndef SUDOLP_READ_ALPHABET_H
#define SUDOLP_READ_ALPHABET_H

#include "read/cells.h"

/* Takes an alphabet as sudolp_reader_set_alphabet names it. False if it is not one. */
bool slp_state_alphabet(Stated *stated, const char *name);

/* Sets the symbols of a freshly reset puzzle to the stated alphabet, or else to the one that
 * `count` cells are written in. False, with a message, if none fits. */
bool slp_choose_alphabet(sudolp_puzzle *puzzle, const Stated *stated, const Symbol *cells,
                         size_t count, char message[MESSAGE_SIZE]);

/* Turns cells into a grid. False, with a message, if one is not in the puzzle's alphabet. */
bool slp_decode_grid(const sudolp_puzzle *puzzle, const Symbol *cells, uint8_t *grid,
                     char message[MESSAGE_SIZE]);

#endif
