/* What comes before the first LP: the model, and what presolve makes of it. */
#include "explain/story.h"
#include "formulation/lp_names.h"

#include <stdio.h>

/* The blocks of a statement: the program's matrices, then these. */
enum {
    BLOCK_ABSOLUTE = MATRIX_COUNT,
    BLOCK_BOUND,
    BLOCK_COUNT
};

static const struct {
    const char *name, *meaning;
} BLOCKS[BLOCK_COUNT] = {
    [MATRIX_ROW] = {"row", "each digit once in each row"},
    [MATRIX_COLUMN] = {"column", "each digit once in each column"},
    [MATRIX_BLOCK] = {"block", "each digit once in each box or region"},
    [MATRIX_CELL] = {"cell", "one digit in each cell"},
    [MATRIX_DIAGONAL] = {"diagonal", "each digit once in each long diagonal"},
    [MATRIX_WINDOW] = {"window", "each digit once in each window"},
    [MATRIX_KNIGHT] = {"knight", "no digit twice a knight's move apart"},
    [MATRIX_KING] = {"king", "no digit twice in two by two cells"},
    [MATRIX_CAGE] = {"cage", "each digit of a cage's set once, and no other"},
    [MATRIX_SUM] = {"sum", "one set of digits with the right sum for each cage"},
    [MATRIX_CUSTOM] = {"custom", "the rules that were added"},
    [MATRIX_PRESENCE] = {"presence", "whether a cage has a digit, for guesses"},
    [MATRIX_CLUE] = {"clue", "x = 1 for each clue"},
    [MATRIX_MARKS] = {"marks", "x = 0 where pencil marks rule a digit out"},
    [BLOCK_ABSOLUTE] = {"absolute", "-t <= x <= t, so that t = |x| at the minimum"},
    [BLOCK_BOUND] = {"bound", "0 <= x <= 1"}};

static const char *const MODELS[] = {
    [SUDOLP_MODEL_L1] = "minimise the L1 norm of x, with inequalities alone, so that each equation "
                        "is a pair of rows",
    [SUDOLP_MODEL_BOX] = "minimise the L1 norm of x, with Ax = b and x between 0 and 1",
    [SUDOLP_MODEL_RESIDUAL] = "minimise the L1 norm of Ax - b, with x between 0 and 1; a pair of "
                              "rows lets each equation miss by its t",
    [SUDOLP_MODEL_FREE] = "minimise the L1 norm of x, with Ax = b and no bounds"};

static size_t block_of(const sudolp_solver *solver, const Link *link) {
    if (link->kind == LINK_ABSOLUTE)
        return BLOCK_ABSOLUTE;
    return link->kind == LINK_BOUND ? BLOCK_BOUND : slp_matrix_of(&solver->program, link->index);
}

static void tell_block(Teller *teller, size_t block, size_t rows) {
    slp_tell_step(teller, "block", 1);
    slp_tell_string(teller, "name", BLOCKS[block].name);
    slp_tell_count(teller, "rows", rows);
    if (teller->json)
        slp_say(teller, "%s", BLOCKS[block].meaning);
    else
        slp_say(teller, "%-8s %6u row%-1s  %s", BLOCKS[block].name, (unsigned)rows,
                slp_plural(rows), BLOCKS[block].meaning);
}

void slp_tell_model(Story *story) {
    Teller *teller = &story->teller;
    const Statement *statement = &story->solver->statement;
    const size_t rows = statement->model.rows.size, columns = statement->model.columns.size;
    const size_t xs = story->solver->program.cell_variables;
    const size_t ys = story->solver->program.model.columns.size - xs;
    Name of_cages = {""};
    if (ys > 0)
        (void)snprintf(of_cages.text, sizeof of_cages.text, ", %u y for the cages", (unsigned)ys);
    slp_show_break(teller);
    slp_tell_step(teller, "model", 0);
    slp_tell_string(teller, "name", slp_model_name(statement->kind));
    slp_tell_count(teller, "rows", rows);
    slp_tell_count(teller, "columns", columns);
    slp_say(teller,
            "Model %s: %s. Each digit of each cell has a weight x, which is 1 if the cell holds "
            "it. That makes %u columns (%u x%s and %u t) and %u rows:",
            slp_model_name(statement->kind), MODELS[statement->kind], (unsigned)columns,
            (unsigned)xs, of_cages.text, (unsigned)(columns - xs - ys), (unsigned)rows);
    for (size_t first = 0, end = 0; first < rows; first = end) {
        const size_t block = block_of(story->solver, &statement->links.at[first]);
        while (end < rows && block_of(story->solver, &statement->links.at[end]) == block)
            ++end;
        tell_block(teller, block, end - first);
    }
    slp_show_break(teller);
}

static Name group_name(const sudolp_puzzle *puzzle, size_t group) {
    return slp_group_name(&puzzle->groups.at[group]);
}

static void tell_single(Story *story, const Reduction *reduction) {
    Teller *teller = &story->teller;
    const size_t region = story->hidden_in[reduction->cell];
    const Name cell = slp_cell_name(story->puzzle, reduction->cell);
    const Name digit = slp_digit_name(story->puzzle, reduction->digit);
    ++*(region != 0 ? &story->hidden : &story->naked);
    if (teller->brief)
        return;
    slp_tell_step(teller, region != 0 ? "hidden_single" : "naked_single", 0);
    slp_tell_string(teller, "cell", cell.text);
    slp_tell_count(teller, "digit", reduction->digit);
    if (region != 0)
        slp_say(teller, "%s = %s: the only place for it in %s.", cell.text, digit.text,
                group_name(story->puzzle, region - 1).text);
    else
        slp_say(teller, "%s = %s: the only digit left for the cell.", cell.text, digit.text);
}

static void tell_locked(Story *story, const Reduction *reduction) {
    Teller *teller = &story->teller;
    ++story->locked;
    if (teller->brief)
        return;
    const Name region = group_name(story->puzzle, reduction->region);
    const Name other = group_name(story->puzzle, reduction->other);
    slp_tell_step(teller, "locked_candidate", 0);
    slp_tell_count(teller, "digit", reduction->digit);
    slp_tell_string(teller, "region", region.text);
    slp_tell_string(teller, "other", other.text);
    slp_say(teller, "The %s of %s lies in %s, so the rest of %s loses it.",
            slp_digit_name(story->puzzle, reduction->digit).text, region.text, other.text,
            other.text);
}

void slp_tell_reduction(void *context, const Reduction *reduction) {
    Story *story = context;
    if (reduction->kind == REDUCTION_LOCKED)
        tell_locked(story, reduction);
    else if (reduction->kind == REDUCTION_HIDDEN)
        story->hidden_in[reduction->cell] = (uint16_t)(reduction->region + 1);
    else if (story->puzzle->clues.at[reduction->cell] == 0)
        tell_single(story, reduction);
}

/* Names a row that presolve has left with no variable. */
static void describe_failure(const Story *story, char text[MESSAGE_SIZE]) {
    const sudolp_puzzle *puzzle = story->puzzle;
    const Presolved *presolved = &story->solver->presolved;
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
                           slp_group_name(group).text,
                           slp_digit_name(puzzle, slp_lowest_bit(missing) + 1).text);
            return;
        }
    }
}

static void tell_remainder(Story *story) {
    Teller *teller = &story->teller;
    const sudolp_solver *solver = story->solver;
    const Statement *statement = solver->search.relaxation.statement;
    const Model *model = solver->search.relaxation.simplex.model;
    slp_tell_step(teller, "program", 0);
    slp_tell_count(teller, "rows", model->rows.size);
    slp_tell_count(teller, "columns", model->columns.size);
    const char *note = statement == NULL ? "The t go too: with x at least 0 each equals its x, and "
                                           "the cell rows fix their sum. "
                                         : "";
    slp_say(teller, "%sThe simplex gets %u columns and %u rows.",
            solver->options.presolve ? note : "Presolve is off. ", (unsigned)model->columns.size,
            (unsigned)model->rows.size);
}

static void tell_reductions(Story *story) {
    Teller *teller = &story->teller;
    const Presolved *presolved = &story->solver->presolved;
    char cause[MESSAGE_SIZE], ending[2 * MESSAGE_SIZE];
    if (presolved->infeasible) {
        describe_failure(story, cause);
        (void)snprintf(ending, sizeof ending, "Then %s, so the LP has no feasible point.", cause);
    } else if (presolved->open_cells == 0) {
        (void)snprintf(ending, sizeof ending, "The grid is full, so the simplex is not needed.");
    } else {
        (void)snprintf(ending, sizeof ending, "That leaves %u open cell%s.",
                       (unsigned)presolved->open_cells, slp_plural(presolved->open_cells));
    }
    slp_tell_step(teller, "presolve", 0);
    slp_tell_count(teller, "naked_singles", story->naked);
    slp_tell_count(teller, "hidden_singles", story->hidden);
    slp_tell_count(teller, "locked_candidates", story->locked);
    slp_tell_count(teller, "open_cells", presolved->open_cells);
    slp_tell_flag(teller, "feasible", !presolved->infeasible);
    slp_say(
        teller,
        "Presolve removes each x that the rows force to 0 or 1. After the clues it finds %u "
        "naked single%s, %u hidden single%s and %u locked candidate%s. %s%s",
        (unsigned)story->naked, slp_plural(story->naked), (unsigned)story->hidden,
        slp_plural(story->hidden), (unsigned)story->locked, slp_plural(story->locked),
        presolved->values != NULL
            ? "It goes on with the rows themselves, where it finds what cells alone do not show. "
            : "",
        ending);
}

void slp_tell_presolve(Story *story) {
    if (story->solver->options.presolve)
        tell_reductions(story);
    if (story->has_program)
        tell_remainder(story);
}
