/* Regions and cages that an app gives by which neighbours belong together. */
#ifndef SUDOLP_READ_FORMATS_AREAS_H
#define SUDOLP_READ_FORMATS_AREAS_H

#include "read/record/raw_puzzle.h"

/* A union-find structure. An area is known by its first cell. */
typedef struct {
    size_t side;
    uint16_t parents[MAX_CELLS];
} Areas;

/* Each cell starts alone. */
void slp_start_areas(Areas *areas, size_t side);
void slp_join_areas(Areas *areas, size_t one, size_t other);

void slp_areas_as_regions(RawPuzzle *raw, Areas *areas);

/* `sums` has each cage's sum at one of its cells, and 0 at the others. */
void slp_areas_as_cages(RawPuzzle *raw, Areas *areas, const uint16_t *sums);

#endif
