/* Any multipliers y add the rows up to a valid inequality g'x >= b. So y may be rounded to whole
 * numbers, and the sum taken exactly. If g'x cannot reach b with the fixed variables as they are
 * and the open ones anywhere in [0, 1], the branch is dead, whatever errors the tableau held. */
#include "feedback/confirm.h"

#include "inference/clauses.h"

#include <math.h>

/* Coarse multipliers come first, as they make a shorter proof. */
static const double RESOLUTIONS[] = {0x1p12, 0x1p28};

/* No sum can overflow while the terms together stay below this. */
#define LARGEST_TOTAL 0x1p60

/* The factor that makes the largest multiplier `resolution`, or 0 if the multipliers are no use. */
static double choose_scale(const Model *model, const double *multipliers, double resolution) {
    double largest = 0, total = 0;
    for (size_t i = 0; i < model->rows.size; ++i) {
        const Row *row = &model->rows.at[i];
        double size = fabs(multipliers[i] > 0 ? row->lower : row->upper);
        if (multipliers[i] == 0 || size == HUGE_VAL)
            continue;
        for (size_t k = row->first; k < row->end; ++k)
            size += fabs(model->terms.at[k].value);
        largest = slp_max(largest, fabs(multipliers[i]));
        total += size * fabs(multipliers[i]);
    }
    return total > 0 && total < HUGE_VAL ? slp_min(resolution / largest, LARGEST_TOTAL / total) : 0;
}

/* Fills in the whole multipliers and g. Returns b. */
static int64_t combine(const Model *model, const double *multipliers, double scale, int64_t *whole,
                       int64_t *combined) {
    int64_t limit = 0;
    memset(combined, 0, model->columns.size * sizeof *combined);
    for (size_t i = 0; i < model->rows.size; ++i) {
        const Row *row = &model->rows.at[i];
        const double scaled = multipliers[i] * scale, bound = scaled > 0 ? row->lower : row->upper;
        whole[i] = isinf(bound) ? 0 : (int64_t)(scaled + copysign(0.5, scaled));
        if (whole[i] == 0)
            continue;
        limit += whole[i] * (int64_t)bound;
        for (size_t k = row->first; k < row->end; ++k)
            combined[model->terms.at[k].column] += whole[i] * (int64_t)model->terms.at[k].value;
    }
    return limit;
}

/* How much a step has lowered the most that g'x can be. */
static int64_t harm(const int64_t *combined, Literal literal) {
    const int64_t coefficient = combined[slp_variable_of(literal)];
    const int64_t loss = slp_says_one(literal) ? -coefficient : coefficient;
    return loss > 0 ? loss : 0;
}

/* The steps at fault, negated. While g'x would still fall short without a step, the step is let
 * off: first those whose harm is mere rounding, then the latest. */
static size_t blame(Trail *trail, const int64_t *combined, int64_t shortfall) {
    const size_t first = trail->level > 0 ? trail->level_ends[0] : trail->size;
    const int64_t slight = shortfall / (int64_t)(trail->size + 1);
    size_t size = 0;
    for (size_t k = first; k < trail->size; ++k)
        if (harm(combined, trail->steps[k].literal) <= slight)
            shortfall -= harm(combined, trail->steps[k].literal);
    for (size_t k = trail->size; k-- > first;) {
        const int64_t loss = harm(combined, trail->steps[k].literal);
        if (loss <= slight)
            continue;
        if (loss < shortfall)
            shortfall -= loss;
        else
            trail->scratch[size++] = slp_negate(trail->steps[k].literal);
    }
    return size;
}

bool slp_confirm_infeasible(Trail *trail, const double *multipliers, Arena *arena) {
    const Model *model = trail->model;
    const Mark scratch = arena->top;
    int64_t *whole = TAKE(arena, int64_t, model->rows.size);
    int64_t *combined = TAKE(arena, int64_t, model->columns.size);
    int64_t shortfall = 0;
    for (size_t k = 0; k < LENGTH(RESOLUTIONS) && shortfall <= 0 && combined != NULL; ++k) {
        const double scale = choose_scale(model, multipliers, RESOLUTIONS[k]);
        if (!(scale > 0 && scale < HUGE_VAL))
            break;
        shortfall = combine(model, multipliers, scale, whole, combined);
        for (size_t j = 0; j < model->columns.size; ++j)
            if (slp_is_open(trail, j) ? combined[j] > 0 : trail->values[j] == VALUE_ONE)
                shortfall -= combined[j];
    }
    if (shortfall > 0) {
        const size_t size = blame(trail, combined, shortfall);
        const Combination sum = {NULL, whole, model->rows.size};
        const size_t place = slp_add_combined_clause(trail, &sum, size, KEEP_AS_REASON);
        trail->conflict = (Step){0, slp_reason(REASON_CLAUSE, place)};
    }
    slp_rewind(arena, scratch);
    return shortfall > 0 && !slp_failed(trail->budget);
}
