/* What may follow a puzzle in plain text and belong to it: its regions, and its solution. */
#ifndef SUDOLP_READ_SEQUEL_H
#define SUDOLP_READ_SEQUEL_H

#include "read/records.h"

/* Gives a puzzle the solution, if it can hold one of that side. */
void slp_pair_drafts(Draft *puzzle, const Draft *solution);

/* Reads on after a puzzle in rows. True if `next` then holds a draft that is not part of it. */
bool slp_read_after_grid(Records *records, Draft *puzzle, Draft *next);

/* Takes the next line as the regions of a puzzle on one line, if it is at hand and is such. */
void slp_read_after_line(Records *records, Draft *puzzle);

#endif
