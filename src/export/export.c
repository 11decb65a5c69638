/* sudolp_export: states the model, whole or presolved, and hands it to the writer of a format. */
#include "export/sparsity.h"
#include "feedback/solver.h"
#include "formulation/lp_names.h"
#include "lp_files/write_lp.h"
#include "lp_files/write_mps.h"
#include "lp_files/write_mtx.h"

#include <stdio.h>

/* Holds the latest name of each kind for the writer that asked for it. */
typedef struct {
    const Statement *statement;
    const Program *program;
    Name row, column;
} NameSource;

static const char *row_name(void *context, size_t row) {
    NameSource *names = context;
    names->row = slp_stated_row_name(names->statement, names->program, row);
    return names->row.text;
}

static const char *column_name(void *context, size_t column) {
    NameSource *names = context;
    names->column = slp_stated_column_name(names->statement, names->program, column);
    return names->column.text;
}

static RowGroup group_at(void *context, size_t first_row) {
    const NameSource *names = context;
    const Band band = slp_band_at(names->statement, names->program, first_row);
    return (RowGroup){band.first, band.end, band.title};
}

static Name title_of(const sudolp_solver *solver, bool presolved) {
    const unsigned side = (uint8_t)solver->program.side;
    Name title;
    (void)snprintf(title.text, sizeof title.text, "%ux%u Sudoku, %s%s model", side, side,
                   presolved ? "presolved " : "", slp_model_name(solver->options.model));
    return title;
}

/* The statement or, if that is NULL, the program's core. */
static sudolp_error outcome(const sudolp_solver *solver, sudolp_error error) {
    return solver->budget.state == MEMORY_STOPPED ? SUDOLP_ERROR_STOPPED : error;
}

static sudolp_error write_model(sudolp_solver *solver, const Statement *statement, Name title,
                                sudolp_model_format format, bool integer, sudolp_write_fn *write,
                                void *context) {
    const Program *program = &solver->program;
    const Model *model = statement != NULL ? &statement->model : &program->core;
    const size_t first_t = slp_min_size(program->model.columns.size, model->columns.size);
    NameSource names = {.statement = statement, .program = program};
    const NamedModel source = {.model = model,
                               .binaries = integer ? first_t : 0,
                               .name = "sudoku",
                               .objective_name = "norm",
                               .title = title.text,
                               .row_name = row_name,
                               .column_name = column_name,
                               .group_at = group_at,
                               .context = &names};
    Incidence incidence;
    Writer writer;
    slp_writer_start(&writer, write, context);
    writer.budget = &solver->budget;
    switch (format) {
    case SUDOLP_EXPORT_MPS:
        if (!slp_model_transpose(source.model, &solver->arena, &incidence))
            return SUDOLP_ERROR_MEMORY;
        slp_write_mps(&writer, &source, &incidence);
        break;
    case SUDOLP_EXPORT_LP:
        slp_write_lp(&writer, &source);
        break;
    case SUDOLP_EXPORT_MTX:
        slp_write_mtx(&writer, &source);
        break;
    case SUDOLP_EXPORT_SVG:
        slp_draw_sparsity(&writer, &source, program->cell_variables, first_t);
        break;
    }
    return slp_writer_finish(&writer);
}

sudolp_error sudolp_export(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                           sudolp_model_format format, bool integer, sudolp_write_fn *write,
                           void *context) {
    if (puzzle == NULL || write == NULL || (size_t)format > SUDOLP_EXPORT_SVG)
        return SUDOLP_ERROR_ARGUMENT;
    sudolp_error error = slp_formulate(solver, puzzle);
    if (error == SUDOLP_OK)
        error = write_model(solver, &solver->statement, title_of(solver, false), format, integer,
                            write, context);
    return outcome(solver, error);
}

/* Gives the core's columns what they have in the simplex: no upper bound, which the rows imply. The
 * norm is what is left of it once t = x. It is constant, so the simplex ignores it. */
static void state_core(Program *program) {
    for (size_t j = 0; j < program->core.columns.size; ++j)
        program->core.columns.at[j] = (Column){j < program->cell_variables, 0, HUGE_VAL};
}

sudolp_error sudolp_export_presolved(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                     sudolp_model_format format, bool integer,
                                     sudolp_write_fn *write, void *context, sudolp_status *status) {
    *status = SUDOLP_UNDECIDED;
    if (puzzle == NULL || write == NULL || (size_t)format > SUDOLP_EXPORT_SVG)
        return SUDOLP_ERROR_ARGUMENT;
    const Statement *statement = NULL;
    const sudolp_error error = slp_formulate_presolved(solver, puzzle, &statement, status);
    if (error != SUDOLP_OK || *status != SUDOLP_UNDECIDED)
        return outcome(solver, error);
    if (statement == NULL)
        state_core(&solver->program);
    return outcome(solver, write_model(solver, statement, title_of(solver, true), format, integer,
                                       write, context));
}
