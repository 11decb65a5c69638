/* Probing tries each side of a choice by propagation alone. A side that runs into a conflict can be
 * ruled out. For the rest, the number of variables fixed tells how much a guess there would
 * achieve. */
#ifndef SUDOLP_INFERENCE_PROBE_H
#define SUDOLP_INFERENCE_PROBE_H

#include "inference/activity.h"

typedef struct {
    Index *gains;   /* [variables] how many variables the latest probe of each one fixed */
    uint32_t *safe; /* [variables] the latest round in which each has survived */
    uint32_t round;
} Probes;

/* False if memory runs out. */
bool slp_probes_init(Probes *probes, size_t variables, Arena *arena);

/* Forgets which variables have survived. Due before the first probe. */
static inline void slp_start_probe_round(Probes *probes) {
    ++probes->round;
}

/* Tries each of the two variables left to a choice row as 1. If both survive,
 * the trail is as it was. If not, it is left at the conflict, to learn from. */
bool slp_probe_row(Probes *probes, Trail *trail, const Activity *activity, size_t row);

#endif
