/* Runs the formats of a table over an input, or over a string or field within one. */
#ifndef SUDOLP_READ_RECORD_DISPATCH_H
#define SUDOLP_READ_RECORD_DISPATCH_H

#include "read/record/reading.h"

/* The next puzzle, sound or broken, which the caller hands over or drops. NULL at the end, or once
 * the source or the budget has failed. Its kind is RAW_PUZZLE, but within a string or field, where
 * regions, statements and remarks that no puzzle took come back as they are. */
RawPuzzle *slp_next_raw(Reading *reading);

/* Starts to read a string or field, not folded, by the same table; slp_next_raw on the result gives
 * its puzzles. The text is copied. It is `one_line` if its line ends were escapes. Opening the next
 * one ends this one. NULL if memory has run out, which slp_next_raw accepts. */
Reading *slp_open_field(Reading *outer, Span text, uint64_t line, bool one_line,
                        Expectation expectation);

/* Frees what a reading holds, but not the reading itself or its pool. */
void slp_release_reading(Reading *reading);

#endif
