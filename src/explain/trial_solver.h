/* Questions about changed copies of a puzzle. A second solver answers them, so that the first keeps
 * its result, and they share what the first has left of its limits. */
#ifndef SUDOLP_EXPLAIN_TRIAL_SOLVER_H
#define SUDOLP_EXPLAIN_TRIAL_SOLVER_H

#include "feedback/solver.h"

typedef struct {
    size_t size;
    Cell at[MAX_CELLS];
} CellList;

typedef struct {
    const sudolp_solver *owner;
    const sudolp_puzzle *puzzle;
    sudolp_solver *solver;
    sudolp_puzzle *trial; /* the copy that questions are about */
    double effort;        /* left, in tableau entries: unlike a time, the same on every machine */
    const char *limit;    /* the one that was reached, or NULL. Then no more is answered */
    bool has_witness;
    uint8_t witness[MAX_CELLS]; /* the latest solution of any trial */
} TrialSolver;

/* A failure to allocate is a limit like any other. False after one. */
bool slp_trial_solver_start(TrialSolver *trials, const sudolp_solver *owner,
                            const sudolp_puzzle *puzzle);
void slp_trial_solver_free(TrialSolver *trials);

/* Allows as much effort again, and forgets that it had run out. */
void slp_renew_effort(TrialSolver *trials);

/* Digit 0 takes a clue from the trial, and with it a lone pencil mark that only repeats it. */
void slp_set_trial(TrialSolver *trials, size_t cell, uint8_t digit);

/* sudolp_count on the trial. SUDOLP_UNDECIDED means that `limit` is set. */
sudolp_status slp_solve_trial(TrialSolver *trials, uint64_t most, sudolp_solution_fn *visit,
                              void *context);

/* Whether something is proven of the trial. Always false once a limit is reached. */
typedef bool Claim(TrialSolver *trials);

/* Three proofs that there is no solution, each stronger and dearer than the last. */
Claim slp_clues_clash, slp_presolve_refutes, slp_is_unsolvable;
Claim slp_is_unique;

typedef enum {
    FILTER_TOGETHER, /* a clue that can be spared stays out of the trial */
    FILTER_SINGLY    /* it is put back */
} FilterMode;

/* Takes from the list each clue without which the claim still holds. Returns how many at the front
 * of the list are known to be needed: all, unless a limit was reached. */
size_t slp_deletion_filter(TrialSolver *trials, CellList *clues, Claim *claim, FilterMode mode);

#endif
