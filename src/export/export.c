/* sudolp_export: states the whole model, and hands it to the writer of a format. */
#include "export/export.h"

#include "feedback/solver.h"

#include <stdio.h>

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
    static void (*const writers[])(Writer *,
                                   const Export *) = {[SUDOLP_EXPORT_MPS] = slp_write_mps,
                                                      [SUDOLP_EXPORT_LP] = slp_write_lp,
                                                      [SUDOLP_EXPORT_MTX] = slp_write_mtx,
                                                      [SUDOLP_EXPORT_SVG] = slp_draw_matrix};
    if (puzzle == NULL || write == NULL || (size_t)format >= LENGTH(writers))
        return SUDOLP_ERROR_ARGUMENT;
    const sudolp_error error = slp_formulate(solver, puzzle);
    if (error != SUDOLP_OK)
        return error;
    Export source = {.program = &solver->program,
                     .statement = &solver->statement,
                     .model = &solver->statement.model,
                     .binaries = integer ? solver->program.model.columns.size : 0,
                     .title = title_of(solver)};
    if (format == SUDOLP_EXPORT_MPS &&
        !slp_model_transpose(source.model, &solver->arena, &source.incidence))
        return SUDOLP_ERROR_MEMORY;
    Writer writer;
    slp_writer_start(&writer, write, context);
    writers[format](&writer, &source);
    return slp_writer_finish(&writer);
}
