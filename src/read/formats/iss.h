/* The text of Interactive Sudoku Solver (ISS): a run of constraints, each `.Name~argument~...`. */
#ifndef SUDOLP_READ_FORMATS_ISS_H
#define SUDOLP_READ_FORMATS_ISS_H

#include "read/record/raw_puzzle.h"

/* The text has no white space but the ends of its lines, of which the first is that of `raw`. */
void slp_read_iss(RawPuzzle *raw, Span text);

#endif
