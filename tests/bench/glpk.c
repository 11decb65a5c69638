/* GLPK's branch and cut, with presolve, on one binary for each cell and digit. GLPK counts rows,
 * columns and array items from 1. */
#include "clock.h"
#include "peer.h"

#include <glpk.h>

static void add_row(glp_prob *model, int count, const int *columns, const double *values, int type,
                    double bound) {
    const int row = glp_add_rows(model, 1);
    glp_set_mat_row(model, row, count, columns, values);
    glp_set_row_bnds(model, row, type, bound, bound);
}

/* One combination is chosen, and the cage holds each digit as often as that does. Without a sum it
 * holds each at most once. */
static void add_cage(glp_prob *model, const Cage *cage) {
    int columns[1 + KILLER_SIDE + MAX_COMBINATIONS] = {0};
    double values[1 + KILLER_SIDE + MAX_COMBINATIONS] = {0};
    const int first = cage->sum != 0 ? glp_add_cols(model, cage->combination_count) : 0;
    for (int k = 0; k < cage->combination_count; ++k) {
        glp_set_col_kind(model, first + k, GLP_BV);
        columns[k + 1] = first + k;
        values[k + 1] = 1;
    }
    if (cage->sum != 0)
        add_row(model, cage->combination_count, columns, values, GLP_FX, 1);
    for (int digit = 0; digit < KILLER_SIDE; ++digit) {
        int count = 0;
        for (int k = 0; k < cage->size; ++k) {
            columns[++count] = cage->cells[k] * KILLER_SIDE + digit + 1;
            values[count] = 1;
        }
        for (int k = 0; k < cage->combination_count; ++k)
            if (cage->combinations[k] >> digit & 1) {
                columns[++count] = first + k;
                values[count] = -1;
            }
        add_row(model, count, columns, values, cage->sum != 0 ? GLP_FX : GLP_UP, cage->sum == 0);
    }
}

static glp_prob *state_model(const Puzzle *puzzle) {
    glp_prob *model = glp_create_prob();
    glp_add_cols(model, variable_count(puzzle));
    for (int variable = 0; variable < variable_count(puzzle); ++variable) {
        glp_set_col_kind(model, variable + 1, GLP_BV);
        if (is_clue(puzzle, variable))
            glp_set_col_bnds(model, variable + 1, GLP_FX, 1, 1);
    }
    for (int rule = 0; rule < rule_count(puzzle); ++rule) {
        int columns[MAX_SIDE + 1] = {0};
        double ones[MAX_SIDE + 1] = {0};
        for (int k = 0; k < puzzle->side; ++k) {
            columns[k + 1] = rule_variable(puzzle, rule, k) + 1;
            ones[k + 1] = 1;
        }
        add_row(model, puzzle->side, columns, ones, GLP_FX, 1);
    }
    for (int k = 0; k < puzzle->cage_count; ++k)
        add_cage(model, &puzzle->cages[k]);
    return model;
}

double solve(Puzzle *puzzle, double limit) {
    glp_prob *model = state_model(puzzle);
    glp_iocp settings;
    glp_init_iocp(&settings);
    settings.presolve = GLP_ON;
    settings.msg_lev = GLP_MSG_OFF;
    if (1000 * limit < settings.tm_lim)
        settings.tm_lim = (int)(1000 * limit);

    const double start = wall_seconds();
    const bool solved = glp_intopt(model, &settings) == 0 && glp_mip_status(model) == GLP_OPT;
    const double seconds = wall_seconds() - start;

    for (int variable = 0; solved && variable < variable_count(puzzle); ++variable)
        if (glp_mip_col_val(model, variable + 1) > 0.5)
            set_true(puzzle, variable);
    glp_delete_prob(model);
    return seconds;
}
