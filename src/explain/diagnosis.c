#include "explain/diagnosis.h"

enum {
    LARGEST_SAMPLED_SIDE = 9, /* above it, solutions are too dear to list */
    SAMPLE_SIZE = 64
};

/* In tableau entries: some hundreds of solves of a 9x9. */
static const double TYPO_EFFORT = 2e9;

static void list_cells(const uint8_t *grid, size_t cells, bool filled, CellList *list) {
    list->size = 0;
    for (size_t cell = 0; cell < cells; ++cell)
        if ((grid[cell] != 0) == filled)
            list->at[list->size++] = (Cell)cell;
}

/* Leaves only these clues in the trial. */
static void keep_only(TrialSolver *trials, const CellList *clues) {
    for (size_t cell = 0; cell < trials->puzzle->cells; ++cell)
        slp_set_trial(trials, cell, 0);
    for (size_t k = 0; k < clues->size; ++k)
        slp_set_trial(trials, clues->at[k], trials->puzzle->clues.at[clues->at[k]]);
}

/* A repair lies in every conflict, so only the clues of the one at hand are suspects. */
static void find_repairs(TrialSolver *trials, Diagnosis *diagnosis) {
    const sudolp_puzzle *puzzle = trials->puzzle;
    CellList suspects = diagnosis->clues;
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        slp_set_trial(trials, cell, puzzle->clues.at[cell]);
    diagnosis->repair_count =
        slp_deletion_filter(trials, &suspects, slp_is_unsolvable, FILTER_SINGLY);
    diagnosis->all_repairs = diagnosis->repair_count == suspects.size;
    for (size_t k = 0; k < diagnosis->repair_count; ++k) {
        const Cell cell = suspects.at[k];
        slp_set_trial(trials, cell, 0);
        const sudolp_status status = slp_solve_trial(trials, 2, NULL, NULL);
        diagnosis->repairs[k] = (Repair){cell, status == SUDOLP_UNDECIDED ? SUDOLP_SOLVED : status,
                                         status == SUDOLP_UNIQUE ? trials->witness[cell] : 0};
        slp_set_trial(trials, cell, puzzle->clues.at[cell]);
    }
}

/* The cheap proofs go first. They spare most solves, and leave a conflict that is easy to see. */
static void narrow_cheaply(TrialSolver *trials, CellList *conflict) {
    static Claim *const cheap[] = {slp_clues_clash, slp_presolve_refutes};
    for (size_t k = 0; k < LENGTH(cheap); ++k)
        if (cheap[k](trials))
            (void)slp_deletion_filter(trials, conflict, cheap[k], FILTER_TOGETHER);
}

static void find_conflict(TrialSolver *trials, Diagnosis *diagnosis) {
    CellList *conflict = &diagnosis->clues;
    narrow_cheaply(trials, conflict);
    find_repairs(trials, diagnosis);
    keep_only(trials, conflict);

    /* The repairs are known to be needed. */
    CellList doubtful = {0};
    for (size_t k = 0, repair = 0; k < conflict->size; ++k)
        if (repair < diagnosis->repair_count && diagnosis->repairs[repair].cell == conflict->at[k])
            ++repair;
        else
            doubtful.at[doubtful.size++] = conflict->at[k];
    (void)slp_deletion_filter(trials, &doubtful, slp_is_unsolvable, FILTER_TOGETHER);
    list_cells(trials->trial->clues.at, trials->puzzle->cells, true, conflict);
}

typedef struct {
    const uint8_t *target;
    size_t cells;
    uint8_t rivals[MAX_CELLS]; /* how many solutions a clue in each cell would rule out */
} Sample;

static bool count_rival(void *context, const uint8_t *grid) {
    Sample *sample = context;
    for (size_t cell = 0; cell < sample->cells; ++cell)
        if (grid[cell] != sample->target[cell])
            ++sample->rivals[cell];
    return true;
}

/* Adds the clue that rules out most of a sample of other solutions, until there are none. */
static bool add_greedily(TrialSolver *trials, const uint8_t *target) {
    const sudolp_puzzle *puzzle = trials->puzzle;
    const uint64_t most = puzzle->side <= LARGEST_SAMPLED_SIDE ? SAMPLE_SIZE : 2;
    for (;;) {
        Sample sample = {target, puzzle->cells, {0}};
        const sudolp_status status = slp_solve_trial(trials, most, count_rival, &sample);
        if (status != SUDOLP_MULTIPLE)
            return status == SUDOLP_UNIQUE;
        size_t best = 0;
        for (size_t cell = 1; cell < puzzle->cells; ++cell)
            if (sample.rivals[cell] > sample.rivals[best])
                best = cell;
        slp_set_trial(trials, best, target[best]);
    }
}

/* Where adding clues is too dear, all are added: taking them away starts with the quick solves. */
static void find_completion(TrialSolver *trials, const uint8_t *target, CellList *added) {
    const bool unique = add_greedily(trials, target);
    size_t kept = 0;
    for (size_t k = 0; k < added->size; ++k) {
        const Cell cell = added->at[k];
        if (!unique)
            slp_set_trial(trials, cell, target[cell]);
        if (trials->trial->clues.at[cell] != 0)
            added->at[kept++] = cell;
    }
    added->size = kept;
    slp_renew_effort(trials);
    (void)slp_deletion_filter(trials, added, slp_is_unique, FILTER_TOGETHER);
}

void slp_diagnose(const sudolp_solver *solver, const sudolp_puzzle *puzzle, Diagnosis *diagnosis) {
    const uint8_t *solution = sudolp_solver_solution(solver, 0);
    TrialSolver trials;
    diagnosis->repair_count = 0;
    diagnosis->all_repairs = false;
    list_cells(puzzle->clues.at, puzzle->cells, solution == NULL, &diagnosis->clues);
    if (slp_trial_solver_start(&trials, solver, puzzle)) {
        if (solution == NULL)
            find_conflict(&trials, diagnosis);
        else
            find_completion(&trials, solution, &diagnosis->clues);
    }
    diagnosis->limit = trials.limit;
    slp_trial_solver_free(&trials);
}

/* Where the puzzle needs a clue in that cell, looks for another that leaves one solution. */
static void find_replacement(TrialSolver *trials, Repair *repair) {
    const uint8_t clue = trials->puzzle->clues.at[repair->cell];
    for (uint8_t digit = 1; digit <= trials->puzzle->side && repair->digit == 0; ++digit) {
        slp_set_trial(trials, repair->cell, digit);
        if (digit != clue && !slp_clues_clash(trials) && slp_is_unique(trials))
            repair->digit = digit;
    }
    slp_set_trial(trials, repair->cell, clue);
}

void slp_diagnose_typo(const sudolp_solver *solver, const sudolp_puzzle *puzzle,
                       Diagnosis *diagnosis) {
    TrialSolver trials;
    diagnosis->repair_count = 0;
    diagnosis->all_repairs = false;
    list_cells(puzzle->clues.at, puzzle->cells, true, &diagnosis->clues);
    const bool started = slp_trial_solver_start(&trials, solver, puzzle);
    trials.effort = TYPO_EFFORT;
    if (started && slp_is_unsolvable(&trials)) {
        narrow_cheaply(&trials, &diagnosis->clues);
        find_repairs(&trials, diagnosis);
        for (size_t k = 0; k < diagnosis->repair_count; ++k)
            find_replacement(&trials, &diagnosis->repairs[k]);
    }
    diagnosis->limit = trials.limit;
    slp_trial_solver_free(&trials);
}
