/* A cell has one digit, so the most that it can add to a'x >= b is its largest open coefficient,
 * and not the total of them all. The slack is the sum of those maxima, less b. If it is negative
 * the row is broken, and a digit that falls short of its cell's maximum by more than the slack is
 * 0.
 *
 * In LP terms, each maximum is a multiple of the cell's own row, taken off the sum. */
#include "inference/sums.h"

#include "inference/clauses.h"

/* ---- Setting up ---- */

/* `part_at` gives each home the number, plus 1, of its latest part. Without `sums->parts` this only
 * counts. */
static void split_into_parts(Trail *trail, size_t row, const Index *homes, Index *part_at) {
    Sums *sums = &trail->sums;
    const Model *model = trail->model;
    const size_t first_part = sums->part_count;
    for (size_t k = model->rows.at[row].first; k < model->rows.at[row].end; ++k) {
        const Term term = model->terms.at[k];
        const Index home = homes[term.column];
        const Row *choice = &model->rows.at[home];
        const Index first = model->terms.at[choice->first].column;
        const bool is_new = part_at[home] <= first_part;
        if (is_new && sums->parts != NULL)
            sums->parts[sums->part_count] =
                (Part){home, first, choice->end - choice->first, (Index)sums->weight_count};
        if (is_new) {
            part_at[home] = (Index)++sums->part_count;
            sums->weight_count += choice->end - choice->first;
        }
        if (sums->parts != NULL)
            sums->weights[sums->parts[part_at[home] - 1].weights + term.column - first] =
                (int32_t)term.value;
    }
}

static void split_rows(Trail *trail, const Index *homes, Index *part_at) {
    Sums *sums = &trail->sums;
    sums->part_count = sums->weight_count = 0;
    memset(part_at, 0, trail->model->rows.size * sizeof *part_at);
    for (size_t s = 0; s < trail->linear_count; ++s) {
        split_into_parts(trail, trail->linear[s], homes, part_at);
        sums->first_part[s + 1] = (Index)sums->part_count;
    }
}

static void list_sums(Trail *trail) {
    Sums *sums = &trail->sums;
    Index *start = sums->of_variable.start;
    for (const Part *part = sums->parts; part < sums->parts + sums->part_count; ++part)
        for (size_t k = 0; k < part->size; ++k)
            ++start[part->first + k + 2];
    for (size_t j = 0; j < trail->variables; ++j)
        start[j + 2] += start[j + 1];
    for (Index s = 0; s < trail->linear_count; ++s) {
        for (size_t p = sums->first_part[s]; p < sums->first_part[s + 1]; ++p)
            for (size_t k = 0; k < sums->parts[p].size; ++k)
                sums->of_variable.items[start[sums->parts[p].first + k + 1]++] = s;
        sums->queue[sums->waiting++] = s;
        sums->is_waiting[s] = true;
    }
}

bool slp_sums_init(Trail *trail, const Program *program, Arena *arena) {
    Sums *sums = &trail->sums;
    const size_t count = trail->linear_count, rows = trail->model->rows.size;
    *sums = (Sums){0};
    if (count == 0)
        return true;
    const Index *homes = slp_find_homes(program, arena);
    Index *part_at = TAKE(arena, Index, rows);
    sums->first_part = TAKE_ZEROED(arena, Index, count + 1);
    if (slp_failed(arena->budget))
        return false;
    split_rows(trail, homes, part_at);
    sums->parts = TAKE(arena, Part, sums->part_count);
    sums->weights = TAKE_ZEROED(arena, int32_t, sums->weight_count);
    sums->of_variable.start = TAKE_ZEROED(arena, Index, trail->variables + 2);
    sums->of_variable.items = TAKE(arena, Index, sums->weight_count);
    sums->queue = TAKE(arena, Index, count + 1);
    sums->is_waiting = TAKE(arena, bool, count);
    sums->ranges = TAKE(arena, Range, sums->part_count);
    sums->rows = TAKE(arena, Index, sums->part_count + 1);
    sums->multipliers = TAKE(arena, int64_t, sums->part_count + 1);
    if (slp_failed(arena->budget))
        return false;
    split_rows(trail, homes, part_at);
    list_sums(trail);
    return true;
}

/* ---- Explaining ---- */

/* One side of a sum, as sign * a'x >= bound, just before the step at `position`. */
typedef struct {
    size_t sum;
    int sign;
    size_t position;
} Side;

static int64_t weight_of(const Sums *sums, const Part *part, size_t k, int sign) {
    return sign * (int64_t)sums->weights[part->weights + k];
}

/* The largest coefficient among a part's variables that were not 0 before `position`. */
static int64_t maximum_before(const Trail *trail, const Part *part, int sign, size_t position) {
    int64_t most = INT32_MIN;
    for (size_t k = 0; k < part->size; ++k) {
        const int64_t weight = weight_of(&trail->sums, part, k, sign);
        if (weight > most && (trail->values[part->first + k] != VALUE_ZERO ||
                              trail->positions[part->first + k] >= position))
            most = weight;
    }
    return most;
}

/* Raises a part's cap over the variables that need no blame, while the row stays `*short_by` short.
 * The variables above the cap join the clause. */
static int64_t blame_part(Trail *trail, const Part *part, int sign, int64_t cap, int64_t *short_by,
                          size_t *size) {
    int64_t raised = cap;
    for (size_t k = 0; k < part->size; ++k) {
        const int64_t weight = weight_of(&trail->sums, part, k, sign);
        if (weight > raised && weight - cap < *short_by && trail->levels[part->first + k] > 0)
            raised = weight;
    }
    *short_by -= raised - cap;
    for (size_t k = 0; k < part->size; ++k)
        if (weight_of(&trail->sums, part, k, sign) > raised)
            trail->scratch[(*size)++] = slp_literal(part->first + k, true);
    return raised;
}

/* The clause that makes `variable` 0, or with NONE the clause that is broken. */
static Reason explain(Trail *trail, Side side, size_t variable) {
    Sums *sums = &trail->sums;
    const Part *parts = sums->parts + sums->first_part[side.sum];
    const size_t count = sums->first_part[side.sum + 1] - sums->first_part[side.sum];
    const Row *row = &trail->model->rows.at[trail->linear[side.sum]];
    int64_t *caps = sums->multipliers + 1;
    int64_t short_by = (int64_t)(side.sign > 0 ? row->lower : -row->upper);
    size_t size = 0;
    if (variable != NONE)
        trail->scratch[size++] = slp_literal(variable, false);
    for (size_t p = 0; p < count; ++p) {
        const bool own = variable - parts[p].first < parts[p].size;
        caps[p] = maximum_before(trail, &parts[p], side.sign, own ? 0 : side.position);
        short_by -=
            own ? weight_of(sums, &parts[p], variable - parts[p].first, side.sign) : caps[p];
    }
    for (size_t p = 0; p < count; ++p) {
        const bool own = variable - parts[p].first < parts[p].size;
        caps[p] =
            -(own ? caps[p] : blame_part(trail, &parts[p], side.sign, caps[p], &short_by, &size));
        sums->rows[p + 1] = parts[p].row;
    }
    sums->rows[0] = trail->linear[side.sum];
    sums->multipliers[0] = side.sign;
    return slp_reason(
        REASON_CLAUSE,
        slp_add_combined_clause(trail, &(Combination){sums->rows, sums->multipliers, count + 1},
                                size, KEEP_AS_REASON));
}

void slp_explain_step(Trail *trail, size_t position) {
    Step *step = &trail->steps[position];
    const size_t subject = slp_reason_subject(step->reason);
    const Side side = {subject / 2, subject % 2 == 0 ? 1 : -1, position};
    step->reason = explain(trail, side, slp_variable_of(step->literal));
}

/* ---- Propagating ---- */

/* Few steps ever need their clause. One that needs no guess gets it now, for a proof to cite. */
static void rule_out(Trail *trail, size_t sum, int sign, size_t variable) {
    Reason reason = slp_reason(REASON_SUM, 2 * sum + (sign < 0));
    if (trail->level == 0 && trail->watch_row_clauses != NULL) {
        slp_index_trail(trail);
        reason = explain(trail, (Side){sum, sign, trail->size}, variable);
    }
    slp_assign(trail, slp_literal(variable, false), reason);
}

static Range range_of(const Trail *trail, const Part *part) {
    const uint8_t *values = trail->values + part->first;
    const int32_t *weights = trail->sums.weights + part->weights;
    Range range = {INT32_MAX, INT32_MIN};
    for (size_t k = 0; k < part->size; ++k) {
        const int32_t low = values[k] != VALUE_ZERO ? weights[k] : INT32_MAX;
        const int32_t high = values[k] != VALUE_ZERO ? weights[k] : INT32_MIN;
        range.least = low < range.least ? low : range.least;
        range.most = high > range.most ? high : range.most;
    }
    return range;
}

/* The coefficients are whole and far below 2^53, so these sums are exact. */
static bool propagate_sum(Trail *trail, size_t sum) {
    Sums *sums = &trail->sums;
    const Row *row = &trail->model->rows.at[trail->linear[sum]];
    const size_t first = sums->first_part[sum], end = sums->first_part[sum + 1];
    double above = -row->lower, below = row->upper; /* the slack of each side */
    for (size_t p = first; p < end; ++p) {
        sums->ranges[p] = range_of(trail, &sums->parts[p]);
        above += sums->ranges[p].most;
        below -= sums->ranges[p].least;
    }
    trail->work += 2 * (end - first);
    if (above < 0 || below < 0) {
        slp_index_trail(trail);
        trail->conflict =
            (Step){0, explain(trail, (Side){sum, above < 0 ? 1 : -1, trail->size}, NONE)};
        return false;
    }
    for (size_t p = first; p < end; ++p) {
        const Part *part = &sums->parts[p];
        const double lowest = sums->ranges[p].most - above, highest = sums->ranges[p].least + below;
        if (lowest <= sums->ranges[p].least && highest >= sums->ranges[p].most)
            continue;
        for (size_t k = 0; k < part->size; ++k) {
            const double weight = sums->weights[part->weights + k];
            if ((weight < lowest || weight > highest) && slp_is_open(trail, part->first + k))
                rule_out(trail, sum, weight < lowest ? 1 : -1, part->first + k);
        }
    }
    return true;
}

bool slp_propagate_sums(Trail *trail) {
    Sums *sums = &trail->sums;
    while (sums->waiting > 0 && trail->propagated == trail->size) {
        const size_t sum = sums->queue[--sums->waiting];
        sums->is_waiting[sum] = false;
        if (!propagate_sum(trail, sum))
            return false;
    }
    return true;
}
