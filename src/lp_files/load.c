#include "lp_files/load.h"

#include <math.h>
#include <stdio.h>

/* One row at a time, with each column once. */
typedef struct {
    VECTOR(size_t) columns;
    VECTOR(double) values;
    VECTOR(size_t) places; /* [columns] in the two above, or NONE */
} Gathered;

/* The simplex takes no crossed bounds. So the upper one moves to a row of its own, NAME.upper, and
 * the simplex finds and proves the contradiction like any other. */
static size_t add_upper_row(StatedModel *model, Span name, double upper) {
    char row_name[REMARK_SIZE];
    slp_model_note(model, "the lower bound of '", name, "' is above its upper bound");
    (void)snprintf(row_name, sizeof row_name, "%.*s.upper",
                   (int)slp_min_size(name.size, sizeof row_name / 2), name.at);
    const size_t row = slp_state_row(model, (Span){row_name, strlen(row_name)});
    if (row != NONE)
        model->rows.at[row].upper = upper;
    return row;
}

static bool are_finite_enough(StatedModel *model, Span name, double lower, double upper) {
    return (lower < HUGE_VAL && upper > -HUGE_VAL) ||
           slp_model_fault(model, "'", name, "' is bounded by the wrong infinity");
}

static bool uncross_bounds(StatedModel *model) {
    for (size_t i = 0; i < model->rows.size; ++i) {
        const StatedRow row = model->rows.at[i];
        const Span name = slp_names_at(&model->row_names, i);
        model->line = row.line;
        if (!are_finite_enough(model, name, row.lower, row.upper))
            return false;
        if (row.lower <= row.upper)
            continue;
        const size_t added = add_upper_row(model, name, row.upper);
        if (added == NONE)
            return false;
        model->rows.at[added].last = row.last;
        model->rows.at[i].upper = HUGE_VAL;
    }
    for (size_t j = 0; j < model->columns.size; ++j) {
        StatedColumn *column = &model->columns.at[j];
        const Span name = slp_names_at(&model->column_names, j);
        model->line = column->line;
        if (!are_finite_enough(model, name, column->lower, column->upper))
            return false;
        if (column->lower <= column->upper)
            continue;
        const size_t added = add_upper_row(model, name, column->upper);
        if (added == NONE || !slp_state_entry(model, added, j, 1))
            return false;
        column->upper = HUGE_VAL;
    }
    return true;
}

/* Entries are linked from the last to the first, so a repeat shows at the earlier line. */
static bool gather(StatedModel *model, size_t row, Gathered *terms) {
    for (size_t k = 0; k < terms->columns.size; ++k)
        terms->places.at[terms->columns.at[k]] = NONE;
    terms->columns.size = 0;
    for (size_t k = model->rows.at[row].last; k != NONE; k = model->entries.at[k].previous) {
        const StatedEntry *entry = &model->entries.at[k];
        const Span name = slp_names_at(&model->column_names, entry->column);
        size_t *place = &terms->places.at[entry->column];
        model->line = entry->line;
        if (*place == NONE) {
            *place = terms->columns.size++;
            terms->columns.at[*place] = entry->column;
            terms->values.at[*place] = 0;
        } else if (!model->sums_repeats) {
            return slp_model_fault(model, "the column '", name, "' has this row again later");
        }
        if (!isfinite(terms->values.at[*place] += entry->value))
            return slp_model_fault(model, "a coefficient of '", name, "' is infinite");
    }
    return true;
}

/* The arguments have been checked, so only size can be the cause of an error. */
static bool succeeded(StatedModel *model, sudolp_error error) {
    if (error != SUDOLP_OK)
        model->budget.state = MEMORY_EXHAUSTED;
    return error == SUDOLP_OK;
}

static bool load(StatedModel *model, sudolp_lp *lp, Gathered *terms) {
    for (size_t j = 0; j < model->columns.size; ++j)
        terms->places.at[j] = NONE;
    if (!gather(model, OBJECTIVE, terms))
        return false;
    for (size_t j = 0; j < model->columns.size; ++j) {
        const StatedColumn *column = &model->columns.at[j];
        const double cost = terms->places.at[j] == NONE ? 0 : terms->values.at[terms->places.at[j]];
        if (!succeeded(model, sudolp_lp_add_column(lp, model->maximise ? -cost : cost,
                                                   column->lower, column->upper)))
            return false;
    }
    for (size_t i = OBJECTIVE + 1; i < model->rows.size; ++i)
        if (!gather(model, i, terms) ||
            !succeeded(model, sudolp_lp_add_row(lp, terms->columns.size, terms->columns.at,
                                                terms->values.at, model->rows.at[i].lower,
                                                model->rows.at[i].upper)))
            return false;
    return true;
}

bool slp_load_model(StatedModel *model, sudolp_lp *lp) {
    Budget *budget = &model->budget;
    Gathered terms = {0};
    const size_t count = model->columns.size, last_line = model->line;
    model->line = model->rows.at[OBJECTIVE].line;
    const bool loaded =
        (isfinite(model->constant) || slp_model_refuse(model, "a constant is infinite")) &&
        uncross_bounds(model) && RESERVE(budget, terms.columns, count) &&
        RESERVE(budget, terms.values, count) && RESERVE(budget, terms.places, count) &&
        load(model, lp, &terms);
    model->line = last_line;
    RELEASE(budget, terms.columns);
    RELEASE(budget, terms.values);
    RELEASE(budget, terms.places);
    return loaded;
}
