#include "explain/trial_solver.h"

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

static bool may_go_on(TrialSolver *trials, double spent) {
    const sudolp_solver *owner = trials->owner;
    if (trials->limit == NULL && owner->budget.stop != NULL &&
        owner->budget.stop(owner->budget.stop_context))
        trials->limit = "the time limit or an interrupt";
    if (trials->limit == NULL && spent > trials->effort)
        trials->limit = EFFORT_LIMIT;
    return trials->limit == NULL;
}

static bool must_stop(void *context) {
    TrialSolver *trials = context;
    return !may_go_on(trials, effort_spent(trials->solver));
}

static bool begin_question(TrialSolver *trials) {
    trials->effort -= SETUP_EFFORT * (double)(trials->puzzle->cells * trials->puzzle->side);
    return may_go_on(trials, 0);
}

bool slp_trial_solver_start(TrialSolver *trials, const sudolp_solver *owner,
                            const sudolp_puzzle *puzzle) {
    *trials = (TrialSolver){.owner = owner, .puzzle = puzzle, .effort = EFFORT};
    if (owner->budget.used >= owner->budget.limit ||
        sudolp_solver_new(&trials->solver) != SUDOLP_OK ||
        sudolp_puzzle_copy(puzzle, &trials->trial) != SUDOLP_OK) {
        trials->limit = MEMORY_LIMIT;
        return false;
    }
    trials->solver->budget.limit = owner->budget.limit - owner->budget.used;
    trials->solver->options.max_guesses =
        owner->options.max_guesses - sudolp_solver_statistic(owner, SUDOLP_STAT_GUESSES);
    sudolp_solver_set_stop(trials->solver, must_stop, trials);
    return true;
}

void slp_trial_solver_free(TrialSolver *trials) {
    sudolp_solver_free(trials->solver);
    sudolp_puzzle_free(trials->trial);
}

void slp_renew_effort(TrialSolver *trials) {
    trials->effort = EFFORT;
    if (trials->limit == EFFORT_LIMIT)
        trials->limit = NULL;
}

void slp_set_trial(TrialSolver *trials, size_t cell, uint8_t digit) {
    const sudolp_puzzle *puzzle = trials->puzzle;
    const uint8_t clue = puzzle->clues.at[cell];
    trials->trial->clues.at[cell] = digit;
    if (clue != 0 && puzzle->candidates.size > 0 &&
        puzzle->candidates.at[cell] == slp_bit(clue - 1U))
        trials->trial->candidates.at[cell] = slp_low_bits(puzzle->side);
}

sudolp_status slp_solve_trial(TrialSolver *trials, uint64_t most, sudolp_solution_fn *visit,
                              void *context) {
    sudolp_solver *solver = trials->solver;
    sudolp_status status = SUDOLP_UNDECIDED;
    if (!begin_question(trials))
        return status;
    const sudolp_error error = sudolp_count(solver, trials->trial, most, visit, context, &status);
    trials->effort -= effort_spent(solver);
    solver->options.max_guesses -= sudolp_solver_statistic(solver, SUDOLP_STAT_GUESSES);
    if (sudolp_solver_solution(solver, 0) != NULL) {
        memcpy(trials->witness, sudolp_solver_solution(solver, 0), trials->puzzle->cells);
        trials->has_witness = true;
    }
    if (status != SUDOLP_UNDECIDED || trials->limit != NULL)
        return trials->limit == NULL ? status : SUDOLP_UNDECIDED;
    if (error != SUDOLP_OK || slp_failed(&solver->budget))
        trials->limit = MEMORY_LIMIT;
    else
        trials->limit = solver->options.max_guesses == 0 ? "the guess limit" : "rounding error";
    return status;
}

bool slp_clues_clash(TrialSolver *trials) {
    char message[MESSAGE_SIZE];
    return trials->limit == NULL && slp_find_clash(trials->trial, trials->trial->clues.at, message);
}

bool slp_presolve_refutes(TrialSolver *trials) {
    sudolp_solver *solver = trials->solver;
    slp_arena_reset(&solver->arena);
    if (!begin_question(trials))
        return false;
    if (slp_shape_prepare(&solver->shape, trials->trial) &&
        slp_presolve(&solver->shape, trials->trial, &solver->arena, NULL, NULL, &solver->presolved))
        return solver->presolved.infeasible;
    if (trials->limit == NULL)
        trials->limit = MEMORY_LIMIT;
    return false;
}

/* A grid with few clues is the slowest to solve, and the likeliest to be solved by the witness once
 * its digits are renamed to suit the clues. */
static bool witness_fits(const TrialSolver *trials) {
    const sudolp_puzzle *trial = trials->trial;
    uint8_t grid[MAX_CELLS];
    memcpy(grid, trials->witness, trial->cells);
    for (size_t cell = 0; cell < trial->cells; ++cell) {
        const uint8_t wanted = trial->clues.at[cell], found = grid[cell];
        for (size_t k = 0; wanted != 0 && wanted != found && k < trial->cells; ++k)
            if (grid[k] == wanted || grid[k] == found)
                grid[k] = (uint8_t)(wanted + found - grid[k]);
    }
    return slp_is_solution(trial, grid);
}

bool slp_is_unsolvable(TrialSolver *trials) {
    return !(trials->has_witness && witness_fits(trials)) &&
           slp_solve_trial(trials, 1, NULL, NULL) == SUDOLP_UNSOLVABLE;
}

bool slp_is_unique(TrialSolver *trials) {
    return slp_solve_trial(trials, 2, NULL, NULL) == SUDOLP_UNIQUE;
}

static bool can_spare(TrialSolver *trials, const Cell *cells, size_t count, Claim *claim,
                      FilterMode mode) {
    uint8_t digits[MAX_CELLS];
    for (size_t k = 0; k < count; ++k) {
        digits[k] = trials->trial->clues.at[cells[k]];
        slp_set_trial(trials, cells[k], 0);
    }
    const bool holds = claim(trials);
    for (size_t k = 0; k < count && (!holds || mode == FILTER_SINGLY); ++k)
        slp_set_trial(trials, cells[k], digits[k]);
    return holds;
}

/* Clues are tried in runs, which double while they can be spared and halve when they cannot. One
 * pass is enough: a solution that showed a clue to be needed is still one when others have gone. */
size_t slp_deletion_filter(TrialSolver *trials, CellList *clues, Claim *claim, FilterMode mode) {
    size_t needed = 0, run = 1, streak = 0;
    while (needed < clues->size && trials->limit == NULL) {
        Cell *next = clues->at + needed;
        run = slp_min_size(run, clues->size - needed);
        if (can_spare(trials, next, run, claim, mode)) {
            clues->size -= run;
            memmove(next, next + run, (clues->size - needed) * sizeof *next);
            run *= ++streak > 2 ? 2 : 1;
        } else {
            needed += run == 1 && trials->limit == NULL;
            run = (run + 1) / 2;
            streak = 0;
        }
    }
    return needed;
}
