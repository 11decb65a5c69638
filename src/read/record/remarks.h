/* Tells harmless text from text that could change a verdict. */
#ifndef SUDOLP_READ_RECORD_REMARKS_H
#define SUDOLP_READ_RECORD_REMARKS_H

#include "read/record/raw_puzzle.h"

/* Looks over text that is being skipped: a title, a comment, or the words beside a puzzle. It makes
 * a note if the text names a rule or speaks of cells. The text need not be folded. */
void slp_note_rule_words(RawPuzzle *raw, Span text, uint64_t line);

/* The same, and also a note if the text has a run of digits that could be part of a grid. */
void slp_note_skipped(RawPuzzle *raw, Span text, uint64_t line);

/* Whether something in the text looks like r1c2. */
bool slp_has_cell_name(Span text);

/* Whether a note only names rules that the puzzle has. `rules` are as in a RawVariant. */
bool slp_is_moot(const Note *note, const sudolp_puzzle *puzzle, unsigned rules);

#endif
