/* Why a puzzle has no solution, or more than one. */
#ifndef SUDOLP_EXPLAIN_DIAGNOSIS_H
#define SUDOLP_EXPLAIN_DIAGNOSIS_H

#include "explain/trial_solver.h"

/* A clue without which the puzzle has a solution. */
typedef struct {
    Cell cell;
    sudolp_status status; /* of the puzzle without it: unique, multiple, or solved if unsettled */
    uint8_t digit;        /* with which in that cell there is one solution, or 0 if none is known */
} Repair;

/* After a limit the clues still do what is said of them, but some may be spare. */
typedef struct {
    const char *limit; /* that cut the diagnosis short, or NULL */
    CellList clues;    /* that cannot stand together, or that make the first solution unique */
    bool all_repairs;
    size_t repair_count;
    Repair repairs[MAX_CELLS];
} Diagnosis;

/* The solver must hold its verdict on the puzzle: unsolvable, or multiple. */
void slp_diagnose(const sudolp_solver *solver, const sudolp_puzzle *puzzle, Diagnosis *diagnosis);

/* Only the repairs, with a digit for each that has one, and with little effort. The solver only
 * lends its limits. A puzzle that is not shown to be unsolvable gets none. */
void slp_diagnose_typo(const sudolp_solver *solver, const sudolp_puzzle *puzzle,
                       Diagnosis *diagnosis);

#endif
