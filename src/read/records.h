/* Reading, stage 5: items to drafts. A line that holds a puzzle makes one, and so do enough rows.
 */
#ifndef SUDOLP_READ_RECORDS_H
#define SUDOLP_READ_RECORDS_H

#include "read/draft.h"
#include "read/items.h"

/* All zero, but for the source of `items`, is the start of an input. */
typedef struct {
    Items items;
    Stated stated;
    Item item;     /* the last one read */
    Cells line;    /* its text, scanned */
    bool held;     /* that text is still to be used */
    bool labelled; /* the last puzzle on one line had its regions on the next */
    bool listed;   /* the last draft was a puzzle on one line */

    Rows rows;
    Role role;      /* of the rows */
    size_t singles; /* leading rows that turned out to be a small puzzle each */
    Row filler;     /* the last filler before the first row */
    size_t fillers; /* how many like it came together */
} Records;

/* False at the end of the input, or after an error in `records->items.lines`. */
bool slp_next_draft(Records *records, Draft *draft);

/* After a grid, skips to the next one. False if anything but titles, comments and one empty line
 * comes first; a second empty line is the last that it waits for. Sets `*titled` if one of them
 * names a solution, which may then be on one line. */
bool slp_grid_follows(Records *records, bool *titled);

#endif
