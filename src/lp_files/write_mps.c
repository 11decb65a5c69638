/* Free MPS. Readers disagree on OBJSENSE, on a constant in the objective and on the default bounds
 * of an integer column, so the first two are not used and every binary has its bound written. */
#include "lp_files/write_mps.h"

static void put_rows(Writer *writer, const NamedModel *source) {
    static const char letters[] = {
        [SENSE_EQUAL] = 'E', [SENSE_AT_MOST] = 'L', [SENSE_AT_LEAST] = 'G'};
    slp_print(writer, "ROWS\n N %s\n", source->objective_name);
    for (size_t i = 0; i < source->model->rows.size && !writer->failed; ++i)
        slp_print(writer, " %c %s\n", letters[slp_sense(&source->model->rows.at[i])],
                  slp_row_name(source, i));
}

/* The row must have the column. */
static long coefficient(const Model *model, size_t row, size_t column) {
    const Term *term = &model->terms.at[model->rows.at[row].first];
    while (term->column != column)
        ++term;
    return (long)term->value;
}

static void put_column(Writer *writer, const NamedModel *source, const Incidence *incidence,
                       size_t column) {
    const char *name = slp_column_name(source, column);
    const long cost = (long)source->model->columns.at[column].cost;
    if (cost != 0)
        slp_print(writer, " %s %s %ld\n", name, source->objective_name, cost);
    for (size_t k = incidence->start[column]; k < incidence->start[column + 1]; ++k)
        slp_print(writer, " %s %s %ld\n", name, slp_row_name(source, incidence->row[k]),
                  coefficient(source->model, incidence->row[k], column));
}

static void put_columns(Writer *writer, const NamedModel *source, const Incidence *incidence) {
    slp_put(writer, "COLUMNS\n");
    if (source->binaries > 0)
        slp_put(writer, " MARKER 'MARKER' 'INTORG'\n");
    for (size_t j = 0; j < source->model->columns.size && !writer->failed; ++j) {
        put_column(writer, source, incidence, j);
        if (j + 1 == source->binaries)
            slp_put(writer, " MARKER 'MARKER' 'INTEND'\n");
    }
}

static void put_right_sides(Writer *writer, const NamedModel *source) {
    slp_put(writer, "RHS\n");
    for (size_t i = 0; i < source->model->rows.size && !writer->failed; ++i) {
        const long value = slp_right_side(&source->model->rows.at[i]);
        if (value != 0)
            slp_print(writer, " RHS %s %ld\n", slp_row_name(source, i), value);
    }
}

static void put_bounds(Writer *writer, const NamedModel *source) {
    slp_put(writer, "BOUNDS\n");
    for (size_t j = 0; j < source->model->columns.size && !writer->failed; ++j) {
        const Column *column = &source->model->columns.at[j];
        if (j < source->binaries || column->upper == 1)
            slp_print(writer, " UP BOUND %s 1\n", slp_column_name(source, j));
        else if (column->lower == -HUGE_VAL)
            slp_print(writer, " FR BOUND %s\n", slp_column_name(source, j));
    }
}

/* Without the word FREE, cbc guesses line by line whether the fields stand in fixed columns. */
void slp_write_mps(Writer *writer, const NamedModel *source, const Incidence *incidence) {
    slp_print(writer, "* %s. Free MPS, to be minimised.\nNAME %s FREE\n", source->title,
              source->name);
    put_rows(writer, source);
    put_columns(writer, source, incidence);
    put_right_sides(writer, source);
    put_bounds(writer, source);
    slp_put(writer, "ENDATA\n");
}
