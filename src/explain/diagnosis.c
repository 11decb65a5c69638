#include "explain/diagnosis.h"

enum {
    LARGEST_SAMPLED_SIDE = 9, /* above it, solutions are too dear to list */
    SAMPLE_SIZE = 64
};

static void list_cells(const uint8_t *grid, size_t cells, bool filled, CellList *list) {
    list->size = 0;
    for (size_t cell = 0; cell < cells; ++cell)
        if ((grid[cell] != 0) == filled)
            list->at[list->size++] = (Cell)cell;
}

/* Leaves only these clues in the trial. */
static void keep_only(Inquiry *inquiry, const CellList *clues) {
    for (size_t cell = 0; cell < inquiry->puzzle->cells; ++cell)
        slp_set_trial(inquiry, cell, 0);
    for (size_t k = 0; k < clues->size; ++k)
        slp_set_trial(inquiry, clues->at[k], inquiry->puzzle->clues.at[clues->at[k]]);
}

/* A repair lies in every conflict, so only the clues of the one at hand are suspects. */
static void find_repairs(Inquiry *inquiry, Diagnosis *diagnosis) {
    const sudolp_puzzle *puzzle = inquiry->puzzle;
    CellList suspects = diagnosis->clues;
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        slp_set_trial(inquiry, cell, puzzle->clues.at[cell]);
    diagnosis->repair_count = slp_sift(inquiry, &suspects, slp_is_unsolvable, SIFT_SINGLY);
    diagnosis->all_repairs = diagnosis->repair_count == suspects.size;
    for (size_t k = 0; k < diagnosis->repair_count; ++k) {
        const Cell cell = suspects.at[k];
        slp_set_trial(inquiry, cell, 0);
        const sudolp_status status = slp_ask(inquiry, 2, NULL, NULL);
        diagnosis->repairs[k] = (Repair){cell, status == SUDOLP_UNDECIDED ? SUDOLP_SOLVED : status,
                                         status == SUDOLP_UNIQUE ? inquiry->witness[cell] : 0};
        slp_set_trial(inquiry, cell, puzzle->clues.at[cell]);
    }
}

/* The cheap proofs go first. They spare most solves, and leave a conflict that is easy to see. */
static void find_conflict(Inquiry *inquiry, Diagnosis *diagnosis) {
    static Claim *const cheap[] = {slp_clues_clash, slp_presolve_refutes};
    CellList *conflict = &diagnosis->clues;
    for (size_t k = 0; k < LENGTH(cheap); ++k)
        if (cheap[k](inquiry))
            (void)slp_sift(inquiry, conflict, cheap[k], SIFT_TOGETHER);
    find_repairs(inquiry, diagnosis);
    keep_only(inquiry, conflict);

    /* The repairs are known to be needed. */
    CellList doubtful = {0};
    for (size_t k = 0, repair = 0; k < conflict->size; ++k)
        if (repair < diagnosis->repair_count && diagnosis->repairs[repair].cell == conflict->at[k])
            ++repair;
        else
            doubtful.at[doubtful.size++] = conflict->at[k];
    (void)slp_sift(inquiry, &doubtful, slp_is_unsolvable, SIFT_TOGETHER);
    list_cells(inquiry->trial->clues.at, inquiry->puzzle->cells, true, conflict);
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
static bool add_greedily(Inquiry *inquiry, const uint8_t *target) {
    const sudolp_puzzle *puzzle = inquiry->puzzle;
    const uint64_t most = puzzle->side <= LARGEST_SAMPLED_SIDE ? SAMPLE_SIZE : 2;
    for (;;) {
        Sample sample = {target, puzzle->cells, {0}};
        const sudolp_status status = slp_ask(inquiry, most, count_rival, &sample);
        if (status != SUDOLP_MULTIPLE)
            return status == SUDOLP_UNIQUE;
        size_t best = 0;
        for (size_t cell = 1; cell < puzzle->cells; ++cell)
            if (sample.rivals[cell] > sample.rivals[best])
                best = cell;
        slp_set_trial(inquiry, best, target[best]);
    }
}

/* Where adding clues is too dear, all are added: taking them away starts with the quick solves. */
static void find_completion(Inquiry *inquiry, const uint8_t *target, CellList *added) {
    const bool unique = add_greedily(inquiry, target);
    size_t kept = 0;
    for (size_t k = 0; k < added->size; ++k) {
        const Cell cell = added->at[k];
        if (!unique)
            slp_set_trial(inquiry, cell, target[cell]);
        if (inquiry->trial->clues.at[cell] != 0)
            added->at[kept++] = cell;
    }
    added->size = kept;
    slp_renew_effort(inquiry);
    (void)slp_sift(inquiry, added, slp_is_unique, SIFT_TOGETHER);
}

void slp_diagnose(const sudolp_solver *solver, const sudolp_puzzle *puzzle, Diagnosis *diagnosis) {
    const uint8_t *solution = sudolp_solver_solution(solver, 0);
    Inquiry inquiry;
    diagnosis->repair_count = 0;
    diagnosis->all_repairs = false;
    list_cells(puzzle->clues.at, puzzle->cells, solution == NULL, &diagnosis->clues);
    if (slp_inquiry_start(&inquiry, solver, puzzle)) {
        if (solution == NULL)
            find_conflict(&inquiry, diagnosis);
        else
            find_completion(&inquiry, solution, &diagnosis->clues);
    }
    diagnosis->limit = inquiry.limit;
    slp_inquiry_free(&inquiry);
}
