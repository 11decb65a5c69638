#include "formulation/statement.h"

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

/* One matrix as Ax <= b, then as -Ax <= -b. */
static void add_as_pairs(Statement *statement, const Program *program, Matrix matrix) {
    for (int sign = 1; sign >= -1; sign -= 2)
        for (size_t i = 0; i < program->model.rows.size; ++i) {
            const Row *row = &program->model.rows.at[i];
            const double limit = sign > 0 ? row->upper : 0 - row->lower;
            if (slp_matrix_of(program, i) != matrix || limit == HUGE_VAL)
                continue;
            slp_model_add_terms(&statement->model, &program->model, i, sign);
            slp_model_end_row(&statement->model, -HUGE_VAL, limit);
            link_row(statement, LINK_PROGRAM, i, sign);
        }
}

/* Sprenger's equation 25: nothing but inequalities, over free x and t. */
bool slp_state(Statement *statement, const Program *program) {
    slp_model_clear(&statement->model);
    statement->links.size = 0;
    statement->floor = 0;
    for (size_t cell = 0; cell < program->cells; ++cell)
        statement->floor += program->filled[cell] == 0;
    for (size_t j = 0; j < program->model.columns.size; ++j)
        slp_model_add_column(&statement->model, 0, -HUGE_VAL, HUGE_VAL);
    add_l1_rows(statement, program);
    for (size_t matrix = 0; matrix < MATRIX_COUNT; ++matrix) {
        if (matrix == MATRIX_CELL)
            add_bound_rows(statement, program);
        add_as_pairs(statement, program, (Matrix)matrix);
    }
    return !slp_failed(statement->model.budget);
}

void slp_statement_free(Statement *statement) {
    slp_model_free(&statement->model);
    RELEASE(statement->model.budget, statement->links);
}

/* Rows that bound x need no multiplier, as the program has those bounds on its columns. */
void slp_unstate_multipliers(const Statement *statement, const Program *program,
                             const double *stated, double *multipliers) {
    memset(multipliers, 0, program->model.rows.size * sizeof *multipliers);
    for (size_t i = 0; i < statement->links.size; ++i) {
        const Link *link = &statement->links.at[i];
        if (link->kind == LINK_PROGRAM)
            multipliers[link->index] += link->sign * stated[i];
    }
}
