/* sudolp_export: states the whole model, and hands it to the writer of a format. */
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

static Name title_of(const sudolp_solver *solver) {
    const unsigned side = (uint8_t)solver->program.side;
    Name title;
    (void)snprintf(title.text, sizeof title.text, "%ux%u Sudoku, %s model", side, side,
                   slp_model_name(solver->statement.kind));
    return title;
}

sudolp_error sudolp_export(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                           sudolp_model_format format, bool integer, sudolp_write_fn *write,
                           void *context) {
    if (puzzle == NULL || write == NULL || (size_t)format > SUDOLP_EXPORT_SVG)
        return SUDOLP_ERROR_ARGUMENT;
    const sudolp_error error = slp_formulate(solver, puzzle);
    if (error != SUDOLP_OK)
        return error;
    const Program *program = &solver->program;
    const Name title = title_of(solver);
    NameSource names = {.statement = &solver->statement, .program = program};
    const NamedModel source = {.model = &solver->statement.model,
                               .binaries = integer ? program->model.columns.size : 0,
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
        slp_draw_sparsity(&writer, &source, program->cell_variables, program->model.columns.size);
        break;
    }
    return slp_writer_finish(&writer);
}
