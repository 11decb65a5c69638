/* The consequences of a guess, through the rows and the learned clauses. */
#ifndef SUDOLP_INFERENCE_PROPAGATE_H
#define SUDOLP_INFERENCE_PROPAGATE_H

#include "inference/trail.h"

/* Settles the rows that start with one variable or none. False on a conflict. */
bool slp_assign_singletons(Trail *trail);

/* Assigns all that the new steps on the trail imply. False on a conflict. */
bool slp_propagate(Trail *trail);

#endif
