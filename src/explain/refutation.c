/* With the known variables moved to the right, the rows are Ax = b (or bounds) over x >= 0. Weights
 * y refute x_t = 1 if
 *
 *     (y'A)_j <= 0 for each open j,   and   y'b - (y'A)_t >= 1.
 *
 * The least sum of |y| picks few rows. The weights are then made whole, and checked exactly. */
#include "explain/refutation.h"

#include "sudolp/lp.h"

#include <math.h>

enum {
    MAX_UNKNOWNS = 600,
    MAX_PIVOTS = 600,
    MAX_DENOMINATOR = 4
};

/* An unknown is the weight of one side of one row. */
typedef struct {
    size_t count;
    WeightedRow *sides; /* [count] with weights of 1 and -1 */
    double *gains;      /* [count] y'b - (y'A)_t */
    size_t *first_of;   /* [rows + 1] the unknowns of each row */
    size_t *columns;    /* [count] scratch */
    double *values;     /* [count] scratch */
} Unknowns;

bool slp_spend(Allowance *allowance, uint64_t work) {
    allowance->work -= work < allowance->work ? work : allowance->work;
    if (allowance->stop != NULL && allowance->stop(allowance->stop_context))
        allowance->work = 0;
    return allowance->work > 0;
}

static double coefficient(const Model *model, size_t row, size_t column) {
    for (size_t k = model->rows.at[row].first; k < model->rows.at[row].end; ++k)
        if (model->terms.at[k].column == column)
            return model->terms.at[k].value;
    return 0;
}

static void list_sides(const Position *position, size_t i, size_t target, Unknowns *unknowns) {
    const Model *model = &position->program.model;
    const Row *row = &model->rows.at[i];
    double known = 0;
    bool is_open = false;
    for (size_t k = row->first; k < row->end; ++k) {
        const Term term = model->terms.at[k];
        is_open |= position->values[term.column] == VALUE_OPEN;
        if (term.column == target || position->values[term.column] == VALUE_ONE)
            known += term.value;
    }
    for (int sign = 1; sign >= -1; sign -= 2) {
        const double gain = sign * ((sign > 0 ? row->lower : row->upper) - known);
        if (isinf(gain) || (!is_open && gain <= 0))
            continue;
        unknowns->gains[unknowns->count] = gain;
        unknowns->sides[unknowns->count++] = (WeightedRow){(Index)i, sign};
    }
}

static bool list_unknowns(Position *position, size_t target, Unknowns *unknowns) {
    const size_t rows = position->first_total;
    unknowns->sides = TAKE(&position->arena, WeightedRow, 2 * rows);
    unknowns->gains = TAKE(&position->arena, double, 2 * rows);
    unknowns->first_of = TAKE_ZEROED(&position->arena, size_t, rows + 1);
    unknowns->columns = TAKE(&position->arena, size_t, 2 * rows);
    unknowns->values = TAKE(&position->arena, double, 2 * rows);
    if (slp_failed(&position->budget))
        return false;
    for (size_t i = 0; i < rows; ++i) {
        if (position->usable[i] && slp_is_rule_row(position, i))
            list_sides(position, i, target, unknowns);
        unknowns->first_of[i + 1] = unknowns->count;
    }
    return true;
}

static sudolp_error state_lp(const Position *position, Unknowns *unknowns, sudolp_lp *lp) {
    const Model *model = &position->program.model;
    const Incidence *incidence = &position->incidence;
    sudolp_error error = SUDOLP_OK;
    for (size_t u = 0; u < unknowns->count && error == SUDOLP_OK; ++u) {
        unknowns->columns[u] = u;
        error = sudolp_lp_add_column(lp, 1, 0, HUGE_VAL);
    }
    if (error == SUDOLP_OK)
        error =
            sudolp_lp_add_row(lp, unknowns->count, unknowns->columns, unknowns->gains, 1, HUGE_VAL);
    for (size_t j = 0; j < model->columns.size && error == SUDOLP_OK; ++j) {
        size_t count = 0;
        if (position->values[j] != VALUE_OPEN)
            continue;
        for (size_t k = incidence->start[j]; k < incidence->start[j + 1]; ++k) {
            const size_t i = incidence->row[k];
            for (size_t u = unknowns->first_of[i]; u < unknowns->first_of[i + 1]; ++u) {
                unknowns->columns[count] = u;
                unknowns->values[count++] = unknowns->sides[u].weight * coefficient(model, i, j);
            }
        }
        if (count > 0)
            error = sudolp_lp_add_row(lp, count, unknowns->columns, unknowns->values, -HUGE_VAL, 0);
    }
    return error;
}

static bool round_weights(const Unknowns *unknowns, const double *point, double scale,
                          RowSum *sum) {
    sum->count = 0;
    for (size_t u = 0; u < unknowns->count; ++u) {
        const double weight = round(point[u] * scale);
        if (weight < 1)
            continue;
        if (weight > MAX_WEIGHT || sum->count == MAX_SUM_ROWS)
            return false;
        sum->rows[sum->count] = unknowns->sides[u];
        sum->rows[sum->count++].weight *= (int32_t)weight;
    }
    return true;
}

static bool refutes(Position *position, const RowSum *sum, size_t target) {
    const bool can_be_met = slp_add_up(position, sum);
    for (size_t k = 0; k < position->ruled_out_count; ++k)
        if (position->ruled_out[k] == target)
            return true;
    return !can_be_met;
}

/* The LP has a row for each open variable of the unknowns' rows, and keeps a column for each pivot.
 */
static bool fits_in_memory(const Position *position, const Unknowns *unknowns) {
    const Model *model = &position->program.model;
    const size_t room = slp_remainder(&position->budget).limit;
    size_t rows = 1;
    for (size_t j = 0; j < model->columns.size; ++j) {
        bool is_used = false;
        for (size_t k = position->incidence.start[j]; k < position->incidence.start[j + 1]; ++k)
            is_used |= position->usable[position->incidence.row[k]];
        rows += is_used && position->values[j] == VALUE_OPEN;
    }
    return room == 0 || rows * (unknowns->count + MAX_PIVOTS) <= room / sizeof(double);
}

bool slp_refute(Position *position, size_t target, Allowance *allowance, RowSum *sum) {
    const Mark scratch = position->arena.top;
    Unknowns unknowns = {0};
    if (!slp_spend(allowance, position->program.model.terms.size) ||
        !list_unknowns(position, target, &unknowns))
        return false;
    sudolp_lp *lp = NULL;
    bool found = false;
    if (unknowns.count == 0 || unknowns.count > MAX_UNKNOWNS ||
        !fits_in_memory(position, &unknowns)) {
        slp_rewind(&position->arena, scratch);
        return false;
    }
    if (sudolp_lp_new(&lp) != SUDOLP_OK || state_lp(position, &unknowns, lp) != SUDOLP_OK) {
        position->budget.state = MEMORY_EXHAUSTED;
    } else {
        sudolp_lp_status status = SUDOLP_LP_LIMIT;
        sudolp_lp_set_pivot_limit(lp, MAX_PIVOTS);
        sudolp_lp_set_stop(lp, allowance->stop, allowance->stop_context);
        if (sudolp_lp_solve(lp, &status) != SUDOLP_OK)
            position->budget.state = MEMORY_EXHAUSTED;
        (void)slp_spend(allowance, sudolp_lp_pivots(lp) * unknowns.count * unknowns.count / 8);
        const double *point = sudolp_lp_point(lp);
        for (int scale = 1; scale <= MAX_DENOMINATOR && point != NULL && !found; ++scale)
            found = round_weights(&unknowns, point, scale, sum) && refutes(position, sum, target);
    }
    sudolp_lp_free(lp);
    slp_rewind(&position->arena, scratch);
    return found;
}
