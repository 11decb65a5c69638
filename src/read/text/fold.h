/* Typographic characters to the ASCII that they look like. This is for cells and plain lines: a
 * syntax is parsed first, since a curly quote in a JSON string is no quote. */
#ifndef SUDOLP_READ_TEXT_FOLD_H
#define SUDOLP_READ_TEXT_FOLD_H

#include "read/text/input.h"

enum {
    FOREIGN = 0x7F /* stands for every character that looks like nothing in ASCII */
};

/* Replaces `folded` by the text, folded, and gives its span. A terminal's colour codes go. */
Span slp_fold(Budget *budget, Text *folded, Span text);

#endif
