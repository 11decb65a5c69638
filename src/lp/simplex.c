/* The main loop: phase 1 finds a feasible basis, phase 2 an optimal one, and no verdict is given
 * until it holds against the original rows. */
#include "lp/simplex.h"

#include "lp/bounds.h"
#include "lp/phases.h"
#include "lp/refactor.h"
#include "lp/tolerances.h"
#include "lp/verdict.h"
#include "lp/waiting.h"

enum {
    MAX_ROUNDS = 200,
    MAX_FLAWS = 30,
    FLAWS_PER_REFACTOR = 3
};

/* A step back is shorter than a step forth, so that no tolerance is tried twice. */
static void adjust(Tolerances *tolerances, Flaw flaw) {
    if (flaw == FLAW_PRIMAL_LOOSE || flaw == FLAW_PRIMAL_TIGHT)
        tolerances->primal *=
            flaw == FLAW_PRIMAL_TIGHT ? TOLERANCE_STEP / 2.0 : 1.0 / TOLERANCE_STEP;
    if (flaw == FLAW_DUAL_LOOSE || flaw == FLAW_DUAL_TIGHT)
        tolerances->dual *= flaw == FLAW_DUAL_TIGHT ? TOLERANCE_STEP / 2.0 : 1.0 / TOLERANCE_STEP;
    if (flaw == FLAW_PIVOT_LOOSE) {
        tolerances->pivot /= TOLERANCE_STEP;
        tolerances->zero /= TOLERANCE_STEP;
    }
}

/* `shift` is the size of the perturbations, counted in tolerances. */
static sudolp_lp_status run_phases(Simplex *simplex, double shift, bool *perturbed) {
    /* Rounding errors grow with each pivot, so a tableau is recomputed at this age. */
    const size_t max_age = 4 * simplex->m + 1000;
    slp_apply_bounds(simplex);
    slp_compute_reduced_costs(simplex);
    slp_make_dual_feasible(simplex, shift * simplex->tolerances.dual);
    const sudolp_lp_status status = slp_phase_1(simplex, max_age);
    if (status != SUDOLP_LP_OPTIMAL)
        return status;
    slp_compute_reduced_costs(simplex);
    return slp_phase_2(simplex, max_age, shift * simplex->tolerances.primal, perturbed);
}

static sudolp_lp_status find_verdict(Simplex *simplex) {
    double shift = PERTURBATION;
    for (size_t round = 0, flaws = 0; round < MAX_ROUNDS && flaws < MAX_FLAWS; ++round) {
        bool perturbed = false;
        const sudolp_lp_status status = run_phases(simplex, shift, &perturbed);
        const bool incomplete = status == SUDOLP_LP_OPTIMAL && slp_admit_broken_rows(simplex);
        if (simplex->stopped || slp_failed(simplex->arena->budget))
            break;
        if (incomplete)
            continue;
        if (status == SUDOLP_LP_OPTIMAL && perturbed) {
            /* The true bounds come back, and the next round mends what that breaks. */
            shift = slp_max(shift / 10, LEAST_PERTURBATION);
            continue;
        }
        Flaw flaw = FLAW_UNCHECKED;
        if (status != SUDOLP_LP_LIMIT)
            flaw = slp_check_verdict(simplex, status);
        if (flaw == FLAW_NONE)
            return status;
        /* A few more pivots at another tolerance are the cheap cure, so they get the first try. */
        flaws += flaw != FLAW_UNCHECKED;
        adjust(&simplex->tolerances, flaw);
        if ((flaw == FLAW_UNCHECKED || flaws % FLAWS_PER_REFACTOR == 0) && !slp_refactor(simplex))
            break;
    }
    return SUDOLP_LP_LIMIT;
}

sudolp_lp_status slp_optimise(Simplex *simplex) {
    const sudolp_lp_status status = find_verdict(simplex);
    simplex->tolerances = slp_first_tolerances(simplex->precision);
    return status;
}
