/* The story of one solve, told as it happens. Nothing is kept but counts and the latest point. */
#ifndef SUDOLP_EXPLAIN_STORY_H
#define SUDOLP_EXPLAIN_STORY_H

#include "explain/teller.h"
#include "feedback/solver.h"

typedef enum {
    LP_STALE, /* something else has happened since the latest LP */
    LP_INFEASIBLE,
    LP_FRACTIONAL,
    LP_WHOLE
} LpOutcome;

typedef struct {
    Teller teller;
    const sudolp_solver *solver;
    const sudolp_puzzle *puzzle;
    double *weights; /* [side^3] the latest LP's point; when drawing, the first's */

    size_t naked, hidden, locked;
    uint16_t hidden_in[MAX_CELLS]; /* 1 + the region that made each cell a hidden single, or 0 */

    bool has_program, has_point;
    uint64_t lp_count;
    LpOutcome outcome;
    size_t depth;          /* guesses standing */
    uint64_t probes;       /* failed ones that a brief story has yet to sum up */
    uint64_t told, untold; /* steps of the feedback loop */
} Story;

/* setup.c: what comes before the first LP. */
/* The solver must hold the whole model, from slp_formulate. */
void slp_tell_model(Story *story);
ReductionWatcher slp_tell_reduction;
void slp_tell_presolve(Story *story);

/* loop.c: the LPs and the feedback loop. The context is the story. */
void slp_tell_event(void *context, const Event *event);
/* Sums up what a brief story has held back. */
void slp_catch_up(Story *story);

/* point.c. Weights are side^3, as from slp_expand_point. */
size_t slp_fractional_cells(const sudolp_puzzle *puzzle, const double *weights);
/* Each cell's heaviest digit, the lowest in a tie. */
void slp_round_point(const sudolp_puzzle *puzzle, const double *weights, uint8_t *grid);
Name slp_weight_name(double weight);
/* The decimal grid and the fractional cells, as fields of a step and as text below it. */
void slp_tell_point(Teller *teller, const sudolp_puzzle *puzzle, const double *weights);
void slp_show_point(Teller *teller, const sudolp_puzzle *puzzle, const double *weights);

#endif
