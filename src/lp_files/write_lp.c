/* Sums are folded, as some readers limit the length of a line. */
#include "lp_files/write_lp.h"

#include <stdlib.h>

enum {
    TERMS_ON_A_LINE = 5
};

/* `position` counts the terms before this one in its sum. */
static void put_term(Writer *writer, const NamedModel *source, size_t position, size_t column,
                     double value) {
    if (position > 0 && position % TERMS_ON_A_LINE == 0)
        slp_put(writer, "\n   ");
    if (position > 0 || value < 0)
        slp_put(writer, value < 0 ? " -" : " +");
    if (fabs(value) != 1)
        slp_print(writer, " %ld", labs((long)value));
    slp_print(writer, " %s", slp_column_name(source, column));
}

static void put_objective(Writer *writer, const NamedModel *source) {
    slp_print(writer, "Minimize\n %s:", source->objective_name);
    for (size_t j = 0, position = 0; j < source->model->columns.size && !writer->failed; ++j)
        if (source->model->columns.at[j].cost != 0)
            put_term(writer, source, position++, j, source->model->columns.at[j].cost);
    slp_put_char(writer, '\n');
}

static void put_row(Writer *writer, const NamedModel *source, size_t index) {
    static const char *const signs[] = {
        [SENSE_EQUAL] = "=", [SENSE_AT_MOST] = "<=", [SENSE_AT_LEAST] = ">="};
    const Row *row = &source->model->rows.at[index];
    const Term *terms = source->model->terms.at;
    slp_print(writer, " %s:", slp_row_name(source, index));
    for (size_t k = row->first; k < row->end; ++k)
        put_term(writer, source, k - row->first, terms[k].column, terms[k].value);
    slp_print(writer, " %s %ld\n", signs[slp_sense(row)], slp_right_side(row));
}

static void put_rows(Writer *writer, const NamedModel *source) {
    slp_put(writer, "Subject To\n");
    for (size_t i = 0; i < source->model->rows.size && !writer->failed;) {
        const RowGroup group = slp_row_group_at(source, i);
        slp_print(writer, "\\ %s\n", group.title);
        for (; i < group.end && !writer->failed; ++i)
            put_row(writer, source, i);
    }
}

/* A binary gets its bounds from its section; glpsol warns if it has others. */
static void put_bounds(Writer *writer, const NamedModel *source) {
    slp_put(writer, "Bounds\n");
    for (size_t j = source->binaries; j < source->model->columns.size && !writer->failed; ++j) {
        const Column *column = &source->model->columns.at[j];
        if (column->upper == 1)
            slp_print(writer, " 0 <= %s <= 1\n", slp_column_name(source, j));
        else
            slp_print(writer, " %s %s\n", slp_column_name(source, j),
                      column->lower == -HUGE_VAL ? "free" : ">= 0");
    }
    if (source->binaries > 0)
        slp_put(writer, "Binaries\n");
    for (size_t j = 0; j < source->binaries && !writer->failed; ++j)
        slp_print(writer, " %s\n", slp_column_name(source, j));
}

void slp_write_lp(Writer *writer, const NamedModel *source) {
    slp_print(writer, "\\ %s\n", source->title);
    put_objective(writer, source);
    put_rows(writer, source);
    put_bounds(writer, source);
    slp_put(writer, "End\n");
}
