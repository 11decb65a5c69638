/* The lines ahead in the input, as parts of a grid. Each is looked at once, when it is first asked
 * for, and none is used up. */
#ifndef SUDOLP_READ_FORMATS_GRID_LINES_H
#define SUDOLP_READ_FORMATS_GRID_LINES_H

#include "read/formats/grid_row.h"
#include "read/record/reading.h"

enum {
    MOST_GRID_LINES = 8 * SUDOLP_MAX_SIDE
};

typedef enum {
    LINE_END, /* of the input, or of how far a grid can reach */
    LINE_TEXT,
    LINE_EMPTY,
    LINE_COMMENT,
    LINE_RULE,   /* part of a frame */
    LINE_FILLER, /* a row of blanks, or else a rule, a comment or spacing */
    LINE_ROW
} LineKind;

typedef struct {
    LineKind kind;
    size_t start, size, whole; /* in `text`: its part of the grid, and that with the text beside */
    bool legacy;               /* it has several bytes that are no UTF-8 */
    uint32_t stroke;           /* tells one kind of rule from another, as folding does not */
    GridRow row;
} GridLine;

/* All zero is empty. */
typedef struct {
    Reading *reading;
    size_t count;
    size_t offset; /* of the next line in the input */
    size_t edge;   /* the column after the frame, or 0 */
    Text text, folded;
    GridLine at[MOST_GRID_LINES + 1];
} GridLines;

void slp_start_grid_lines(GridLines *lines, Reading *reading);
void slp_release_grid_lines(Budget *budget, GridLines *lines);

/* The line that lies `k` ahead. On a pipe this waits for it. */
const GridLine *slp_grid_line(GridLines *lines, size_t k);

/* These spans last until a further line is asked for. */
static inline Span slp_grid_text(const GridLines *lines, const GridLine *line) {
    return (Span){slp_text(&lines->text).at + line->start, line->size};
}

static inline Span slp_text_beside(const GridLines *lines, const GridLine *line) {
    return (Span){slp_text(&lines->text).at + line->start + line->size, line->whole - line->size};
}

/* A string within one line of its file stays on that line. */
static inline uint64_t slp_grid_line_number(const GridLines *lines, size_t k) {
    return lines->reading->input.line + (lines->reading->input.one_line ? 0 : k);
}

/* Whether all cells are one and the same mark, and not the dot or 0 that only a row would have. */
bool slp_is_filler(const GridRow *row);

#endif
