/* The rows of a relation between two cells or choices. */
#ifndef SUDOLP_FORMULATION_PAIRS_H
#define SUDOLP_FORMULATION_PAIRS_H

#include "lp/model.h"
#include "puzzle/puzzle.h"

void slp_add_pair_rows(Model *model, const sudolp_puzzle *puzzle, const Pair *pair);

#endif
