#include "lp/tableau.h"

#include <string.h>

bool slp_tableau_take(Tableau *tableau, Arena *arena, Precision precision, size_t rows,
                      size_t columns) {
    const size_t stride = slp_padded(rows);
    *tableau =
        (Tableau){.rows = rows, .columns = columns, .stride = stride, .precision = precision};
    tableau->basic = TAKE(arena, Index, stride);
    tableau->values = TAKE_ZEROED(arena, double, stride);
    tableau->lower = TAKE_ZEROED(arena, double, stride);
    tableau->upper = TAKE_ZEROED(arena, double, stride);
    tableau->norms = TAKE_ZEROED(arena, double, stride);
    tableau->nonbasic = TAKE(arena, Index, columns);
    tableau->resting = TAKE(arena, double, columns);
    tableau->direction = TAKE_ZEROED(arena, double, slp_padded(columns));
    tableau->estimates = TAKE_ZEROED(arena, float, slp_padded(columns));
    tableau->reduced_costs = TAKE(arena, double, columns);
    tableau->entries = slp_take(arena, columns, stride * slp_entry_size(precision));
    return !slp_failed(arena->budget);
}

static bool copy_with_room(Tableau *copy, const Tableau *tableau, Arena *arena, size_t room) {
    const size_t rows = tableau->rows, columns = tableau->columns;
    if (!slp_tableau_take(copy, arena, tableau->precision, rows + room, columns))
        return false;
    copy->rows = rows;
    memcpy(copy->basic, tableau->basic, rows * sizeof(Index));
    memcpy(copy->values, tableau->values, rows * sizeof(double));
    memcpy(copy->lower, tableau->lower, rows * sizeof(double));
    memcpy(copy->upper, tableau->upper, rows * sizeof(double));
    memcpy(copy->norms, tableau->norms, rows * sizeof(double));
    memcpy(copy->nonbasic, tableau->nonbasic, columns * sizeof(Index));
    memcpy(copy->resting, tableau->resting, columns * sizeof(double));
    memcpy(copy->direction, tableau->direction, columns * sizeof(double));
    memcpy(copy->estimates, tableau->estimates, columns * sizeof(float));
    memcpy(copy->reduced_costs, tableau->reduced_costs, columns * sizeof(double));
    for (size_t j = 0; j < columns && slp_count_work(arena->budget, rows); ++j)
        memcpy(slp_column(copy, j), slp_column(tableau, j), slp_column_bytes(copy));
    copy->recipe = tableau->recipe;
    copy->history = tableau->history;
    copy->forgetful = tableau->forgetful;
    copy->age = tableau->age;
    return !slp_failed(arena->budget);
}

bool slp_tableau_copy(Tableau *copy, const Tableau *tableau, Arena *arena) {
    return copy_with_room(copy, tableau, arena, 0);
}

bool slp_tableau_make_room(Tableau *tableau, Arena *arena, size_t more) {
    const Tableau former = *tableau;
    const size_t rows = former.rows + more;
    if (rows > former.stride && !copy_with_room(tableau, &former, arena, more + rows / 2))
        return false;
    const size_t used = slp_column_bytes(tableau);
    const size_t needed = slp_padded(rows) * slp_entry_size(tableau->precision);
    for (size_t j = 0; j < tableau->columns && needed > used; ++j)
        memset((char *)slp_column(tableau, j) + used, 0, needed - used);
    return true;
}

void slp_tableau_move(Tableau *tableau, const Kernels *kernels, size_t column, double value) {
    const double step = value - tableau->resting[column];
    if (step != 0)
        kernels->add_scaled(tableau->values, slp_column(tableau, column), step,
                            slp_padded(tableau->rows));
    tableau->resting[column] = value;
}

void slp_tableau_drop_column(Tableau *tableau, size_t column) {
    const size_t last = --tableau->columns;
    if (column == last)
        return;
    memcpy(slp_column(tableau, column), slp_column(tableau, last), slp_column_bytes(tableau));
    tableau->nonbasic[column] = tableau->nonbasic[last];
    tableau->resting[column] = tableau->resting[last];
    tableau->direction[column] = tableau->direction[last];
    tableau->estimates[column] = tableau->estimates[last];
    tableau->reduced_costs[column] = tableau->reduced_costs[last];
}

static void move_last(double *items, size_t row, size_t last) {
    items[row] = items[last];
    items[last] = 0;
}

bool slp_tableau_drop_row(Tableau *tableau, Arena *arena, size_t row) {
    Eta *eta = TAKE(arena, Eta, 1);
    if (!slp_count_work(arena->budget, tableau->columns))
        return false;
    *eta = (Eta){.older = tableau->history, .row = row, .rows = tableau->rows};
    tableau->history = eta;

    const size_t last = --tableau->rows;
    for (size_t j = 0; j < tableau->columns; ++j) {
        slp_set(tableau->precision, slp_column(tableau, j), row, slp_entry(tableau, last, j));
        slp_set(tableau->precision, slp_column(tableau, j), last, 0);
    }
    tableau->basic[row] = tableau->basic[last];
    move_last(tableau->values, row, last);
    move_last(tableau->lower, row, last);
    move_last(tableau->upper, row, last);
    move_last(tableau->norms, row, last);
    return true;
}
