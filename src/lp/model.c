#include "lp/model.h"

#include <string.h>

void slp_model_add_column(Model *model, double cost, double lower, double upper) {
    PUSH(model->budget, model->columns, ((Column){cost, lower, upper}));
}

void slp_model_add_term(Model *model, size_t column, double value) {
    PUSH(model->budget, model->terms, ((Term){(Index)column, value}));
}

void slp_model_end_row(Model *model, double lower, double upper) {
    const Index first = model->rows.size > 0 ? model->rows.at[model->rows.size - 1].end : 0;
    PUSH(model->budget, model->rows, ((Row){first, (Index)model->terms.size, lower, upper}));
}

void slp_model_add_terms(Model *model, const Model *source, size_t row, double factor) {
    for (size_t k = source->rows.at[row].first; k < source->rows.at[row].end; ++k)
        slp_model_add_term(model, source->terms.at[k].column, factor * source->terms.at[k].value);
}

void slp_model_clear(Model *model) {
    model->columns.size = model->rows.size = model->terms.size = 0;
}

void slp_model_free(Model *model) {
    RELEASE(model->budget, model->columns);
    RELEASE(model->budget, model->rows);
    RELEASE(model->budget, model->terms);
}

Model slp_model_corner(const Model *model, size_t rows, size_t columns) {
    Model corner = *model;
    corner.rows.size = rows;
    corner.columns.size = columns;
    corner.terms.size = rows > 0 ? model->rows.at[rows - 1].end : 0;
    return corner;
}

double slp_row_activity(const Model *model, size_t row, const double *point) {
    double activity = 0;
    for (size_t k = model->rows.at[row].first; k < model->rows.at[row].end; ++k)
        activity += model->terms.at[k].value * point[model->terms.at[k].column];
    return activity;
}

void slp_combine_rows(const Model *model, const double *multipliers, double *combined) {
    memset(combined, 0, model->columns.size * sizeof *combined);
    for (size_t i = 0; i < model->rows.size; ++i)
        for (size_t k = model->rows.at[i].first; k < model->rows.at[i].end; ++k)
            combined[model->terms.at[k].column] += multipliers[i] * model->terms.at[k].value;
}

/* A counting sort. start[j + 1] is column j's write position, and so ends up as its end. The
 * terms are one loop, since the end of a loop for each row would be mispredicted. */
bool slp_model_transpose(const Model *model, Arena *arena, Incidence *incidence) {
    Index *start = TAKE_ZEROED(arena, Index, model->columns.size + 2);
    Index *row = TAKE(arena, Index, model->terms.size);
    const Mark scratch = arena->top;
    Index *rows_ended = TAKE_ZEROED(arena, Index, model->terms.size + 1);
    if (slp_failed(arena->budget))
        return false;
    for (size_t k = 0; k < model->terms.size; ++k)
        ++start[model->terms.at[k].column + 2];
    for (size_t j = 0; j < model->columns.size; ++j)
        start[j + 2] += start[j + 1];
    for (size_t i = 0; i < model->rows.size; ++i)
        ++rows_ended[model->rows.at[i].end];
    Index i = 0;
    for (size_t k = 0; k < model->terms.size; ++k)
        row[start[model->terms.at[k].column + 1]++] = i += rows_ended[k];
    slp_rewind(arena, scratch);
    *incidence = (Incidence){start, row};
    return true;
}
