#include "explain/trace_presolve.h"

#include <stdio.h>

static Name group_name(const sudolp_puzzle *puzzle, size_t group) {
    return slp_group_name(puzzle, &puzzle->groups.at[group]);
}

static void write_single(Trace *trace, const Reduction *reduction) {
    StepWriter *steps = &trace->steps;
    const size_t region = trace->hidden_in[reduction->cell];
    const Name cell = slp_cell_name(trace->puzzle, reduction->cell);
    const Name digit = slp_digit_name(trace->puzzle, reduction->digit);
    ++*(region != 0 ? &trace->hidden : &trace->naked);
    if (steps->brief)
        return;
    slp_step_begin(steps, region != 0 ? "hidden_single" : "naked_single", 0);
    slp_field_string(steps, "cell", cell.text);
    slp_field_count(steps, "digit", reduction->digit);
    if (region != 0)
        slp_step_end(steps, "%s = %s: the only place for it in %s.", cell.text, digit.text,
                     group_name(trace->puzzle, region - 1).text);
    else
        slp_step_end(steps, "%s = %s: the only digit left for the cell.", cell.text, digit.text);
}

static void write_locked(Trace *trace, const Reduction *reduction) {
    StepWriter *steps = &trace->steps;
    ++trace->locked;
    if (steps->brief)
        return;
    const Name region = group_name(trace->puzzle, reduction->region);
    const Name other = group_name(trace->puzzle, reduction->other);
    slp_step_begin(steps, "locked_candidate", 0);
    slp_field_count(steps, "digit", reduction->digit);
    slp_field_string(steps, "region", region.text);
    slp_field_string(steps, "other", other.text);
    slp_step_end(steps, "The %s of %s lies in %s, so the rest of %s loses it.",
                 slp_digit_name(trace->puzzle, reduction->digit).text, region.text, other.text,
                 other.text);
}

void slp_trace_reduction(void *context, const Reduction *reduction) {
    Trace *trace = context;
    if (reduction->kind == REDUCTION_LOCKED)
        write_locked(trace, reduction);
    else if (reduction->kind == REDUCTION_HIDDEN)
        trace->hidden_in[reduction->cell] = (uint16_t)(reduction->region + 1);
    else if (trace->puzzle->clues.at[reduction->cell] == 0)
        write_single(trace, reduction);
}

/* Names a row that presolve has left with no variable. */
static void describe_failure(const Trace *trace, char text[MESSAGE_SIZE]) {
    const sudolp_puzzle *puzzle = trace->puzzle;
    const Presolved *presolved = &trace->solver->presolved;
    (void)snprintf(text, MESSAGE_SIZE, "a rule cannot be kept");
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        if (presolved->grid[cell] == 0 && presolved->open[cell] == 0) {
            (void)snprintf(text, MESSAGE_SIZE, "no digit is left for %s",
                           slp_cell_name(puzzle, cell).text);
            return;
        }
    for (size_t g = 0; g < puzzle->groups.size; ++g) {
        const Group *group = &puzzle->groups.at[g];
        uint64_t missing = group->size == puzzle->side ? slp_low_bits(puzzle->side) : 0;
        for (size_t k = 0; k < group->size; ++k) {
            const size_t cell = slp_members(puzzle, group)[k], digit = presolved->grid[cell];
            missing &= ~(digit != 0 ? slp_bit(digit - 1) : presolved->open[cell]);
        }
        if (missing != 0) {
            (void)snprintf(text, MESSAGE_SIZE, "%s has no place left for %s",
                           slp_group_name(puzzle, group).text,
                           slp_digit_name(puzzle, slp_lowest_bit(missing) + 1).text);
            return;
        }
    }
}

static void write_remainder(Trace *trace) {
    StepWriter *steps = &trace->steps;
    const sudolp_solver *solver = trace->solver;
    const Statement *statement = solver->search.relaxation.statement;
    const Model *model = solver->search.relaxation.simplex.model;
    slp_step_begin(steps, "program", 0);
    slp_field_count(steps, "rows", model->rows.size);
    slp_field_count(steps, "columns", model->columns.size);
    const char *note = statement == NULL ? "The t go too: with x at least 0 each equals its x, and "
                                           "the cell rows fix their sum. "
                                         : "";
    const size_t waiting = solver->search.relaxation.simplex.waiting;
    char ending[MESSAGE_SIZE] = "";
    if (waiting > 0)
        (void)snprintf(ending, sizeof ending,
                       " Of those, %u may wait outside the tableau until a point breaks them.",
                       (unsigned)waiting);
    slp_step_end(steps, "%sThe simplex gets %u columns and %u rows.%s",
                 solver->options.presolve ? note : "Presolve is off. ",
                 (unsigned)model->columns.size, (unsigned)model->rows.size, ending);
}

static void write_reductions(Trace *trace) {
    StepWriter *steps = &trace->steps;
    const Presolved *presolved = &trace->solver->presolved;
    char cause[MESSAGE_SIZE], ending[2 * MESSAGE_SIZE];
    if (presolved->infeasible) {
        describe_failure(trace, cause);
        (void)snprintf(ending, sizeof ending, "Then %s, so the LP has no feasible point.", cause);
    } else if (presolved->open_cells == 0) {
        (void)snprintf(ending, sizeof ending, "The grid is full, so the simplex is not needed.");
    } else {
        (void)snprintf(ending, sizeof ending, "That leaves %u open cell%s.",
                       (unsigned)presolved->open_cells, slp_plural(presolved->open_cells));
    }
    slp_step_begin(steps, "presolve", 0);
    slp_field_count(steps, "naked_singles", trace->naked);
    slp_field_count(steps, "hidden_singles", trace->hidden);
    slp_field_count(steps, "locked_candidates", trace->locked);
    slp_field_count(steps, "open_cells", presolved->open_cells);
    slp_field_flag(steps, "feasible", !presolved->infeasible);
    slp_step_end(
        steps,
        "Presolve removes each x that the rows force to 0 or 1. After the clues it finds %u "
        "naked single%s, %u hidden single%s and %u locked candidate%s. %s%s",
        (unsigned)trace->naked, slp_plural(trace->naked), (unsigned)trace->hidden,
        slp_plural(trace->hidden), (unsigned)trace->locked, slp_plural(trace->locked),
        presolved->values != NULL
            ? "It goes on with the rows themselves, where it finds what cells alone do not show. "
            : "",
        ending);
}

void slp_trace_presolve(Trace *trace) {
    if (trace->solver->options.presolve)
        write_reductions(trace);
    if (trace->has_program)
        write_remainder(trace);
}
