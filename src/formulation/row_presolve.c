#include "formulation/row_presolve.h"

#include "formulation/matching.h"

typedef struct {
    Index open;   /* variables that are not fixed */
    Index ones;   /* those that are fixed at 1 */
    bool packing; /* ones, that sum to at most 1 */
    bool changed; /* since it was last looked at */
} RowState;

typedef struct {
    const Model *model;
    Budget *budget;
    Incidence incidence;
    RowState *rows;
    uint64_t *signatures; /* [columns] the marks of an open variable's rows; all bits if fixed */
    Presolved *result;
    size_t fixed; /* variables, so far */
    FixingWatcher *watch;
    void *context;
} Presolver;

/* One bit of 64, scattered by Fibonacci hashing. */
static uint64_t mark_of(size_t row) {
    return slp_bit((uint32_t)row * UINT32_C(0x9E3779B9) >> 26);
}

/* A mark that comes twice sets the next bit too, so a lone bit always stands for a lone row. */
static uint64_t add_mark(uint64_t signature, uint64_t mark) {
    const uint64_t again = signature & mark;
    return signature | mark | again << 1 | again >> 63;
}

static void fix(Presolver *presolver, Fixing fixing) {
    if (presolver->watch != NULL)
        presolver->watch(presolver->context, &fixing);
    if (fixing.column == NONE) {
        presolver->result->infeasible = true;
        return;
    }
    const Incidence *incidence = &presolver->incidence;
    presolver->result->values[fixing.column] = (uint8_t)fixing.value;
    presolver->signatures[fixing.column] = UINT64_MAX;
    ++presolver->fixed;
    for (size_t k = incidence->start[fixing.column]; k < incidence->start[fixing.column + 1]; ++k) {
        RowState *state = &presolver->rows[incidence->row[k]];
        --state->open;
        state->ones += fixing.value == VALUE_ONE;
        state->changed = true;
    }
}

typedef struct {
    double least, most;
} Reach;

static Reach reach_of(const Presolver *presolver, size_t index) {
    const RowState *state = &presolver->rows[index];
    if (state->packing)
        return (Reach){state->ones, state->ones + state->open};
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
    return (Reach){least, most};
}

/* A row is forcing if it can only just reach a bound. The sums are whole, and so exact. */
static void force(Presolver *presolver, size_t index) {
    const Row *row = &presolver->model->rows.at[index];
    const Term *terms = presolver->model->terms.at;
    const uint8_t *values = presolver->result->values;
    const Reach reach = reach_of(presolver, index);
    const double least = reach.least, most = reach.most;
    if (most < row->lower || least > row->upper) {
        const SignedRow broken = {index, most < row->lower ? 1 : -1};
        fix(presolver, (Fixing){&broken, 1, NONE, VALUE_OPEN});
    } else if (most == row->lower || least == row->upper) {
        const int sign = most == row->lower ? 1 : -1;
        for (size_t k = row->first; k < row->end; ++k)
            if (values[terms[k].column] == VALUE_OPEN)
                fix(presolver, (Fixing){&(SignedRow){index, sign}, 1, terms[k].column,
                                        sign * terms[k].value > 0 ? VALUE_ONE : VALUE_ZERO});
    }
}

/* The counts of a packing row mostly show at once that it forces nothing. */
static bool may_force(const RowState *state) {
    return !state->packing || (state->ones == 0 ? state->open <= 1 : state->ones + state->open > 1);
}

static bool contains(const Presolver *presolver, size_t row, size_t column) {
    const Incidence *incidence = &presolver->incidence;
    for (size_t k = incidence->start[column]; k < incidence->start[column + 1]; ++k)
        if (incidence->row[k] == row)
            return true;
    return false;
}

static bool is_open(const Presolver *presolver, const Term *term) {
    return presolver->result->values[term->column] == VALUE_OPEN;
}

static bool lies_within(const Presolver *presolver, const Row *inner, size_t outer) {
    const Term *terms = presolver->model->terms.at;
    for (size_t k = inner->end; k-- > inner->first;)
        if (is_open(presolver, &terms[k]) && !contains(presolver, outer, terms[k].column))
            return false;
    return true;
}

static void clear_outside(Presolver *presolver, size_t inner, size_t outer) {
    const Model *model = presolver->model;
    const SignedRow rows[] = {{outer, -1}, {inner, 1}};
    for (size_t k = model->rows.at[outer].first; k < model->rows.at[outer].end; ++k) {
        const Term *term = &model->terms.at[k];
        if (is_open(presolver, term) && !contains(presolver, inner, term->column))
            fix(presolver, (Fixing){rows, 2, term->column, VALUE_ZERO});
    }
}

/* Finds the packing rows that hold all that is left of an equation. They are among the rows of its
 * first open variable, and their marks are in the signature of every other. */
static void nest(Presolver *presolver, size_t inner) {
    const Incidence *incidence = &presolver->incidence;
    const Row *row = &presolver->model->rows.at[inner];
    const Term *first = &presolver->model->terms.at[row->first];
    uint64_t common = UINT64_MAX;
    for (size_t k = row->first; k < row->end; ++k)
        common &= presolver->signatures[presolver->model->terms.at[k].column];
    if (common == mark_of(inner))
        return;
    while (!is_open(presolver, first))
        ++first;
    for (size_t k = incidence->start[first->column]; k < incidence->start[first->column + 1]; ++k) {
        const RowState *outer = &presolver->rows[incidence->row[k]];
        const bool may_hold = ((common & mark_of(incidence->row[k])) != 0) &
                              (outer->open > presolver->rows[inner].open);
        if (may_hold && outer->packing && lies_within(presolver, row, incidence->row[k]))
            clear_outside(presolver, inner, incidence->row[k]);
    }
}

/* Says whether any variable was fixed. */
static bool reduce_each_row(Presolver *presolver) {
    const size_t before = presolver->fixed;
    for (size_t i = 0; i < presolver->model->rows.size && !presolver->result->infeasible; ++i) {
        RowState *state = &presolver->rows[i];
        if (!state->changed)
            continue;
        if (!slp_count_work(presolver->budget, state->open))
            return false;
        if (may_force(state))
            force(presolver, i);
        else if (state->open > 0 && presolver->model->rows.at[i].lower == 1)
            nest(presolver, i);
        state->changed = false;
    }
    return presolver->fixed > before;
}

/* Two families of rows, and the variable that inner row a shares with outer row b. */
typedef struct {
    size_t inner[SUDOLP_MAX_SIDE], outer[SUDOLP_MAX_SIDE];
    size_t first[SUDOLP_MAX_SIDE], step; /* first[a] + b * step */
} Families;

/* The first 3n are the cells and the digits of a row, column or block. The last n are the rows and
 * the columns of a digit. */
static Families families_at(const sudolp_puzzle *puzzle, size_t index) {
    const size_t n = puzzle->side;
    const bool of_group = index < 3 * n;
    const size_t digit = of_group ? 0 : index - 3 * n;
    Families families = {.step = of_group ? 1 : n};
    for (size_t k = 0; k < n; ++k) {
        const size_t cell = of_group ? slp_members(puzzle, &puzzle->groups.at[index])[k] : k * n;
        families.inner[k] =
            of_group ? MATRIX_CELL * n * n + cell : (MATRIX_ROW * n + k) * n + digit;
        families.outer[k] = of_group ? index * n + k : (MATRIX_COLUMN * n + k) * n + digit;
        families.first[k] = cell * n + digit;
    }
    return families;
}

static void fix_by_sets(Presolver *presolver, const Families *families, RowSets sets,
                        size_t column) {
    SignedRow rows[2 * SUDOLP_MAX_SIDE];
    size_t count = 0;
    for (; sets.inner != 0; sets.inner &= sets.inner - 1)
        rows[count++] = (SignedRow){families->inner[slp_lowest_bit(sets.inner)], 1};
    for (; sets.outer != 0; sets.outer &= sets.outer - 1)
        rows[count++] = (SignedRow){families->outer[slp_lowest_bit(sets.outer)], -1};
    fix(presolver, (Fixing){rows, count, column, VALUE_ZERO});
}

static void nest_sets(Presolver *presolver, const Families *families, size_t n) {
    const uint8_t *values = presolver->result->values;
    uint64_t live[SUDOLP_MAX_SIDE] = {0};
    RowSets sets[SUDOLP_MAX_SIDE];
    for (size_t a = 0; a < n; ++a)
        for (size_t b = 0; b < n; ++b)
            live[a] |=
                values[families->first[a] + b * families->step] != VALUE_ZERO ? slp_bit(b) : 0;
    if (!slp_find_row_sets(n, live, sets)) {
        fix_by_sets(presolver, families, sets[0], NONE);
        return;
    }
    for (size_t a = 0; a < n; ++a)
        for (size_t b = 0; b < n; ++b)
            if ((live[a] & slp_bit(b)) != 0 && (sets[b].inner & slp_bit(a)) == 0)
                fix_by_sets(presolver, families, sets[b], families->first[a] + b * families->step);
}

static void reduce_rows(Presolver *presolver) {
    while (reduce_each_row(presolver) &&
           slp_count_work(presolver->budget, presolver->model->rows.size))
        continue;
}

/* Says whether any variable was fixed. */
static bool reduce_sets(Presolver *presolver, const sudolp_puzzle *puzzle) {
    const size_t before = presolver->fixed;
    for (size_t k = 0; k < 4 * puzzle->side && !presolver->result->infeasible; ++k) {
        const Families families = families_at(puzzle, k);
        nest_sets(presolver, &families, puzzle->side);
        if (!slp_count_work(presolver->budget, puzzle->cells * puzzle->side))
            return false;
    }
    reduce_rows(presolver);
    return presolver->fixed > before;
}

static void measure_rows(Presolver *presolver) {
    const Model *model = presolver->model;
    const uint8_t *values = presolver->result->values;
    uint64_t *signatures = presolver->signatures;
    for (size_t j = 0; j < model->columns.size; ++j)
        signatures[j] = values[j] == VALUE_OPEN ? 0 : UINT64_MAX;
    for (size_t i = 0; i < model->rows.size; ++i) {
        RowState state = {0, 0, model->rows.at[i].upper == 1, true};
        for (size_t k = model->rows.at[i].first; k < model->rows.at[i].end; ++k) {
            const Term term = model->terms.at[k];
            state.open += values[term.column] == VALUE_OPEN;
            state.ones += values[term.column] == VALUE_ONE;
            state.packing &= term.value == 1;
            signatures[term.column] = add_mark(signatures[term.column], mark_of(i));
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
        presolved->open[cell] = 0;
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
    Presolver presolver = {.model = model,
                           .budget = arena->budget,
                           .result = presolved,
                           .watch = watch,
                           .context = context};
    presolved->values = TAKE_ZEROED(arena, uint8_t, model->columns.size);
    presolver.rows = TAKE(arena, RowState, model->rows.size);
    presolver.signatures = TAKE(arena, uint64_t, model->columns.size);
    if (!slp_model_transpose(model, arena, &presolver.incidence))
        return false;
    if (presolved->grid != NULL)
        read_cells(puzzle, presolved);
    presolved->grid = TAKE_ZEROED(arena, uint8_t, puzzle->cells);
    presolved->open = TAKE_ZEROED(arena, uint64_t, puzzle->cells);
    if (slp_failed(arena->budget))
        return false;
    measure_rows(&presolver);
    reduce_rows(&presolver);
    write_cells(puzzle, presolved);
    for (bool large = presolved->open_cells > MANY_OPEN_CELLS;
         large && reduce_sets(&presolver, puzzle);)
        write_cells(puzzle, presolved);
    return !slp_failed(arena->budget);
}
