/* Every two-way choice is probed, and a side that fails is ruled out and so never guessed. Where
 * the LP is large, the best few choices are probed one level deeper. A probe only prunes and ranks:
 * whatever it fixes on its way is undone. */
#include "feedback/lookahead.h"

#include "feedback/backtrack.h"
#include "feedback/guess.h"

enum {
    WORK_PER_STEP = 32, /* a propagated step costs about as much as this many pivot entries */
    ENTRIES_PER_TEST = 30000,
    MAX_TESTS = 6
};

/* False on a conflict. The work counts towards the next poll of the caller's stop function. */
static bool probe_row(Search *search, size_t row) {
    size_t steps = 0;
    const bool survived =
        slp_probe_row(&search->probes, &search->trail, &search->analysis, row, &steps);
    search->relaxation.simplex.work += (uint64_t)steps * WORK_PER_STEP;
    return survived;
}

/* Goes round the rows until a whole round has ruled nothing out, or the trail has backed up to
 * below `level`. */
static void probe_rows(Search *search, size_t level) {
    const Trail *trail = &search->trail;
    const size_t rows = trail->model->rows.size;
    slp_start_probe_round(&search->probes);
    for (size_t row = 0, idle = 0; idle < rows && search->end == END_NOT_YET; ++idle) {
        if (slp_choices_left(trail, row) == 2 && !probe_row(search, row)) {
            slp_recover(search);
            if (trail->level < level || slp_must_stop(&search->relaxation.simplex))
                return;
            slp_start_probe_round(&search->probes);
            idle = (size_t)-1;
        }
        row = row + 1 < rows ? row + 1 : 0;
    }
}

/* Assumes one side of a choice and probes under it. Gives the number of variables that this fixes,
 * or 0 if the side is ruled out. */
static size_t probe_under(Search *search, Literal side) {
    Trail *trail = &search->trail;
    const size_t level = trail->level, first = trail->size;
    if (!slp_open_level(trail, side))
        return 0;
    slp_settle(search);
    if (trail->level > level)
        probe_rows(search, level + 1);
    if (trail->level <= level)
        return 0;
    const size_t gain = trail->size - first;
    slp_undo_to(trail, level);
    return gain;
}

/* The dearer a re-solve, the more it pays to look before a guess. */
static size_t choices_worth_testing(const Search *search) {
    const Tableau *tableau = &search->relaxation.simplex.tableau;
    return slp_min_size(tableau->rows * tableau->columns / ENTRIES_PER_TEST, MAX_TESTS);
}

/* Tests the most promising choices, until some in a row have survived on both sides. The one that
 * fixes most becomes the favourite for the next guess. */
static void probe_two_deep(Search *search) {
    const size_t wanted = choices_worth_testing(search);
    size_t tested[MAX_TESTS], count = 0;
    double best_score = 0;
    search->favourite = NONE;
    while (count < wanted && search->end == END_NOT_YET &&
           !slp_must_stop(&search->relaxation.simplex)) {
        const size_t variable = slp_promising_choice(search, tested, count);
        if (variable == NONE)
            return;
        const double as_zero = (double)probe_under(search, slp_literal(variable, false));
        const double as_one =
            as_zero > 0 ? (double)probe_under(search, slp_literal(variable, true)) : 0;
        const double score = as_zero * as_one;
        tested[count++] = variable;
        if (score == 0) {
            count = 0;
            best_score = 0;
            search->favourite = NONE;
            probe_rows(search, 0);
        } else if (score > best_score) {
            best_score = score;
            search->favourite = variable;
            search->tilt = (as_one - as_zero) / (as_one + as_zero);
        }
    }
}

void slp_look_ahead(Search *search) {
    probe_rows(search, 0);
    probe_two_deep(search);
}
