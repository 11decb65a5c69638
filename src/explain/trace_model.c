#include "explain/trace_model.h"

#include "formulation/lp_names.h"
#include "puzzle/rule.h"

#include <stdio.h>

/* The blocks of a statement: the program's matrices, then these. */
enum {
    BLOCK_ABSOLUTE = MATRIX_COUNT,
    BLOCK_BOUND,
    BLOCK_COUNT,
    MOST_BLOCKS = 128 /* with one for each kind of rule */
};

typedef struct {
    const char *name, *meaning;
} Block;

/* The others take the name of their rule. */
static const Block BLOCKS[BLOCK_COUNT] = {
    [MATRIX_ROW] = {"row", "each digit once in each row"},
    [MATRIX_COLUMN] = {"column", "each digit once in each column"},
    [MATRIX_BLOCK] = {"block", "each digit once in each box or region"},
    [MATRIX_CELL] = {"cell", "one digit in each cell"},
    [MATRIX_CAGE] = {"cage", "each digit of a cage's set once, and no other"},
    [MATRIX_SUM] = {"sum", "one set of digits with the right sum for each cage"},
    [MATRIX_CHOICE] = {"choice", "one case of each choice that a rule makes"},
    [MATRIX_PRESENCE] = {"presence", "whether a set has a digit, for guesses"},
    [MATRIX_CLUE] = {"clue", "x = 1 for each clue"},
    [MATRIX_MARKS] = {"marks", "x = 0 where pencil marks or a rule forbid a digit"},
    [BLOCK_ABSOLUTE] = {"absolute", "-t <= x <= t, so that t = |x| at the minimum"},
    [BLOCK_BOUND] = {"bound", "0 <= x <= 1"}};

static const Block SETS = {"set", "one of the sets of digits that a rule allows"};

static const char *const MODELS[] = {
    [SUDOLP_MODEL_L1] = "minimise the L1 norm of x, with inequalities alone, so that each equation "
                        "is a pair of rows",
    [SUDOLP_MODEL_BOX] = "minimise the L1 norm of x, with Ax = b and x between 0 and 1",
    [SUDOLP_MODEL_RESIDUAL] = "minimise the L1 norm of Ax - b, with x between 0 and 1; a pair of "
                              "rows lets each equation miss by its t",
    [SUDOLP_MODEL_FREE] = "minimise the L1 norm of x, with Ax = b and no bounds"};

static Block block_of(const sudolp_solver *solver, const Link *link) {
    if (link->kind == LINK_ABSOLUTE || link->kind == LINK_BOUND)
        return BLOCKS[link->kind == LINK_BOUND ? BLOCK_BOUND : BLOCK_ABSOLUTE];
    const Matrix matrix = slp_matrix_of(&solver->program, link->index);
    const Block block = BLOCKS[matrix];
    const RuleKind *kind = slp_kind_of_row(&solver->program, link->index);
    const bool is_listed =
        (matrix == MATRIX_CAGE || matrix == MATRIX_SUM) &&
        solver->program.puzzle->groups.at[slp_owner_of(&solver->program, link->index)].kind ==
            GROUP_LISTED;
    if (is_listed && matrix == MATRIX_SUM)
        return SETS;
    if (block.name != NULL && !is_listed)
        return block;
    /* A diagonal's prefix is short for its name, and any other names the rule's groups. */
    const bool has_prefix = kind->row_prefix != NULL && kind->group_name != NULL;
    return (Block){has_prefix ? kind->row_prefix : kind->name, kind->meaning};
}

static void write_block(StepWriter *steps, Block block, size_t rows, size_t width) {
    slp_step_begin(steps, "block", 1);
    slp_field_string(steps, "name", block.name);
    slp_field_count(steps, "rows", rows);
    steps->hang = width + strlen(" 123456 rows  ");
    if (steps->json)
        slp_step_end(steps, "%s", block.meaning);
    else
        slp_step_end(steps, "%-*s %6u row%-1s  %s", (int)width, block.name, (unsigned)rows,
                     slp_plural(rows), block.meaning);
}

/* The rows of one rule may lie in several matrices, and are counted together. */
static void write_blocks(StepWriter *steps, const sudolp_solver *solver) {
    const Statement *statement = &solver->statement;
    Block blocks[MOST_BLOCKS];
    size_t rows[MOST_BLOCKS] = {0}, count = 0, width = strlen(BLOCKS[BLOCK_ABSOLUTE].name);
    for (size_t row = 0; row < statement->model.rows.size; ++row) {
        const Block block = block_of(solver, &statement->links.at[row]);
        size_t k = 0;
        while (k < count && blocks[k].meaning != block.meaning)
            ++k;
        if (k == count && count < MOST_BLOCKS) {
            blocks[count++] = block;
            width = slp_max_size(width, strlen(block.name));
        }
        if (k < count)
            ++rows[k];
    }
    for (size_t k = 0; k < count; ++k)
        write_block(steps, blocks[k], rows[k], width);
}

void slp_trace_model(Trace *trace) {
    StepWriter *steps = &trace->steps;
    const Statement *statement = &trace->solver->statement;
    const size_t rows = statement->model.rows.size, columns = statement->model.columns.size;
    const size_t xs = trace->solver->program.cell_variables;
    const size_t ys = trace->solver->program.model.columns.size - xs;
    Name of_rules = {""};
    if (ys > 0)
        (void)snprintf(of_rules.text, sizeof of_rules.text, ", %u y for the rules", (unsigned)ys);
    slp_show_break(steps);
    slp_step_begin(steps, "model", 0);
    slp_field_string(steps, "name", slp_model_name(statement->kind));
    slp_field_count(steps, "rows", rows);
    slp_field_count(steps, "columns", columns);
    slp_step_end(
        steps,
        "Model %s: %s. Each digit of each cell has a weight x, which is 1 if the cell holds "
        "it. That makes %u columns (%u x%s and %u t) and %u rows:",
        slp_model_name(statement->kind), MODELS[statement->kind], (unsigned)columns, (unsigned)xs,
        of_rules.text, (unsigned)(columns - xs - ys), (unsigned)rows);
    write_blocks(steps, trace->solver);
    slp_show_break(steps);
}
