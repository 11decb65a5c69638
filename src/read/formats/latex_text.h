/* The commands and groups of LaTeX, taken off the front of a text. */
#ifndef SUDOLP_READ_FORMATS_LATEX_TEXT_H
#define SUDOLP_READ_FORMATS_LATEX_TEXT_H

#include "base/span.h"

/* Takes a group in a pair of brackets, and gives its inside. That is at NULL if there is none. */
Span slp_take_group(Span *text, const char *pair);

/* Takes a backslash and the name after it, and gives the name. */
Span slp_take_command(Span *text);

#endif
