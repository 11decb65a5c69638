#include "lp_files/stated_model.h"

#include <math.h>
#include <stdio.h>

enum {
    LONGEST_QUOTE = 40
};

static Remark remark(const StatedModel *model, const char *before, Span name, const char *after) {
    Remark made = {.line = model->line};
    (void)snprintf(made.text, sizeof made.text, "%s%.*s%s", before,
                   (int)slp_min_size(name.size, LONGEST_QUOTE), name.size > 0 ? name.at : "",
                   after);
    return made;
}

bool slp_model_fault(StatedModel *model, const char *before, Span name, const char *after) {
    if (model->fault.text[0] == '\0')
        model->fault = remark(model, before, name, after);
    return false;
}

void slp_model_note(StatedModel *model, const char *before, Span name, const char *after) {
    for (size_t k = 0; k < model->notes.size; ++k)
        if (strncmp(model->notes.at[k].text, before, strlen(before)) == 0)
            return;
    PUSH(&model->budget, model->notes, remark(model, before, name, after));
}

size_t slp_state_row(StatedModel *model, Span name) {
    if (!RESERVE(&model->budget, model->rows, model->rows.size + 1) ||
        !slp_names_add(&model->row_names, &model->budget, name))
        return NONE;
    model->rows.at[model->rows.size] = (StatedRow){-HUGE_VAL, HUGE_VAL, NONE, model->line};
    return model->rows.size++;
}

size_t slp_state_column(StatedModel *model, Span name) {
    const size_t known = slp_names_find(&model->column_names, name);
    if (known != NONE)
        return known;
    if (!RESERVE(&model->budget, model->columns, model->columns.size + 1) ||
        !slp_names_add(&model->column_names, &model->budget, name))
        return NONE;
    model->columns.at[model->columns.size] = (StatedColumn){.upper = HUGE_VAL, .line = model->line};
    return model->columns.size++;
}

bool slp_state_entry(StatedModel *model, size_t row, size_t column, double value) {
    if (column == NONE || !RESERVE(&model->budget, model->entries, model->entries.size + 1))
        return false;
    size_t *last = &model->rows.at[row].last;
    model->entries.at[model->entries.size] = (StatedEntry){column, model->line, *last, value};
    *last = model->entries.size++;
    return true;
}

double slp_as_bound(double value) {
    return fabs(value) >= 1e30 ? copysign(HUGE_VAL, value) : value;
}

void slp_stated_model_free(StatedModel *model) {
    RELEASE(&model->budget, model->rows);
    RELEASE(&model->budget, model->columns);
    RELEASE(&model->budget, model->entries);
    RELEASE(&model->budget, model->notes);
    slp_names_free(&model->row_names, &model->budget);
    slp_names_free(&model->column_names, &model->budget);
}
