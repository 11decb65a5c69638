/* A puzzle as one word of a folded line, among ids, ratings and remarks. */
#ifndef SUDOLP_READ_FORMATS_LINE_WORDS_H
#define SUDOLP_READ_FORMATS_LINE_WORDS_H

#include "read/record/census.h"

#define TOO_FEW_CELLS "the line has too few cells for a puzzle; a 9x9 puzzle has 81"
#define UNEQUAL_GRIDS "the puzzle and its solution differ in length"

typedef struct {
    Span text;
    LineCensus census;
} GridWord;

/* A part that the line does not have is empty. */
typedef struct {
    GridWord puzzle, solution;
    Span labels;       /* of regions */
    size_t marks_side; /* not 0 if the puzzle has a place for each digit of each cell */
    const char *fault;
} LineWords;

/* `longest` is the size of the line's longest field. */
LineWords slp_find_puzzle_words(Span line, size_t longest, const Stated *stated);

/* A character such as '#' that stands for every blank of some cells, or '\0'. */
char slp_odd_blank(Span text);

/* Whether a word labels the regions of a jigsaw, and is no puzzle whose odd blanks touch. */
bool slp_are_labels(Span word, size_t side);

/* Whether a word has so many dots among its digits that it must be part of a puzzle. */
bool slp_is_stump(Span word);

#endif
