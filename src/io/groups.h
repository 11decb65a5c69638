/* Reading, stage 6: joins a named puzzle with the solution and pencil marks that are named beside
 * it. Drafts with no name pass straight through. */
#ifndef SUDOLP_IO_GROUPS_H
#define SUDOLP_IO_GROUPS_H

#include "io/records.h"

typedef enum {
    PART_PUZZLE,
    PART_SOLUTION,
    PART_MARKS,
    PART_STATUS,
    PARTS
} Part;

/* All zero, but for the source of `records`, is the start of an input. */
typedef struct {
    Records records;
    Draft drafts[PARTS + 1]; /* one for each part, and one to read into */
    Draft *parts[PARTS];     /* NULL where the group has none yet */
    size_t puzzles;          /* in the group; solutions belong to it only if there is one */
    bool variant;
    bool seen; /* some puzzle has been given */
} Groups;

/* The next puzzle, which lasts until the next call. NULL at the end, or after an error. */
Draft *slp_next_puzzle(Groups *groups);

#endif
