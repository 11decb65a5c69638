/* What links and the strings of apps share: each is one word of a line, among ids and remarks. */
#ifndef SUDOLP_READ_FORMATS_APP_LINE_H
#define SUDOLP_READ_FORMATS_APP_LINE_H

#include "read/record/reading.h"
#include "read/syntax/url.h"

#define AROUND_WORD " \t\"'`<>()[]|;"

/* The line up to its comment. It is empty if the line is too long to be read. */
Span slp_uncommented(Span line);

/* "Source: LINK" tells where a grid came from, which may have had more rules there. */
bool slp_is_credit(Span line, const Url *url);

/* Whether plain cells, of a puzzle or a solution, stand before or after a word of the line. */
bool slp_has_cells_beside(const Reading *reading, Span word);

/* Gives a puzzle what stands beside its word in `reading->line`: an id, a solution, notes, or a
 * fault if there are clues. It uses the line up. */
void slp_finish_app_line(Reading *reading, RawPuzzle *raw, Span word);

/* Each makes a note of a part of a link that is skipped, unless that is plainly harmless. */
void slp_note_link_name(RawPuzzle *raw, Span name);
void slp_note_link_parameter(RawPuzzle *raw, Span name, Span value);

#endif
