/* Clues as a list of row, column and digit. */
#ifndef SUDOLP_READ_FORMATS_TRIPLETS_H
#define SUDOLP_READ_FORMATS_TRIPLETS_H

#include "read/record/reading.h"

/* Where each stands among the three. All zero is an order that is not stated. */
typedef struct {
    uint8_t row, column, digit;
} TripletOrder;

/* Takes the order from words such as "row, column, digit". False if they state none. */
bool slp_read_triplet_order(Span text, TripletOrder *order);

/* Makes a raw puzzle of numbers that come in threes. `side` is 0 if it is not stated. */
void slp_set_triplets(RawPuzzle *raw, const Symbols *numbers, TripletOrder order, size_t side);

#endif
