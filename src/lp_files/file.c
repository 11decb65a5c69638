/* The files of lp.h: recognises the form, reads it, and keeps the names beside the LP. */
#include "lp_files/load.h"
#include "lp_files/read_lp.h"
#include "lp_files/read_mps.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

struct sudolp_lp_file {
    StatedModel model;
    sudolp_lp *lp; /* NULL unless the model was read whole */
};

/* Free MPS is tried first, as it also reads a fixed file whose names hold no spaces. If neither
 * form fits, the fault is that of the one that got further. */
static bool read_either_mps(StatedModel *model, Span text) {
    const StatedModel empty = *model;
    if (slp_read_mps(model, text, false))
        return true;
    if (slp_failed(&model->budget))
        return false;
    const Remark fault = model->fault;
    slp_stated_model_free(model);
    *model = empty;
    if (slp_read_mps(model, text, true))
        return true;
    if (model->fault.line <= fault.line)
        model->fault = fault;
    return false;
}

static bool read_text(StatedModel *model, Span text) {
    if (text.size >= 3 && memcmp(text.at, "\xEF\xBB\xBF", 3) == 0)
        text = slp_after(text, 3);
    const char *zero = text.size > 0 ? memchr(text.at, '\0', text.size) : NULL;
    if (zero == NULL)
        return slp_is_mps(text) ? read_either_mps(model, text) : slp_read_lp(model, text);
    model->line = 1 + slp_count_character((Span){text.at, (size_t)(zero - text.at)}, '\n');
    return slp_model_refuse(model, "this is not plain text; unpack it, or save it as UTF-8");
}

sudolp_error sudolp_lp_file_read(const char *text, size_t size, size_t memory_limit,
                                 sudolp_lp_file **file) {
    sudolp_lp_file *made = *file = malloc(sizeof *made);
    if (made == NULL)
        return SUDOLP_ERROR_MEMORY;
    *made = (sudolp_lp_file){.model.budget.limit = memory_limit};
    StatedModel *model = &made->model;
    const bool loaded = read_text(model, (Span){text, size}) &&
                        sudolp_lp_new(&made->lp) == SUDOLP_OK && slp_load_model(model, made->lp);
    if (loaded && !slp_failed(&model->budget))
        return SUDOLP_OK;
    sudolp_lp_free(made->lp);
    made->lp = NULL;
    if (model->fault.text[0] != '\0' && !slp_failed(&model->budget))
        return SUDOLP_ERROR_INPUT;
    model->fault.text[0] = '\0';
    model->line = slp_max_size(model->line, 1);
    (void)slp_model_refuse(model, model->budget.state == MEMORY_OVER_LIMIT
                                      ? "the model is over the memory limit"
                                      : sudolp_error_text(SUDOLP_ERROR_MEMORY));
    return SUDOLP_ERROR_MEMORY;
}

void sudolp_lp_file_free(sudolp_lp_file *file) {
    if (file == NULL)
        return;
    sudolp_lp_free(file->lp);
    slp_stated_model_free(&file->model);
    free(file);
}

const char *sudolp_lp_file_fault(const sudolp_lp_file *file, size_t *line) {
    *line = file->lp == NULL ? file->model.fault.line : file->model.line;
    return file->lp == NULL ? file->model.fault.text : NULL;
}

const char *sudolp_lp_file_note(const sudolp_lp_file *file, size_t index, size_t *line) {
    if (index >= file->model.notes.size)
        return NULL;
    *line = file->model.notes.at[index].line;
    return file->model.notes.at[index].text;
}

sudolp_lp *sudolp_lp_file_lp(const sudolp_lp_file *file) {
    return file->lp;
}

bool sudolp_lp_file_maximises(const sudolp_lp_file *file) {
    return file->model.maximise;
}

double sudolp_lp_file_constant(const sudolp_lp_file *file) {
    return file->model.constant;
}

size_t sudolp_lp_file_columns(const sudolp_lp_file *file) {
    return file->lp == NULL ? 0 : file->model.columns.size;
}

size_t sudolp_lp_file_rows(const sudolp_lp_file *file) {
    return file->lp == NULL ? 0 : file->model.rows.size - 1;
}

size_t sudolp_lp_file_integers(const sudolp_lp_file *file) {
    size_t count = 0;
    for (size_t j = 0; j < sudolp_lp_file_columns(file); ++j)
        count += file->model.columns.at[j].integer;
    return count;
}

const char *sudolp_lp_file_column_name(const sudolp_lp_file *file, size_t column) {
    const bool exists = column < sudolp_lp_file_columns(file);
    return exists ? slp_names_at(&file->model.column_names, column).at : NULL;
}

const char *sudolp_lp_file_row_name(const sudolp_lp_file *file, size_t row) {
    const bool exists = row < sudolp_lp_file_rows(file);
    return exists ? slp_names_at(&file->model.row_names, row + 1).at : NULL;
}

/* A sum that is only the rounding error of its terms is 0. */
double sudolp_lp_file_row_value(const sudolp_lp_file *file, size_t row, const double *point) {
    const StatedModel *model = &file->model;
    if (row >= sudolp_lp_file_rows(file))
        return (double)NAN;
    double sum = 0, size = 0;
    for (size_t k = model->rows.at[row + 1].last; k != NONE; k = model->entries.at[k].previous) {
        const double term = model->entries.at[k].value * point[model->entries.at[k].column];
        sum += term;
        size += fabs(term);
    }
    return fabs(sum) < 4 * DBL_EPSILON * size ? 0 : sum;
}
