#include "inference/activity.h"

#include "base/tuning.h"

#define LARGEST_WEIGHT 0x1p60F
#define LEAST_SCORE 0x1p-60F

bool slp_activity_init(Activity *activity, size_t variables, const double *point, Arena *arena) {
    *activity = (Activity){TAKE(arena, float, variables), variables, 1};
    for (size_t j = 0; j < variables && activity->scores != NULL; ++j)
        activity->scores[j] = (float)(FIRST_ACTIVITY * (1 + (point != NULL ? point[j] : 0)));
    return activity->scores != NULL;
}

void slp_raise_activity(Activity *activity, const Index *variables, size_t count) {
    for (size_t k = 0; k < count; ++k)
        activity->scores[variables[k]] += activity->weight;
    activity->weight /= (float)ACTIVITY_DECAY;
    if (activity->weight < LARGEST_WEIGHT)
        return;
    for (size_t j = 0; j < activity->variables; ++j)
        activity->scores[j] = activity->scores[j] / activity->weight + LEAST_SCORE;
    activity->weight = 1;
}

/* Positive floats are in the order of their bits, and a compiler vectorises a maximum of integers.
 * That scan is cheaper than a heap, which every undone step would have to mend. */
static int32_t rank_of(const float *scores, const uint8_t *values, size_t variable) {
    int32_t bits = 0;
    memcpy(&bits, &scores[variable], sizeof bits);
    return bits & -(int32_t)(values[variable] == VALUE_OPEN);
}

size_t slp_most_active(const Activity *activity, const Trail *trail) {
    enum {
        BLOCK = 128
    };
    size_t best = 0;
    int32_t best_rank = 0;
    for (size_t first = 0; first < activity->variables; first += BLOCK) {
        const size_t end = slp_min_size(first + BLOCK, activity->variables);
        int32_t top = 0;
        for (size_t j = first; j < end; ++j) {
            const int32_t rank = rank_of(activity->scores, trail->values, j);
            top = rank > top ? rank : top;
        }
        if (top > best_rank) {
            best = first;
            best_rank = top;
        }
    }
    while (rank_of(activity->scores, trail->values, best) != best_rank)
        ++best;
    return best;
}
