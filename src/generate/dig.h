/* The second step of making a puzzle: taking clues away. */
#ifndef SUDOLP_GENERATE_DIG_H
#define SUDOLP_GENERATE_DIG_H

#include "base/random.h"
#include "generate/generator.h"

/* Takes clues off a full grid for as long as it stays unique and no harder than `hardest`. It may
 * leave pencil marks that allow all. */
void slp_dig(Generator *generator, sudolp_symmetry symmetry, sudolp_difficulty hardest,
             Random *random);

#endif
