/* A record before its alphabet is known: the cells of one puzzle, or the reason it has none. */
#ifndef SUDOLP_READ_DRAFT_H
#define SUDOLP_READ_DRAFT_H

#include "read/form.h"
#include "read/item.h"
#include "read/rows.h"

/* Whichever of `message`, `digits` and `cells` comes first and is not empty says what it holds. */
typedef struct {
    uint64_t line;
    Role role;
    bool ends_group; /* and then it holds nothing */
    char message[MESSAGE_SIZE];
    const char *digits; /* a classic item's text */
    size_t side;
    size_t count;    /* of the cells found, also where it is broken */
    bool paired;     /* a second grid follows the first in `cells` */
    bool marked;     /* it has pencil marks */
    bool numbered;   /* `cells` holds digits as numbers, whatever the alphabet */
    bool gridded;    /* it was written in rows */
    bool is_map;     /* it is only the regions in `form`, and broken unless a puzzle takes them */
    Span statements; /* or only these, which do not outlast the next item */
    Form form;
    Symbol cells[2 * MAX_CELLS];
    uint64_t marks[MAX_CELLS];
} Draft;

void slp_clear_draft(Draft *draft);
void slp_draft_fault(Draft *draft, const char *message);
void slp_draft_classic(Draft *draft, const char *digits);
void slp_draft_line(Draft *draft, const Symbol *cells, size_t count, bool paired);
void slp_draft_marks(Draft *draft, Span marks, size_t side);
void slp_draft_empty(Draft *draft, size_t side);

/* Moves `digits`, which do not outlast the next item, into `cells`. */
void slp_draft_keep_digits(Draft *draft);

/* Makes a draft of the first `height` rows, and drops them. */
void slp_draft_grid(Draft *draft, Rows *rows, size_t height);

#endif
