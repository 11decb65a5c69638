/* Reading, stage 3: lines to items, by whichever syntax they turn out to have. */
#ifndef SUDOLP_READ_ITEMS_H
#define SUDOLP_READ_ITEMS_H

#include "read/form.h"
#include "read/nested.h"
#include "read/table.h"
#include "read/xml.h"

typedef enum {
    SYNTAX_PLAIN,
    SYNTAX_NESTED,
    SYNTAX_XML
} Syntax;

/* All zero, but for the source of `lines`, is the start of an input. */
typedef struct {
    Lines lines;
    Syntax syntax;
    Span rest;      /* of the line, for brackets or XML */
    bool line_open; /* they have yet to be given its end */
    uint64_t start; /* the line where they began */
    Nested nested;
    Xml xml;
    Table table;
    bool sectioned; /* [Puzzle] has been seen */
    bool skipping;  /* this section is another one */
    bool in_form;   /* statements have been seen, and `clues:` has not */
    FormKey key;    /* of the last of them */
    Span clues;     /* what followed `clues:` on its line, and is still to be given */
} Items;

/* The text lasts until the next call. False at the end, or after an error in `items->lines`. */
bool slp_next_item(Items *items, Item *item);

void slp_items_free(Items *items);

#endif
