#include "formulation/l1_model.h"

#include <math.h>

static void link_row(Statement *statement, LinkKind kind, size_t index, int sign) {
    PUSH(statement->model.budget, statement->links, ((Link){kind, (Index)index, sign}));
}

static void add_l1_rows(Statement *statement, const Program *program) {
    slp_add_l1_matrix(&statement->model, program->cell_variables);
    for (int sign = 1; sign >= -1; sign -= 2)
        for (size_t j = 0; j < program->cell_variables; ++j)
            link_row(statement, LINK_ABSOLUTE, j, sign);
}

static void add_bound_rows(Statement *statement, const Program *program) {
    for (int sign = 1; sign >= -1; sign -= 2)
        for (size_t j = 0; j < program->cell_variables; ++j) {
            slp_model_add_term(&statement->model, j, sign);
            slp_model_end_row(&statement->model, -HUGE_VAL, sign > 0 ? 1 : 0);
            link_row(statement, LINK_BOUND, j, sign);
        }
}

/* One matrix as Ax <= b, then as -Ax <= -b. Unless `first_t` is NONE, each row may miss by its t.
 */
static void add_as_pairs(Statement *statement, const Program *program, Matrix matrix,
                         size_t first_t) {
    for (int sign = 1; sign >= -1; sign -= 2)
        for (size_t i = 0; i < program->model.rows.size; ++i) {
            const Row *row = &program->model.rows.at[i];
            const double limit = sign > 0 ? row->upper : 0 - row->lower;
            if (slp_matrix_of(program, i) != matrix || limit == HUGE_VAL)
                continue;
            slp_model_add_terms(&statement->model, &program->model, i, sign);
            if (first_t != NONE)
                slp_model_add_term(&statement->model, first_t + i, -1);
            slp_model_end_row(&statement->model, -HUGE_VAL, limit);
            link_row(statement, first_t != NONE ? LINK_RESIDUAL : LINK_PROGRAM, i, sign);
        }
}

/* Sprenger's equation 25: nothing but inequalities. */
static void add_inequalities(Statement *statement, const Program *program) {
    for (size_t matrix = 0; matrix < MATRIX_COUNT; ++matrix) {
        if (matrix == MATRIX_CELL)
            add_bound_rows(statement, program);
        add_as_pairs(statement, program, (Matrix)matrix, NONE);
    }
}

static void add_equations(Statement *statement, const Program *program) {
    for (size_t i = 0; i < program->model.rows.size; ++i) {
        const Row *row = &program->model.rows.at[i];
        slp_model_add_terms(&statement->model, &program->model, i, 1);
        slp_model_end_row(&statement->model, row->lower, row->upper);
        link_row(statement, LINK_PROGRAM, i, 1);
    }
}

/* Ax - t <= b and -Ax - t <= -b. Henrich's code also keeps Ax = b, which would make t zero at every
 * feasible point; without it the minimisation is what finds the answer. */
static void add_residuals(Statement *statement, const Program *program) {
    for (size_t i = 0; i < program->model.rows.size; ++i)
        slp_model_add_column(&statement->model, 1, 0, HUGE_VAL);
    for (size_t matrix = 0; matrix < MATRIX_COUNT; ++matrix)
        add_as_pairs(statement, program, (Matrix)matrix, program->model.columns.size);
}

bool slp_state(Statement *statement, const Program *program, sudolp_model kind) {
    slp_model_clear(&statement->model);
    statement->links.size = 0;
    statement->kind = kind;
    statement->floor = kind == SUDOLP_MODEL_RESIDUAL ? 0 : (double)slp_open_cells(program);
    const bool x_is_free = kind == SUDOLP_MODEL_L1 || kind == SUDOLP_MODEL_FREE;
    for (size_t j = 0; j < program->model.columns.size; ++j)
        if (x_is_free && j < program->cell_variables)
            slp_model_add_column(&statement->model, 0, -HUGE_VAL, HUGE_VAL);
        else
            slp_model_add_column(&statement->model, 0, 0, 1);
    if (kind == SUDOLP_MODEL_RESIDUAL) {
        add_residuals(statement, program);
    } else {
        add_l1_rows(statement, program);
        (kind == SUDOLP_MODEL_L1 ? add_inequalities : add_equations)(statement, program);
    }
    return !slp_failed(statement->model.budget);
}

void slp_statement_free(Statement *statement) {
    slp_model_free(&statement->model);
    RELEASE(statement->model.budget, statement->links);
}

/* Rows that bound x need no multiplier, as the program has those bounds on its columns. Duals show
 * that the sum of x is above the floor; the cell rows say that it is not, so they are taken off. */
void slp_unstate_multipliers(const Statement *statement, const Program *program,
                             const double *stated, bool are_duals, double *multipliers) {
    const bool sums_x = are_duals && statement->kind != SUDOLP_MODEL_RESIDUAL;
    for (size_t i = 0; i < program->model.rows.size; ++i)
        multipliers[i] = sums_x && slp_matrix_of(program, i) == MATRIX_CELL ? -1 : 0;
    for (size_t i = 0; i < statement->links.size; ++i) {
        const Link *link = &statement->links.at[i];
        if (link->kind == LINK_PROGRAM || link->kind == LINK_RESIDUAL)
            multipliers[link->index] += link->sign * stated[i];
    }
}
