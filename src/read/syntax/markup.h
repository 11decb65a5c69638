/* The tokens of XML and HTML. Comments, declarations and processing instructions are passed over.
 */
#ifndef SUDOLP_READ_SYNTAX_MARKUP_H
#define SUDOLP_READ_SYNTAX_MARKUP_H

#include "read/text/input.h"

typedef enum {
    MARKUP_TEXT, /* or a piece of it: a comment or CDATA parts one token from the next */
    MARKUP_START,
    MARKUP_END,
    MARKUP_OTHER,
    MARKUP_BROKEN,
    MARKUP_FINISHED
} MarkupKind;

typedef struct {
    size_t name, value, end; /* places in `text` */
    uint64_t line;
    bool one_line;
} Attribute;

/* The last token. All zero is the start of an XML document. */
typedef struct {
    bool html;
    bool raw; /* the element just started holds text only, up to its end tag */
    uint64_t line;
    Text name; /* of a tag, without its namespace */
    Text text; /* with its references undone; of a tag, the attributes */
    VECTOR(Attribute) attributes;
    bool empty; /* the tag ends in "/>" */
    const char *fault;
} Markup;

MarkupKind slp_next_markup(Markup *markup, Input *input);
void slp_release_markup(Budget *budget, Markup *markup);

/* Whether a line starts with markup, and not with an address such as <https://example.org>. */
bool slp_starts_markup(Span line);

/* The name of the document type, or else of the first element. Nothing is used up. */
Span slp_markup_root(Input *input);

/* The same from `*offset` bytes ahead, which moves past the name. It is empty if there is none. */
Span slp_peek_element(Input *input, size_t *offset);

Span slp_attribute_name(const Markup *markup, size_t index);
Span slp_attribute_value(const Markup *markup, size_t index);

/* The value of the first attribute with one of these names. It is at NULL if there is none. */
Span slp_attribute(const Markup *markup, const char *names);

static inline bool slp_tag_is(const Markup *markup, const char *names) {
    return slp_is_one_of(slp_text(&markup->name), names);
}

#endif
