/* Tells the lines of a program from other text. */
#ifndef SUDOLP_READ_FORMATS_CODE_LINE_H
#define SUDOLP_READ_FORMATS_CODE_LINE_H

#include "base/span.h"

/* Where a literal starts in a line, or NONE. `name` gets its variable's, which may be empty. */
size_t slp_find_literal(Span line, Span *name);

/* Whether a line sets one cell of a variable, or has R fill a matrix with it by columns. */
bool slp_changes_variable(Span line, Span name);

/* Whether a line is one that only a program starts with, such as an import. */
bool slp_starts_program(Span line);

/* Whether a line within a program is a comment, or code with too few digits to hold a grid. */
bool slp_is_plain_code(Span line);

/* Whether what stands before two literals makes them rows of one grid: `row1 =` and `row2 =`, or
 * `grid.append(` twice. The same text twice is an assignment again if the literal is `named`. */
bool slp_is_next_lead(Span lead, Span next, bool named);

#endif
