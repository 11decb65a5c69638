/* A stated model on its way to a file. The writers rely on what holds for every statement: its
 * numbers are whole, each row is an equation or has one bound, and a column is free, between 0 and
 * 1, or at least 0. */
#ifndef SUDOLP_EXPORT_EXPORT_H
#define SUDOLP_EXPORT_EXPORT_H

#include "base/writer.h"
#include "formulation/lp_names.h"

#include <math.h>

typedef struct {
    const Program *program;
    const Statement *statement;
    const Model *model;  /* the statement's */
    Incidence incidence; /* of the model; only for MPS, which lists it by columns */
    size_t binaries;     /* the first columns, which are marked as binary */
    Name title;          /* "9x9 Sudoku, l1 model" */
} Export;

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

static inline Name slp_row_name(const Export *source, size_t row) {
    return slp_stated_row_name(source->statement, source->program, row);
}

static inline Name slp_column_name(const Export *source, size_t column) {
    return slp_stated_column_name(source->statement, source->program, column);
}

static inline Band slp_band(const Export *source, size_t first) {
    return slp_band_at(source->statement, source->program, first);
}

void slp_write_mps(Writer *writer, const Export *source);
void slp_write_lp(Writer *writer, const Export *source);
void slp_write_mtx(Writer *writer, const Export *source);
void slp_draw_matrix(Writer *writer, const Export *source);

#endif
