/* The labels of a jigsaw's regions. */
#ifndef SUDOLP_READ_RECORD_REGIONS_H
#define SUDOLP_READ_RECORD_REGIONS_H

#include "read/record/raw_puzzle.h"

/* Whether `count` cells, in rows of `side`, are the labels of a jigsaw, sound or not. */
bool slp_is_region_map(const Symbol *cells, size_t count, size_t side);

/* The same for a word of about side * side characters. */
bool slp_is_region_word(Span word, size_t side);

/* Each adds labels: from folded text, or from cells. */
void slp_read_labels(RawPuzzle *raw, Span text, uint64_t line);
void slp_set_labels(RawPuzzle *raw, const Symbol *cells, size_t count, uint64_t line);

/* Numbers the regions from 0 in the order of their labels. False after a fault. */
bool slp_number_regions(RawPuzzle *raw, size_t side, uint8_t *regions);

#endif
