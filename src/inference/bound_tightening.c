/* Rows with any coefficients are rare, so each is simply scanned in full.
 *
 * For a'x >= b, the slack is the most that a'x can still be, less b. If it is negative the row is
 * broken. An open variable whose coefficient exceeds it must take its helpful value. */
#include "inference/bound_tightening.h"

#include "inference/clauses.h"

#include <math.h>

static Literal helpful(const Term *term, int sign) {
    return slp_literal(term->column, sign * term->value > 0);
}

/* The clause: `implied`, if any, or one of the variables that went the unhelpful way. */
static Reason explain(Trail *trail, size_t row, int sign, const Literal *implied) {
    const Model *model = trail->model;
    size_t size = 0;
    if (implied != NULL)
        trail->scratch[size++] = *implied;
    for (size_t k = model->rows.at[row].first; k < model->rows.at[row].end; ++k)
        if (slp_is_false(trail, helpful(&model->terms.at[k], sign)))
            trail->scratch[size++] = helpful(&model->terms.at[k], sign);
    if (trail->watch_row_clauses != NULL)
        trail->watch_row_clauses(trail->watcher_context, row, sign, trail->scratch, size);
    return slp_reason(REASON_CLAUSE, slp_add_clause(trail, trail->scratch, size, GLUE_UNWATCHED));
}

/* The coefficients are whole and far below 2^53, so these sums are exact. */
static bool propagate_side(Trail *trail, size_t index, int sign) {
    const Row *row = &trail->model->rows.at[index];
    const Term *terms = trail->model->terms.at;
    double slack = sign > 0 ? -row->lower : row->upper;
    if (slack == HUGE_VAL)
        return true;
    for (size_t k = row->first; k < row->end; ++k)
        slack += slp_max(sign * terms[k].value, 0) -
                 (slp_is_false(trail, helpful(&terms[k], sign)) ? fabs(terms[k].value) : 0);
    if (slack < 0) {
        trail->conflict = (Step){0, explain(trail, index, sign, NULL)};
        return false;
    }
    for (size_t k = row->first; k < row->end; ++k)
        if (fabs(terms[k].value) > slack && slp_is_open(trail, terms[k].column)) {
            const Literal implied = helpful(&terms[k], sign);
            slp_assign(trail, implied, explain(trail, index, sign, &implied));
        }
    return true;
}

bool slp_tighten_bounds(Trail *trail) {
    for (size_t k = 0; k < trail->linear_count; ++k)
        if (!propagate_side(trail, trail->linear[k], 1) ||
            !propagate_side(trail, trail->linear[k], -1))
            return false;
    return true;
}
