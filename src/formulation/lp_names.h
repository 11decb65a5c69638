/* Names for rows and columns, such as box3_7 and x_r1c2_4. They are made of letters, digits and
 * underscores, which every solver's reader accepts. Digits are numbers, whatever the alphabet. */
#ifndef SUDOLP_FORMULATION_LP_NAMES_H
#define SUDOLP_FORMULATION_LP_NAMES_H

#include "formulation/l1_model.h"

/* A row is numbered as in `program`, and a column as in the whole program. */
Name slp_program_row_name(const Program *program, size_t row);
Name slp_program_column_name(const Program *program, size_t column);

/* For a statement of the program or, if `statement` is NULL, for the program's core. */
Name slp_stated_row_name(const Statement *statement, const Program *program, size_t row);
Name slp_stated_column_name(const Statement *statement, const Program *program, size_t column);

/* "l1", "box", "residual" or "free". */
const char *slp_model_name(sudolp_model model);

/* A run of the statement's rows that have one purpose. */
typedef struct {
    size_t first, end;
    const char *title; /* "Each digit once in a box" */
} Band;

/* The band that starts at a row. */
Band slp_band_at(const Statement *statement, const Program *program, size_t first);

#endif
