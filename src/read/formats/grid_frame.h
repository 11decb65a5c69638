/* What the frame of a grid says about its boxes, and what stands beside it. */
#ifndef SUDOLP_READ_FORMATS_GRID_FRAME_H
#define SUDOLP_READ_FORMATS_GRID_FRAME_H

#include "read/formats/grid_layout.h"

/* Gives a sound puzzle the boxes that its frame shows, or a note if they cannot be used. The puzzle
 * is the last rows and columns of the grid; any before them are labels. */
void slp_read_frame(RawPuzzle *raw, GridLines *lines, const Grid *grid);

/* Notes what may matter in the comments amid a grid and in the text beside it. */
void slp_note_beside(RawPuzzle *raw, GridLines *lines, const Grid *grid);

/* Takes the boxes of a sound grid from the sets of rows and of columns that have a wall before
 * them, without the first. */
void slp_use_walls(RawPuzzle *raw, uint64_t rules, uint64_t bars);

#endif
