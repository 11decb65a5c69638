/* Watches a solve, and derives each thing that it finds out. */
#ifndef SUDOLP_PROOF_PROVER_H
#define SUDOLP_PROOF_PROVER_H

#include "feedback/solver.h"
#include "proof/certificate.h"

/* The arrays are over the solver's reduced program, and belong to the certificate's arena. */
typedef struct {
    Certificate certificate;
    const sudolp_solver *solver;

    Incidence incidence;
    Index *sides; /* [2 * rows] the constraint for each row's >= and <=, or 0 if none yet */
    VECTOR(Index) clauses; /* the constraint of each clause of the trail, by serial number */
    size_t settled;        /* the steps of level 0 that have been derived */

    /* The number of the latest derivation to need each variable, and to keep it in its clause. */
    uint32_t *needed, *kept;
    uint32_t derivation;
    Literal *literals; /* [variables] scratch */
} Prover;

/* The context of each is the prover. */
FixingWatcher slp_prove_fixing;
void slp_prove_event(void *context, const Event *event);

#endif
