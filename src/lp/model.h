/* A linear program as it was stated: sparse rows, bounds and costs. */
#ifndef SUDOLP_LP_MODEL_H
#define SUDOLP_LP_MODEL_H

#include "base/memory.h"
#include "base/numbers.h"

/* A row, column or variable where many are stored. Half a size_t keeps the tables in cache. */
typedef uint32_t Index;

typedef struct {
    Index column;
    double value;
} Term;

/* lower <= the sum of terms[first .. end) <= upper */
typedef struct {
    Index first, end;
    double lower, upper;
} Row;

typedef struct {
    double cost, lower, upper;
} Column;

typedef struct {
    Budget *budget;
    VECTOR(Column) columns;
    VECTOR(Row) rows;
    VECTOR(Term) terms;
} Model;

/* The rows that each column appears in: row[start[j] .. start[j + 1]). */
typedef struct {
    Index *start, *row;
} Incidence;

/* These three record a failure in the model's budget. A row is its terms, then its bounds. */
void slp_model_add_column(Model *model, double cost, double lower, double upper);
void slp_model_add_term(Model *model, size_t column, double value);
void slp_model_end_row(Model *model, double lower, double upper);

/* Adds `factor` times the terms of a row of another model to the row under construction. */
void slp_model_add_terms(Model *model, const Model *source, size_t row, double factor);

void slp_model_clear(Model *model);
void slp_model_free(Model *model);

/* The first rows, which must use only the first columns, as a model that shares their memory. */
Model slp_model_corner(const Model *model, size_t rows, size_t columns);

/* Whether a row's terms are all 1, for rows taken in order. `*ones` starts at 0, and keeps how far
 * that is known. So most rows need no loop, whose end would be mispredicted. */
static inline bool slp_has_only_ones(const Model *model, const Row *row, size_t *ones) {
    *ones = slp_max_size(*ones, row->first);
    while (*ones < model->terms.size && model->terms.at[*ones].value == 1)
        ++*ones;
    return *ones >= row->end;
}

double slp_row_activity(const Model *model, size_t row, const double *point);

/* combined = y'A, a value for each column. */
void slp_combine_rows(const Model *model, const double *multipliers, double *combined);

bool slp_model_transpose(const Model *model, Arena *arena, Incidence *incidence);

#endif
