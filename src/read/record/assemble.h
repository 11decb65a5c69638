/* Puts together what plain text spreads over several pieces: a title and statements, the puzzle,
 * then its regions and its solution. Nothing that is found gets lost: what belongs to no puzzle
 * makes a broken record. */
#ifndef SUDOLP_READ_RECORD_ASSEMBLE_H
#define SUDOLP_READ_RECORD_ASSEMBLE_H

#include "read/record/reading.h"

/* Takes the next thing that a format has found. Whole puzzles go to `reading->assembly.ready`. */
void slp_assemble(Reading *reading, RawPuzzle *raw);

/* Whether a puzzle is held that must not wait for more input. */
bool slp_answer_is_due(const Reading *reading);

/* Makes the puzzle that is held ready. */
void slp_close_puzzle(Reading *reading);

/* At the end of the input. True if anything is ready. */
bool slp_end_assembly(Reading *reading);

/* Whether a grid has most clues of a puzzle; or with `exactly`, all of them. */
bool slp_keeps_clues(const RawPuzzle *grid, const RawPuzzle *puzzle, bool exactly);

/* Whether a grid is full and keeps most clues of a puzzle that is not. One with a few slips is a
 * wrong solution, which `check` must get to see. With `exactly`, it keeps them all. */
bool slp_answers(const RawPuzzle *grid, const RawPuzzle *puzzle, bool exactly);

#endif
