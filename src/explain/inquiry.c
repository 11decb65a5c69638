#include "explain/inquiry.h"
#include "puzzle/check.h"

/* Ample for a 9x9 or a 16x16, and a few seconds on a larger grid. */
static const double EFFORT = 1e11;

/* What setting up a solve costs for each candidate, in tableau entries. */
static const double SETUP_EFFORT = 300;

static const char EFFORT_LIMIT[] = "the bound on its effort";
static const char MEMORY_LIMIT[] = "the memory limit";

/* Of the latest solve. Each guess is counted as one more pass over the tableau. */
static double effort_spent(const sudolp_solver *solver) {
    const Model *model = &solver->program.model;
    const uint64_t passes = sudolp_solver_statistic(solver, SUDOLP_STAT_PIVOTS) +
                            sudolp_solver_statistic(solver, SUDOLP_STAT_GUESSES);
    return (double)passes * (double)model->rows.size * (double)model->columns.size;
}

static bool may_go_on(Inquiry *inquiry, double spent) {
    const sudolp_solver *owner = inquiry->owner;
    if (inquiry->limit == NULL && owner->stop != NULL && owner->stop(owner->stop_context))
        inquiry->limit = "the time limit or an interrupt";
    if (inquiry->limit == NULL && spent > inquiry->effort)
        inquiry->limit = EFFORT_LIMIT;
    return inquiry->limit == NULL;
}

static bool must_stop(void *context) {
    Inquiry *inquiry = context;
    return !may_go_on(inquiry, effort_spent(inquiry->solver));
}

static bool begin_question(Inquiry *inquiry) {
    inquiry->effort -= SETUP_EFFORT * (double)(inquiry->puzzle->cells * inquiry->puzzle->side);
    return may_go_on(inquiry, 0);
}

bool slp_inquiry_start(Inquiry *inquiry, const sudolp_solver *owner, const sudolp_puzzle *puzzle) {
    *inquiry = (Inquiry){.owner = owner, .puzzle = puzzle, .effort = EFFORT};
    if (owner->budget.used >= owner->budget.limit ||
        sudolp_solver_new(&inquiry->solver) != SUDOLP_OK ||
        sudolp_puzzle_copy(puzzle, &inquiry->trial) != SUDOLP_OK) {
        inquiry->limit = MEMORY_LIMIT;
        return false;
    }
    inquiry->solver->budget.limit = owner->budget.limit - owner->budget.used;
    inquiry->solver->options.max_guesses =
        owner->options.max_guesses - sudolp_solver_statistic(owner, SUDOLP_STAT_GUESSES);
    sudolp_solver_set_stop(inquiry->solver, must_stop, inquiry);
    return true;
}

void slp_inquiry_free(Inquiry *inquiry) {
    sudolp_solver_free(inquiry->solver);
    sudolp_puzzle_free(inquiry->trial);
}

void slp_renew_effort(Inquiry *inquiry) {
    inquiry->effort = EFFORT;
    if (inquiry->limit == EFFORT_LIMIT)
        inquiry->limit = NULL;
}

void slp_set_trial(Inquiry *inquiry, size_t cell, uint8_t digit) {
    const sudolp_puzzle *puzzle = inquiry->puzzle;
    const uint8_t clue = puzzle->clues.at[cell];
    inquiry->trial->clues.at[cell] = digit;
    if (clue != 0 && puzzle->candidates.size > 0 &&
        puzzle->candidates.at[cell] == slp_bit(clue - 1U))
        inquiry->trial->candidates.at[cell] = slp_low_bits(puzzle->side);
}

sudolp_status slp_ask(Inquiry *inquiry, uint64_t most, sudolp_solution_fn *visit, void *context) {
    sudolp_solver *solver = inquiry->solver;
    sudolp_status status = SUDOLP_UNDECIDED;
    if (!begin_question(inquiry))
        return status;
    const sudolp_error error = sudolp_count(solver, inquiry->trial, most, visit, context, &status);
    inquiry->effort -= effort_spent(solver);
    solver->options.max_guesses -= sudolp_solver_statistic(solver, SUDOLP_STAT_GUESSES);
    if (sudolp_solver_solution(solver, 0) != NULL) {
        memcpy(inquiry->witness, sudolp_solver_solution(solver, 0), inquiry->puzzle->cells);
        inquiry->has_witness = true;
    }
    if (status != SUDOLP_UNDECIDED || inquiry->limit != NULL)
        return inquiry->limit == NULL ? status : SUDOLP_UNDECIDED;
    if (error != SUDOLP_OK || slp_failed(&solver->budget))
        inquiry->limit = MEMORY_LIMIT;
    else
        inquiry->limit = solver->options.max_guesses == 0 ? "the guess limit" : "rounding error";
    return status;
}

bool slp_clues_clash(Inquiry *inquiry) {
    char message[MESSAGE_SIZE];
    return inquiry->limit == NULL &&
           slp_find_clash(inquiry->trial, inquiry->trial->clues.at, message);
}

bool slp_presolve_refutes(Inquiry *inquiry) {
    sudolp_solver *solver = inquiry->solver;
    slp_arena_reset(&solver->arena);
    if (!begin_question(inquiry))
        return false;
    if (slp_shape_prepare(&solver->shape, inquiry->trial) &&
        slp_presolve(&solver->shape, inquiry->trial, &solver->arena, NULL, NULL,
                     &solver->presolved))
        return solver->presolved.infeasible;
    inquiry->limit = MEMORY_LIMIT;
    return false;
}

/* A grid with few clues is the slowest to solve, and the likeliest to be solved by the witness once
 * its digits are renamed to suit the clues. */
static bool witness_fits(const Inquiry *inquiry) {
    const sudolp_puzzle *trial = inquiry->trial;
    uint8_t grid[MAX_CELLS];
    memcpy(grid, inquiry->witness, trial->cells);
    for (size_t cell = 0; cell < trial->cells; ++cell) {
        const uint8_t wanted = trial->clues.at[cell], found = grid[cell];
        for (size_t k = 0; wanted != 0 && wanted != found && k < trial->cells; ++k)
            if (grid[k] == wanted || grid[k] == found)
                grid[k] = (uint8_t)(wanted + found - grid[k]);
    }
    return slp_is_solution(trial, grid);
}

bool slp_is_unsolvable(Inquiry *inquiry) {
    return !(inquiry->has_witness && witness_fits(inquiry)) &&
           slp_ask(inquiry, 1, NULL, NULL) == SUDOLP_UNSOLVABLE;
}

bool slp_is_unique(Inquiry *inquiry) {
    return slp_ask(inquiry, 2, NULL, NULL) == SUDOLP_UNIQUE;
}

static bool can_spare(Inquiry *inquiry, const Cell *cells, size_t count, Claim *claim,
                      Sifting sifting) {
    uint8_t digits[MAX_CELLS];
    for (size_t k = 0; k < count; ++k) {
        digits[k] = inquiry->trial->clues.at[cells[k]];
        slp_set_trial(inquiry, cells[k], 0);
    }
    const bool holds = claim(inquiry);
    for (size_t k = 0; k < count && (!holds || sifting == SIFT_SINGLY); ++k)
        slp_set_trial(inquiry, cells[k], digits[k]);
    return holds;
}

/* Clues are tried in runs, which double while they can be spared and halve when they cannot. One
 * pass is enough: a solution that showed a clue to be needed is still one when others have gone. */
size_t slp_sift(Inquiry *inquiry, CellList *clues, Claim *claim, Sifting sifting) {
    size_t needed = 0, run = 1, streak = 0;
    while (needed < clues->size && inquiry->limit == NULL) {
        Cell *next = clues->at + needed;
        run = slp_min_size(run, clues->size - needed);
        if (can_spare(inquiry, next, run, claim, sifting)) {
            clues->size -= run;
            memmove(next, next + run, (clues->size - needed) * sizeof *next);
            run *= ++streak > 2 ? 2 : 1;
        } else {
            needed += run == 1 && inquiry->limit == NULL;
            run = (run + 1) / 2;
            streak = 0;
        }
    }
    return needed;
}
