/* The lpsudoku environment of LaTeX's logicpuzzle package. */
#ifndef SUDOLP_READ_FORMATS_LOGICPUZZLE_H
#define SUDOLP_READ_FORMATS_LOGICPUZZLE_H

#include "read/record/raw_puzzle.h"

/* `body` has no comments, and starts at `line`. */
void slp_read_logicpuzzle(RawPuzzle *raw, Span options, Span body, uint64_t line);

#endif
