/* A guess splits the solutions in two, and each half is one LP. The trail here only records the
 * guesses: all that follows from them is found by the simplex. */
#include "feedback/bare_loop.h"

#include "feedback/backtrack.h"
#include "feedback/resolve.h"
#include "inference/clauses.h"

#include <math.h>

typedef struct {
    size_t variable; /* of the heaviest digit */
    size_t open;     /* digits that no guess has ruled out */
    size_t halves;   /* digits of weight 0.5 */
} CellSummary;

static CellSummary sum_up_cell(const Search *search, size_t first, size_t end) {
    const double *point = search->relaxation.simplex.point;
    CellSummary cell = {first, 0, 0};
    for (size_t j = first; j < end; ++j) {
        cell.open += slp_is_open(&search->trail, j);
        cell.halves += fabs(point[j] - 0.5) <= WHOLE_TOLERANCE;
        if (point[j] > point[cell.variable] + WHOLE_TOLERANCE)
            cell.variable = j;
    }
    return cell;
}

/* A 0.5/0.5 cell comes first, and then the cell with the fewest digits. Where every cell is whole,
 * the fractions are among the variables that a variant has added. */
static size_t choose_variable(const Search *search) {
    const Program *program = search->relaxation.program;
    const double *point = search->relaxation.simplex.point;
    CellSummary best = {NONE, NONE, 0};
    for (size_t first = 0, end = 0; first < program->cell_variables; first = end) {
        end = slp_end_of_cell(program, first);
        const CellSummary cell = sum_up_cell(search, first, end);
        const bool better = (cell.halves == 2) != (best.halves == 2) ? cell.halves == 2
                                                                     : cell.open < best.open;
        if (better && slp_is_fractional(point[cell.variable]))
            best = cell;
    }
    for (size_t j = 0; best.variable == NONE; ++j)
        if (slp_is_fractional(point[j]))
            best.variable = j;
    return best.variable;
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
            slp_assume(search, slp_literal(choose_variable(search), true));
        else if (!slp_failed(search->trail.budget))
            take_other_side(search);
        slp_check_limits(search);
    }
}
