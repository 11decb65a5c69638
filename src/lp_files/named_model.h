/* A model with the names and comments that a file gives it. The writers need its numbers to be
 * whole, each row to be an equation or have one bound, and each column to be free, between 0 and 1,
 * or at least 0. */
#ifndef SUDOLP_LP_FILES_NAMED_MODEL_H
#define SUDOLP_LP_FILES_NAMED_MODEL_H

#include "lp/model.h"

#include <math.h>

/* A run of rows under one comment. */
typedef struct {
    size_t first, end;
    const char *title;
} RowGroup;

typedef struct {
    const Model *model;
    size_t binaries; /* the first columns, which are marked as binary */
    const char *name, *objective_name;
    const char *title; /* the comment that heads the file */

    /* A name lasts until the next call of the function that gave it. */
    const char *(*row_name)(void *context, size_t row);
    const char *(*column_name)(void *context, size_t column);
    RowGroup (*group_at)(void *context, size_t first_row);
    void *context;
} NamedModel;

typedef enum {
    SENSE_EQUAL,
    SENSE_AT_MOST,
    SENSE_AT_LEAST
} Sense;

static inline Sense slp_sense(const Row *row) {
    if (row->lower == row->upper)
        return SENSE_EQUAL;
    return row->upper < HUGE_VAL ? SENSE_AT_MOST : SENSE_AT_LEAST;
}

static inline long slp_right_side(const Row *row) {
    return (long)(row->upper < HUGE_VAL ? row->upper : row->lower);
}

static inline const char *slp_row_name(const NamedModel *source, size_t row) {
    return source->row_name(source->context, row);
}

static inline const char *slp_column_name(const NamedModel *source, size_t column) {
    return source->column_name(source->context, column);
}

static inline RowGroup slp_row_group_at(const NamedModel *source, size_t first_row) {
    return source->group_at(source->context, first_row);
}

#endif
