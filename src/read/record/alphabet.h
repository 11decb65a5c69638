/* Cells as written to digits. */
#ifndef SUDOLP_READ_RECORD_ALPHABET_H
#define SUDOLP_READ_RECORD_ALPHABET_H

#include "read/record/symbols.h"

/* What the caller has stated. All zero is nothing. */
typedef struct {
    size_t side;
    char symbols[SUDOLP_MAX_SIDE + 1]; /* an alphabet that is spelled out */
    char first;                        /* or else the first symbol of a range, or '#' for numbers */
    size_t box_rows, box_columns;
    unsigned rules;
    bool answers; /* the input is a file of answers */
    bool strict;  /* a note is a fault */
} Stated;

/* The side that is stated, outright or by spelling an alphabet out, or 0. */
static inline size_t slp_stated_side(const Stated *stated) {
    return stated->side != 0 ? stated->side : strlen(stated->symbols);
}

/* Takes an alphabet as sudolp_reader_set_alphabet names it. False if it is not one. */
bool slp_state_alphabet(Stated *stated, const char *name);

/* Sets the symbols of a freshly reset puzzle to the stated alphabet, or else to the one that
 * `count` cells are written in. False, with a message, if none fits. */
bool slp_choose_alphabet(sudolp_puzzle *puzzle, const Stated *stated, const Symbol *cells,
                         size_t count, char message[MESSAGE_SIZE]);

/* Turns cells into a grid. Gives the first that is not in the puzzle's alphabet, with a message, or
 * NONE. */
size_t slp_decode_grid(const sudolp_puzzle *puzzle, const Symbol *cells, uint8_t *grid,
                       char message[MESSAGE_SIZE]);

#endif
