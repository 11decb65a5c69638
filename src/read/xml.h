/* XML and HTML to items: the values of attributes, the lines of text, and the rows of tables. */
#ifndef SUDOLP_READ_XML_H
#define SUDOLP_READ_XML_H

#include "read/item.h"

typedef enum {
    XML_TEXT,
    XML_ENTITY,
    XML_NAME, /* of an element */
    XML_TAG,
    XML_VALUE,
    XML_COMMENT
} XmlState;

/* All zero is the start of a document. */
typedef struct {
    XmlState state;
    Token text, name, row;
    Role roles[DEEPEST_NESTING]; /* of the open elements */
    size_t depth;
    Role element, attribute;
    char quote;
    bool closing, childless; /* the tag is an end tag; it has none */
    bool after_child;        /* the last tag ended an element */
    bool in_cell;
    size_t dashes; /* in a row, within a comment */
} Xml;

bool slp_starts_xml(Span line);

/* Takes one character, with '\n' for the end of a line. True if it is used up; if not, it is to be
 * given again. Either way `item`, which starts empty, may have been filled. */
bool slp_xml_step(Xml *xml, Lines *lines, char character, Item *item);

#endif
