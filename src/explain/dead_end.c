/* The simplex's own ray may take in hundreds of rows, so a second LP looks for the shortest. */
#include "explain/dead_end.h"

#include "explain/refutation.h"
#include "explain/scope.h"
#include "explain/sum_wording.h"

enum {
    MAX_DEAD_ENDS = 24 /* of one trace */
};

/* What presolve and the trail have fixed, and what the digits placed cross off. */
static void follow_trail(Position *position, const sudolp_solver *solver, const Trail *trail) {
    const Program *program = &solver->program;
    const size_t columns = position->program.model.columns.size, side = program->side;
    for (size_t j = 0; j < columns; ++j)
        if (j < position->program.cell_variables)
            position->values[j] =
                program->filled[j / side] == j % side + 1 ? VALUE_ONE : VALUE_ZERO;
        else if (solver->options.presolve && solver->presolved.values != NULL)
            position->values[j] = solver->presolved.values[j];
    for (size_t j = 0; j < program->model.columns.size; ++j)
        position->values[program->origin[j]] = trail->values[j];
    for (size_t j = 0; j < position->program.cell_variables; ++j)
        if (position->puzzle->clues.at[j / side] == j % side + 1)
            position->values[j] = VALUE_ONE;
        else if ((slp_allowed(position->puzzle, j / side) & slp_bit(j % side)) == 0)
            position->values[j] = VALUE_ZERO;
    for (Index row = 0; slp_is_rule_row(position, row); ++row)
        if (slp_is_count(position, row) && slp_add_up(position, &(RowSum){1, {{row, -1}}}))
            slp_cross_off(position);
}

/* Tries the rows of a chain of forced digits, then those of the ray, then all. */
static bool find_short_sum(Position *position, const sudolp_solver *solver, const Event *event,
                           RowSum *sum) {
    Allowance allowance = {UINT64_MAX, solver->budget.stop, solver->budget.stop_context};
    if (slp_scope_of_chain(position, NONE, position->usable) &&
        slp_refute(position, NONE, &allowance, sum))
        return true;
    for (size_t i = 0; i < event->sum.count; ++i)
        position->usable[solver->program.source[slp_combined_row(&event->sum, i)]] =
            event->sum.multipliers[i] != 0;
    if (slp_refute(position, NONE, &allowance, sum))
        return true;
    for (size_t row = 0; row < position->first_total; ++row)
        position->usable[row] = true;
    return slp_refute(position, NONE, &allowance, sum);
}

void slp_trace_dead_end(Trace *trace, const Event *event) {
    const sudolp_solver *solver = trace->solver;
    if (trace->dead_ends++ >= MAX_DEAD_ENDS)
        return;
    Position position;
    RowSum sum;
    if (slp_position_init(&position, &solver->shape, trace->puzzle)) {
        follow_trail(&position, solver, event->trail);
        if (find_short_sum(&position, solver, event, &sum)) {
            slp_step_begin(&trace->steps, "reason", trace->depth);
            slp_field_sum(&trace->steps, &position, &sum);
            slp_step_end(&trace->steps, "With the candidates that are left, %s.",
                         slp_word_sum(&position, &sum, false).text);
        }
    }
    trace->out_of_memory |= position.budget.state == MEMORY_EXHAUSTED;
    slp_position_free(&position);
}
