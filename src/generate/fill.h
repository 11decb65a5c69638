/* The first step of making a puzzle: a random full grid. */
#ifndef SUDOLP_GENERATE_FILL_H
#define SUDOLP_GENERATE_FILL_H

#include "generate/generator.h"

/* Makes every cell of an empty puzzle a clue. False if it has no solution, or on a halt. */
bool slp_fill(Generator *generator, uint64_t key);

#endif
