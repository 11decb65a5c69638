#include "formulation/program.h"

#include "puzzle/mechanisms.h"

#include <math.h>

/* What stands for a column of the whole program that presolve fixed. */
#define FIXED_AT_0 UINT32_MAX
#define FIXED_AT_1 (UINT32_MAX - 1)

static void start(Program *program, const Shape *shape, const sudolp_puzzle *puzzle) {
    slp_model_clear(&program->model);
    program->puzzle = puzzle;
    program->shape = shape;
    program->side = puzzle->side;
    program->cells = puzzle->cells;
    memcpy(program->ends, shape->ends, sizeof program->ends);
    program->ends[MATRIX_CLUE] = program->ends[MATRIX_MARKS] = shape->rules.rows.size;
}

static Index *identity(Arena *arena, size_t count) {
    Index *indices = TAKE(arena, Index, count);
    for (size_t k = 0; indices != NULL && k < count; ++k)
        indices[k] = (Index)k;
    return indices;
}

bool slp_whole_program(Program *program, const Shape *shape, const sudolp_puzzle *puzzle,
                       Arena *arena) {
    Model *model = &program->model;
    start(program, shape, puzzle);
    if (!RESERVE(model->budget, model->columns, shape->rules.columns.size) ||
        !RESERVE(model->budget, model->rows, shape->rules.rows.size) ||
        !RESERVE(model->budget, model->terms, shape->rules.terms.size))
        return false;
    ASSIGN(model->columns, shape->rules.columns);
    ASSIGN(model->rows, shape->rules.rows);
    ASSIGN(model->terms, shape->rules.terms);
    slp_add_clue_matrix(model, puzzle);
    program->ends[MATRIX_CLUE] = model->rows.size;
    slp_add_marks_matrix(model, puzzle);
    program->ends[MATRIX_MARKS] = model->rows.size;
    program->cell_variables = puzzle->cells * puzzle->side;
    program->core = *model;
    program->origin = identity(arena, model->columns.size);
    program->source = identity(arena, model->rows.size);
    program->filled = TAKE_ZEROED(arena, uint8_t, puzzle->cells);
    return !slp_failed(arena->budget);
}

static void keep_column(Program *program, Index *renamed, size_t column) {
    renamed[column] = (Index)program->model.columns.size;
    program->origin[program->model.columns.size] = (Index)column;
    program->model.columns.at[program->model.columns.size++] = (Column){0, 0, 1};
}

/* The fixed variables move to the right-hand side. A row with none left stays only if it is broken,
 * for the LP to find, and one that merely bounds a variable by 1 goes too. Terms are copied without
 * a branch, and counted only if they are free. */
static void reduce_row(Program *program, const Model *rules, size_t source, const Index *renamed) {
    Model *model = &program->model;
    const Row row = rules->rows.at[source];
    const size_t first = model->terms.size;
    size_t end = first;
    double fixed = 0;
    const Term *from = rules->terms.at;
    Term *to = model->terms.at;
    for (size_t k = row.first; k < row.end; ++k) {
        const Term term = {renamed[from[k].column], from[k].value};
        to[end] = term;
        end += term.column < FIXED_AT_1;
        if (term.column == FIXED_AT_1)
            fixed += term.value;
    }
    const Row reduced = {(Index)first, (Index)end, row.lower - fixed, row.upper - fixed};
    const bool idle = end == first + 1 && row.lower == -HUGE_VAL &&
                      reduced.upper >= slp_max(model->terms.at[first].value, 0);
    model->terms.size = idle ? first : end;
    model->rows.at[model->rows.size] = reduced;
    program->source[model->rows.size] = (Index)source;
    model->rows.size +=
        (size_t)((model->terms.size > first) | (reduced.lower > 0) | (reduced.upper < 0));
}

/* The values of each end of a relation that a row of it still has. */
typedef struct {
    uint64_t ends[2];
    bool binds;
} PairRow;

static PairRow read_pair_row(const Model *rules, size_t source, const Choice slots[2],
                             const Index *renamed) {
    PairRow row = {{0, 0}, false};
    for (size_t k = rules->rows.at[source].first; k < rules->rows.at[source].end; ++k) {
        const Index column = rules->terms.at[k].column;
        const bool second = column - slots[1].first < slots[1].count;
        row.ends[second] |= (uint64_t)(renamed[column] != FIXED_AT_0)
                            << (column - slots[second].first);
    }
    row.binds = row.ends[0] != 0 && row.ends[1] != 0;
    return row;
}

static bool lies_within(PairRow inner, PairRow outer) {
    return ((inner.ends[0] & ~outer.ends[0]) | (inner.ends[1] & ~outer.ends[1])) == 0;
}

/* A row of a relation says nothing once it lies within one cell, or within another of its rows.
 * Gives the row after the relation's. */
static size_t reduce_relation(Program *program, size_t first, const Index *renamed) {
    const Shape *shape = program->shape;
    const uint32_t *owners = shape->owners.at + (first - shape->ends[MATRIX_CELL]);
    const Pair *pair = &program->puzzle->pairs.at[owners[0]];
    const Choice slots[2] = {slp_slot(program->puzzle, pair->a),
                             slp_slot(program->puzzle, pair->b)};
    PairRow rows[2 * MOST_CASES];
    size_t count = 0;
    for (; first + count < shape->ends[MATRIX_PAIR] && owners[count] == owners[0]; ++count)
        rows[count] = read_pair_row(&shape->rules, first + count, slots, renamed);
    for (size_t i = count; i-- > 0;)
        for (size_t k = 0; k < count && rows[i].binds; ++k)
            rows[i].binds = k == i || !rows[k].binds || !lies_within(rows[i], rows[k]);
    for (size_t i = 0; i < count; ++i)
        if (rows[i].binds)
            reduce_row(program, &shape->rules, first + i, renamed);
    return first + count;
}

/* The first 3 * side groups have `side` rows each, and the cells' rows follow. */
static void reduce_rows(Program *program, const Shape *shape, const Presolved *presolved,
                        const Index *renamed) {
    const Model *rules = &shape->rules;
    const size_t side = program->side;
    for (size_t g = 0; g < 3 * side; ++g) {
        const uint64_t spare = presolved->spare != NULL ? presolved->spare[g] : 0;
        for (uint64_t digits = slp_low_bits(side) & ~spare; digits != 0; digits &= digits - 1)
            reduce_row(program, rules, g * side + slp_lowest_bit(digits), renamed);
    }
    for (size_t cell = 0; cell < program->cells; ++cell)
        if (presolved->grid[cell] == 0)
            reduce_row(program, rules, shape->ends[MATRIX_BLOCK] + cell, renamed);
    size_t row = shape->ends[MATRIX_CELL];
    while (row < shape->ends[MATRIX_WEIGHTED])
        reduce_row(program, rules, row++, renamed);
    while (row < shape->ends[MATRIX_PAIR])
        row = reduce_relation(program, row, renamed);
    while (row < rules->rows.size)
        reduce_row(program, rules, row++, renamed);
}

static Model find_core(const Program *program, const Shape *shape) {
    size_t rows = program->model.rows.size, columns = program->model.columns.size;
    while (rows > 0 && program->source[rows - 1] >= shape->ends[MATRIX_PRESENCE - 1])
        --rows;
    while (columns > 0 && program->origin[columns - 1] >= shape->core_columns)
        --columns;
    return slp_model_corner(&program->model, rows, columns);
}

bool slp_reduced_program(Program *program, const Shape *shape, const sudolp_puzzle *puzzle,
                         const Presolved *presolved, Arena *arena) {
    const Model *rules = &shape->rules;
    Model *model = &program->model;
    start(program, shape, puzzle);
    program->filled = presolved->grid;
    program->origin = TAKE(arena, Index, rules->columns.size);
    program->source = TAKE(arena, Index, rules->rows.size);
    Index *renamed = TAKE(arena, Index, rules->columns.size);
    if (slp_failed(arena->budget) || !RESERVE(model->budget, model->columns, rules->columns.size) ||
        !RESERVE(model->budget, model->rows, rules->rows.size) ||
        !RESERVE(model->budget, model->terms, rules->terms.size))
        return false;

    for (size_t column = 0; column < rules->columns.size; ++column)
        renamed[column] = FIXED_AT_0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        if (presolved->grid[cell] != 0)
            renamed[slp_variable(puzzle, cell, presolved->grid[cell])] = FIXED_AT_1;
        for (uint64_t digits = presolved->open[cell]; digits != 0; digits &= digits - 1)
            keep_column(program, renamed, slp_variable(puzzle, cell, slp_lowest_bit(digits) + 1));
    }
    program->cell_variables = model->columns.size;
    for (size_t column = puzzle->cells * puzzle->side; column < rules->columns.size; ++column)
        if (presolved->values[column] == VALUE_OPEN)
            keep_column(program, renamed, column);
        else if (presolved->values[column] == VALUE_ONE)
            renamed[column] = FIXED_AT_1;
    reduce_rows(program, shape, presolved, renamed);
    program->core = find_core(program, shape);
    return true;
}

Matrix slp_matrix_of(const Program *program, size_t row) {
    size_t matrix = 0;
    while (program->source[row] >= program->ends[matrix])
        ++matrix;
    return (Matrix)matrix;
}

size_t slp_first_row_of(const Program *program, size_t matrix) {
    size_t row = program->model.rows.size;
    while (row > 0 && program->source[row - 1] >= program->ends[matrix - 1])
        --row;
    return row;
}

size_t slp_rule_of_row(const Program *program, size_t row) {
    const sudolp_puzzle *puzzle = program->puzzle;
    const Matrix matrix = slp_matrix_of(program, row);
    if (matrix < MATRIX_GROUP || matrix > MATRIX_PAIR)
        return NONE;
    const size_t owner = slp_owner_of(program, row);
    return matrix == MATRIX_PAIR       ? puzzle->pairs.at[owner].rule
           : matrix == MATRIX_WEIGHTED ? puzzle->sums.at[owner].rule
           : matrix == MATRIX_CHOICE   ? puzzle->choices.at[owner].rule
                                       : puzzle->groups.at[owner].rule;
}

const RuleKind *slp_kind_of_row(const Program *program, size_t row) {
    const size_t rule = slp_rule_of_row(program, row);
    return rule != NONE ? program->puzzle->stated.at[rule].kind : NULL;
}

Index *slp_find_homes(const Program *program, Arena *arena) {
    const Model *model = &program->model;
    Index *homes = TAKE(arena, Index, model->columns.size);
    for (size_t i = 0; i < model->rows.size && homes != NULL; ++i) {
        const Matrix matrix = slp_matrix_of(program, i);
        for (size_t k = model->rows.at[i].first;
             k < model->rows.at[i].end && (matrix == MATRIX_CELL || matrix == MATRIX_CHOICE); ++k)
            homes[model->terms.at[k].column] = (Index)i;
    }
    return homes;
}

size_t slp_end_of_cell(const Program *program, size_t first) {
    const size_t next_cell = (program->origin[first] / program->side + 1) * program->side;
    size_t end = first;
    while (end < program->cell_variables && program->origin[end] < next_cell)
        ++end;
    return end;
}

size_t slp_open_cells(const Program *program) {
    size_t count = 0;
    for (size_t cell = 0; cell < program->cells; ++cell)
        count += program->filled[cell] == 0;
    return count;
}

bool slp_is_restated(const Program *program, size_t row) {
    const Model *model = &program->model;
    return program->core.rows.size < model->rows.size &&
           slp_matrix_of(program, row) == MATRIX_CAGE &&
           model->terms.at[model->rows.at[row].end - 1].column >= program->cell_variables;
}

void slp_complete_point(const Program *program, double *point) {
    const Model *model = &program->model;
    for (size_t i = program->core.rows.size; i < model->rows.size; ++i) {
        const size_t last = model->terms.at[model->rows.at[i].end - 1].column;
        if (last < program->core.columns.size)
            continue;
        point[last] = 0;
        point[last] = model->rows.at[i].lower - slp_row_activity(model, i, point);
    }
}

void slp_expand_point(const Program *program, const double *point, double *weights) {
    for (size_t cell = 0; cell < program->cells; ++cell)
        for (size_t digit = 1; digit <= program->side; ++digit)
            weights[cell * program->side + digit - 1] = program->filled[cell] == digit;
    for (size_t j = 0; j < program->cell_variables; ++j)
        weights[program->origin[j]] = point[j];
}

void slp_decode(const Program *program, const bool *ones, uint8_t *grid) {
    const Index side = (Index)program->side;
    size_t previous = NONE;
    memcpy(grid, program->filled, program->cells);
    for (size_t j = 0; j < program->cell_variables; ++j)
        if (ones[j]) {
            const size_t cell = program->origin[j] / side;
            grid[cell] = cell == previous ? 0 : (uint8_t)(program->origin[j] % side + 1);
            previous = cell;
        }
}
