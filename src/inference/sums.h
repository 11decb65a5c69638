/* Rows with any coefficients, such as the sum of a cage. They are stored in the trail. */
#ifndef SUDOLP_INFERENCE_SUMS_H
#define SUDOLP_INFERENCE_SUMS_H

#include "inference/trail.h"

/* Takes in the trail's `linear` rows. False if memory runs out. */
bool slp_sums_init(Trail *trail, const Program *program, Arena *arena);

/* Notes that a variable has become 0. */
static inline void slp_wake_sums(Sums *sums, size_t variable) {
    for (size_t k = sums->of_variable.start[variable]; k < sums->of_variable.start[variable + 1];
         ++k) {
        const Index sum = sums->of_variable.items[k];
        sums->queue[sums->waiting] = sum;
        sums->waiting += !sums->is_waiting[sum];
        sums->is_waiting[sum] = true;
    }
}

/* Works through the woken sums until one has fixed something. False on a conflict. */
bool slp_propagate_sums(Trail *trail);

/* Gives the step at `position` a clause in place of its REASON_SUM. The trail must be indexed. */
void slp_explain_step(Trail *trail, size_t position);

#endif
