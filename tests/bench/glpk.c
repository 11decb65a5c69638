/* GLPK's branch and cut, with presolve, on one binary for each cell and digit. It takes clues
 * alone, and no cages or marks. GLPK counts rows, columns and array items from 1. */
#include "clock.h"
#include "peer.h"

#include <glpk.h>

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
        const int row = glp_add_rows(model, 1);
        glp_set_mat_row(model, row, puzzle->side, columns, ones);
        glp_set_row_bnds(model, row, GLP_FX, 1, 1);
    }
    return model;
}

double solve(Puzzle *puzzle) {
    glp_prob *model = state_model(puzzle);
    glp_iocp settings;
    glp_init_iocp(&settings);
    settings.presolve = GLP_ON;
    settings.msg_lev = GLP_MSG_OFF;

    const double start = processor_seconds();
    const bool solved = glp_intopt(model, &settings) == 0 && glp_mip_status(model) == GLP_OPT;
    const double seconds = processor_seconds() - start;

    for (int variable = 0; solved && variable < variable_count(puzzle); ++variable)
        if (glp_mip_col_val(model, variable + 1) > 0.5)
            set_true(puzzle, variable);
    glp_delete_prob(model);
    return seconds;
}
