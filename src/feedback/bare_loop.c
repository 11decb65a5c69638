/* A guess splits the solutions in two, and each half is one LP. The trail here only records the
 * guesses: all that follows from them is found by the simplex. */
#include "feedback/bare_loop.h"

#include "feedback/backtrack.h"
#include "feedback/resolve.h"
#include "inference/clauses.h"

#include <math.h>

static bool is_half(double weight) {
    return fabs(weight - 0.5) <= WHOLE_TOLERANCE;
}

static bool is_two_halves(const double *point, size_t first, size_t end) {
    size_t halves = 0;
    for (size_t j = first; j < end; ++j)
        halves += is_half(point[j]);
    return halves == 2;
}

/* The squared length of each variable's tableau row, or 0 if it has none. */
static const double *row_lengths(Relaxation *relaxation) {
    Simplex *simplex = &relaxation->simplex;
    double *lengths = memset(simplex->by_column, 0, simplex->n * sizeof *lengths);
    for (size_t i = 0; relaxation->has_tableau && i < simplex->tableau.rows; ++i)
        if (simplex->tableau.basic[i] < simplex->n)
            lengths[simplex->tableau.basic[i]] = fabs(simplex->tableau.norms[i]);
    return lengths;
}

/* A 0.5/0.5 cell comes first. Among equals the guess is the variable that is hardest to move: with
 * a short row, the others must go far to bring it to 0 or to 1, so both sides tend to settle much.
 * Where every cell is whole, the fractions are among the variables that a variant has added. */
static size_t choose_variable(Relaxation *relaxation) {
    const Program *program = relaxation->program;
    const double *point = relaxation->simplex.point, *lengths = row_lengths(relaxation);
    size_t best = NONE;
    double best_score = 0;
    for (size_t first = 0, end = 0; first < program->cell_variables; first = end) {
        end = slp_end_of_cell(program, first);
        const double rank = is_two_halves(point, first, end) ? 1 : 0;
        for (size_t j = first; j < end; ++j) {
            const double spread = point[j] * (1 - point[j]);
            const double score = rank + spread / (1 + lengths[j]);
            if (slp_is_fractional(point[j]) && score > best_score) {
                best = j;
                best_score = score;
            }
        }
    }
    for (size_t j = program->cell_variables; best == NONE; ++j)
        if (slp_is_fractional(point[j]))
            best = j;
    return best;
}

/* Any other solution of this branch differs in a first cell. Fixing the cells as they are needs no
 * LP, and leaves each one's other side to be tried. */
static void fence_solution_in(Search *search) {
    Trail *trail = &search->trail;
    NOTIFY(search->observer, .kind = EVENT_EXCLUDED, .trail = trail);
    for (size_t j = 0; j < trail->cell_variables; ++j)
        if (search->ones[j] && slp_is_open(trail, j) &&
            !slp_open_level(trail, slp_literal(j, true)))
            return;
}

static void take_other_side(Search *search) {
    Trail *trail = &search->trail;
    NOTIFY(search->observer, .kind = EVENT_FLIPPED, .trail = trail, .level = trail->level);
    slp_flip_latest_guess(search);
    slp_forget_clauses(trail); /* those that confirmed the dead ends */
}

void slp_guess_and_resolve(Search *search) {
    while (search->end == END_NOT_YET) {
        const NodeStatus node = slp_solve_node(search);
        if (search->end != END_NOT_YET || !slp_start_trail(search))
            return;
        if (node == NODE_SOLUTION)
            fence_solution_in(search);
        if (node == NODE_OPEN)
            slp_assume(search, slp_literal(choose_variable(&search->relaxation), true));
        else if (!slp_failed(search->trail.budget))
            take_other_side(search);
        slp_check_limits(search);
    }
}
