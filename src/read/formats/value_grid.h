/* Reads a value that is one text or one grid, whatever its name. */
#ifndef SUDOLP_READ_FORMATS_VALUE_GRID_H
#define SUDOLP_READ_FORMATS_VALUE_GRID_H

#include "read/formats/value_tree.h"
#include "read/record/matrix.h"
#include "read/record/reading.h"

/* Memory that is reused from value to value. All zero, but for `reading`, is ready. */
typedef struct {
    Reading *reading;
    Matrix matrix;
    Text text;
    size_t side; /* that an object around the value states, or 0 */
} Workspace;

typedef enum {
    SHAPE_SINGLE,     /* a text, or what a format has made by itself */
    SHAPE_CELLS,      /* [0, 0, 4, 0, 1, ...] */
    SHAPE_ROWS,       /* [[0, 0, 4, 0], ...] */
    SHAPE_LINES,      /* ["..4.", "1...", ...] */
    SHAPE_OBJECTS,    /* an object for each cell */
    SHAPE_MARKS,      /* a list of candidates for each cell */
    SHAPE_COLLECTION, /* a list of further values, each to be read by itself */
    SHAPE_RECORD      /* an object, whose names say what its members are */
} Shape;

/* `kind` is that of the name that the value stands under. */
Shape slp_value_shape(const Workspace *workspace, Value *value, NameKind kind);

/* Adds to a queue what a value of any shape but the last two holds, as slp_next_raw gives it. */
void slp_read_grids(Workspace *workspace, Value *value, Shape shape, Expectation expectation,
                    RawQueue *grids);

#endif
