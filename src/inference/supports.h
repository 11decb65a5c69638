/* Clauses for the rows of relations: a value is 0 once all that go with it are. */
#ifndef SUDOLP_INFERENCE_SUPPORTS_H
#define SUDOLP_INFERENCE_SUPPORTS_H

#include "inference/trail.h"

/* Nothing may be on the trail yet. False if memory runs out. */
bool slp_add_supports(Trail *trail, const Program *program, Arena *arena);

#endif
