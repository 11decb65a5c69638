#include "formulation/row_presolve.h"

typedef struct {
    Index open;    /* variables that are not fixed */
    Index shared;  /* scratch: how many of them the inner row has too */
    bool packing;  /* ones, that sum to at most 1 */
    bool changed;  /* since it was last tested for forcing */
    bool unnested; /* changed since it was last looked for within other rows */
} RowState;

typedef struct {
    const Model *model;
    Incidence incidence;
    RowState *rows;
    Presolved *result;
    FixingWatcher *watch;
    void *context;
} Presolver;

static void fix(Presolver *presolver, Fixing fixing) {
    if (presolver->watch != NULL)
        presolver->watch(presolver->context, &fixing);
    if (fixing.column == NONE) {
        presolver->result->infeasible = true;
        return;
    }
    const Incidence *incidence = &presolver->incidence;
    presolver->result->values[fixing.column] = (uint8_t)fixing.value;
    ++presolver->result->by_rows;
    for (size_t k = incidence->start[fixing.column]; k < incidence->start[fixing.column + 1]; ++k) {
        RowState *state = &presolver->rows[incidence->row[k]];
        --state->open;
        state->changed = state->unnested = true;
    }
}

/* A row is forcing if it can only just reach a bound. The sums are whole, and so exact. */
static void force(Presolver *presolver, size_t index) {
    const Row *row = &presolver->model->rows.at[index];
    const Term *terms = presolver->model->terms.at;
    const uint8_t *values = presolver->result->values;
    double least = 0, most = 0;
    for (size_t k = row->first; k < row->end; ++k) {
        const double value = terms[k].value;
        const double low = values[terms[k].column] == VALUE_ONE ? value : 0;
        const double high = values[terms[k].column] != VALUE_ZERO ? value : 0;
        least += slp_min(low, high);
        most += slp_max(low, high);
    }
    if (most < row->lower || least > row->upper) {
        fix(presolver, (Fixing){index, NONE, most < row->lower ? 1 : -1, NONE, VALUE_OPEN});
    } else if (most == row->lower || least == row->upper) {
        const int sign = most == row->lower ? 1 : -1;
        for (size_t k = row->first; k < row->end; ++k)
            if (values[terms[k].column] == VALUE_OPEN)
                fix(presolver, (Fixing){index, NONE, sign, terms[k].column,
                                        sign * terms[k].value > 0 ? VALUE_ONE : VALUE_ZERO});
    }
    presolver->rows[index].changed = false;
}

static bool contains(const Presolver *presolver, size_t row, size_t column) {
    const Incidence *incidence = &presolver->incidence;
    for (size_t k = incidence->start[column]; k < incidence->start[column + 1]; ++k)
        if (incidence->row[k] == row)
            return true;
    return false;
}

static void clear_outside(Presolver *presolver, size_t inner, size_t outer) {
    const Model *model = presolver->model;
    for (size_t k = model->rows.at[outer].first; k < model->rows.at[outer].end; ++k) {
        const size_t column = model->terms.at[k].column;
        if (presolver->result->values[column] == VALUE_OPEN && !contains(presolver, inner, column))
            fix(presolver, (Fixing){outer, inner, -1, column, VALUE_ZERO});
    }
}

/* Finds the packing rows that hold all that is left of an equation. They are among the rows of its
 * first open variable. */
static void nest(Presolver *presolver, size_t inner) {
    const Model *model = presolver->model;
    const Index *start = presolver->incidence.start, *rows = presolver->incidence.row;
    const Index count = presolver->rows[inner].open;
    size_t first = NONE;
    for (size_t k = model->rows.at[inner].first; k < model->rows.at[inner].end; ++k) {
        const size_t column = model->terms.at[k].column;
        if (presolver->result->values[column] != VALUE_OPEN)
            continue;
        for (size_t r = start[column]; r < start[column + 1]; ++r)
            presolver->rows[rows[r]].shared =
                first == NONE ? 1 : presolver->rows[rows[r]].shared + 1;
        first = first == NONE ? column : first;
    }
    for (size_t r = start[first]; r < start[first + 1]; ++r) {
        const RowState *outer = &presolver->rows[rows[r]];
        if (outer->packing && outer->shared == count && outer->open > count)
            clear_outside(presolver, inner, rows[r]);
    }
    presolver->rows[inner].unnested = false;
}

/* Says whether any variable was fixed. A row that has been tested for forcing and still has open
 * variables has none at 1, which `nest` relies on. */
static bool reduce_each_row(Presolver *presolver, bool nesting) {
    const size_t before = presolver->result->by_rows;
    for (size_t i = 0; i < presolver->model->rows.size && !presolver->result->infeasible; ++i) {
        const RowState *state = &presolver->rows[i];
        if (state->changed)
            force(presolver, i);
        else if (nesting && state->unnested && state->packing && state->open > 0 &&
                 presolver->model->rows.at[i].lower == 1)
            nest(presolver, i);
    }
    return presolver->result->by_rows > before;
}

static void measure_rows(Presolver *presolver) {
    const Model *model = presolver->model;
    for (size_t i = 0; i < model->rows.size; ++i) {
        RowState state = {0, 0, model->rows.at[i].upper == 1, true, true};
        for (size_t k = model->rows.at[i].first; k < model->rows.at[i].end; ++k) {
            state.open += presolver->result->values[model->terms.at[k].column] == VALUE_OPEN;
            state.packing &= model->terms.at[k].value == 1;
        }
        presolver->rows[i] = state;
    }
}

static void read_cells(const sudolp_puzzle *puzzle, Presolved *presolved) {
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        for (size_t digit = 1; digit <= puzzle->side; ++digit)
            if ((presolved->open[cell] & slp_bit(digit - 1)) == 0)
                presolved->values[slp_variable(puzzle, cell, digit)] =
                    presolved->grid[cell] == digit ? VALUE_ONE : VALUE_ZERO;
}

static void write_cells(const sudolp_puzzle *puzzle, Presolved *presolved) {
    presolved->open_cells = 0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        for (size_t digit = 1; digit <= puzzle->side; ++digit) {
            const uint8_t value = presolved->values[slp_variable(puzzle, cell, digit)];
            if (value == VALUE_ONE)
                presolved->grid[cell] = (uint8_t)digit;
            if (value == VALUE_OPEN)
                presolved->open[cell] |= slp_bit(digit - 1);
        }
        presolved->open_cells += presolved->grid[cell] == 0;
    }
}

bool slp_presolve_rows(const Model *model, const sudolp_puzzle *puzzle, Arena *arena,
                       FixingWatcher *watch, void *context, Presolved *presolved) {
    Presolver presolver = {.model = model, .result = presolved, .watch = watch, .context = context};
    presolved->values = TAKE_ZEROED(arena, uint8_t, model->columns.size);
    presolver.rows = TAKE(arena, RowState, model->rows.size);
    if (!slp_model_transpose(model, arena, &presolver.incidence))
        return false;
    if (presolved->grid != NULL)
        read_cells(puzzle, presolved);
    presolved->grid = TAKE_ZEROED(arena, uint8_t, puzzle->cells);
    presolved->open = TAKE_ZEROED(arena, uint64_t, puzzle->cells);
    if (slp_failed(arena->budget))
        return false;
    measure_rows(&presolver);
    while (reduce_each_row(&presolver, false) || reduce_each_row(&presolver, true))
        continue;
    write_cells(puzzle, presolved);
    return true;
}
