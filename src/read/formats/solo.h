/* The puzzles of Solo, in Simon Tatham's Portable Puzzle Collection. */
#ifndef SUDOLP_READ_FORMATS_SOLO_H
#define SUDOLP_READ_FORMATS_SOLO_H

#include "read/record/raw_puzzle.h"

/* The two halves of a game id, which a colon parts. */
void slp_read_solo(RawPuzzle *raw, Span parameters, Span description);

#endif
