/* Reading, stage 6: joins a named puzzle with the solution, pencil marks and variant that are named
 * beside it, and any puzzle with the statements before it and its sequel. */
#ifndef SUDOLP_READ_GROUPS_H
#define SUDOLP_READ_GROUPS_H

#include "read/records.h"
#include "read/scopes.h"

enum {
    PART_PUZZLE,
    PART_SOLUTION,
    PART_MARKS,
    PART_STATUS,
    PARTS
};

/* All zero, but for the source of `records`, is the start of an input. */
typedef struct {
    Records records;
    Draft drafts[PARTS + 2]; /* one for each part, one to read into, and `ahead` */
    Draft *parts[PARTS];     /* NULL where the group has none yet */
    size_t puzzles;          /* in the group; solutions belong to it only if there is one */
    Draft *ahead;            /* read in a search for a sequel, and still to be dealt with */
    Scopes named;
    uint64_t missed; /* the line of a variant that has missed a puzzle, until that is reported */
    Form stated;     /* what the last statements of plain text said */
    bool applied;    /* they have had a puzzle */
    bool seen;       /* some puzzle has been given */
} Groups;

/* The next puzzle, which lasts until the next call. NULL at the end, or after an error. */
Draft *slp_next_puzzle(Groups *groups);

#endif
