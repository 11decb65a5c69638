/* A puzzle's type, level and difficulty, as `rate`, `generate` and `play` show them. */
#ifndef SUDOLP_CLI_BATCH_RATING_H
#define SUDOLP_CLI_BATCH_RATING_H

#include "cli/batch/job.h"
#include "sudolp/sudolp.h"

#include <stddef.h>

typedef struct {
    const char *type, *name;
} LevelNames;

extern const LevelNames LEVELS[SUDOLP_LEVEL_GUESS + 1];
extern const char *const DIFFICULTIES[SUDOLP_DIFFICULTY_EXPERT + 1];

size_t count_clues(const sudolp_puzzle *puzzle);

/* The fields `type`, `level`, `clues` and `difficulty`. */
void report_rating(Job *job);

#endif
