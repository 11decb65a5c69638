/* Which variables have had a part in failures, with recent ones counting most. A guess there gets
 * to the heart of the difficulty. */
#ifndef SUDOLP_INFERENCE_ACTIVITY_H
#define SUDOLP_INFERENCE_ACTIVITY_H

#include "inference/trail.h"

/* Rather than fade all the old failures, each new one counts for a little more than the last. */
typedef struct {
    float *scores; /* [variables] above 0 */
    size_t variables;
    float weight;
} Activity;

static inline double slp_activity(const Activity *activity, size_t variable) {
    return (double)(activity->scores[variable] / activity->weight);
}

/* Until something fails, the order is that of the weights in an LP's point. */
bool slp_activity_init(Activity *activity, size_t variables, const double *point, Arena *arena);

/* Counts one failure against some variables. */
void slp_raise_activity(Activity *activity, const Index *variables, size_t count);

/* The first of the most active open variables. One must be open. */
size_t slp_most_active(const Activity *activity, const Trail *trail);

#endif
