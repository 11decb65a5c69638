/* Tells harmless text from text that could change a verdict. */
#ifndef SUDOLP_READ_RECORD_REMARKS_H
#define SUDOLP_READ_RECORD_REMARKS_H

#include "read/record/raw_puzzle.h"

/* Looks over text that is being skipped: a title, a comment, or the words beside a puzzle. It makes
 * a note if the text names a rule or speaks of cells. The text need not be folded. */
void slp_note_rule_words(RawPuzzle *raw, Span text, uint64_t line);

/* The same, and also a note if the text has a run of digits that could be part of a grid. */
void slp_note_skipped(RawPuzzle *raw, Span text, uint64_t line);

#endif
