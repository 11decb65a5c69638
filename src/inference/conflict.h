/* Conflict analysis: which steps on the trail were really at fault, as a clause to learn. */
#ifndef SUDOLP_INFERENCE_CONFLICT_H
#define SUDOLP_INFERENCE_CONFLICT_H

#include "inference/trail.h"

typedef struct {
    Literal *clause; /* [variables + 1] the first literal is the one to set */
    size_t size;
    size_t level; /* the deepest level among the other literals; one of them comes second */

    uint64_t levels; /* a bit for each level of the clause, modulo 64 */
    uint8_t *marks;  /* [variables] all clear between calls */
    Index *marked;   /* [variables + 1] after an analysis, those in the conflict or close behind */
    size_t marked_count;
} ConflictAnalysis;

bool slp_analysis_init(ConflictAnalysis *analysis, size_t variables, Arena *arena);

/* The deepest level that the trail's conflict involves. */
size_t slp_conflict_level(Trail *trail);

/* The conflict must involve the trail's current level, which must not be 0. To minimise is to drop
 * the literals that follow from the others. */
void slp_analyse_conflict(Trail *trail, ConflictAnalysis *analysis, bool minimise);

#endif
