/* The matrices of killer cages. They append to a model as those of matrices.h do. */
#ifndef SUDOLP_FORMULATION_CAGES_H
#define SUDOLP_FORMULATION_CAGES_H

#include "lp/model.h"
#include "puzzle/puzzle.h"

static inline bool slp_has_sum_row(const Group *group) {
    return group->sum != 0 || group->set_count > 0;
}

/* `side` rows for each cage, with columns of their own; then a row for each sum. */
void slp_add_cage_matrix(Model *model, const sudolp_puzzle *puzzle);
void slp_add_sum_matrix(Model *model, const sudolp_puzzle *puzzle);

/* For each digit that a cage may or may not have, two columns: "it lacks it" and "it has it".
 * Each row gives its last column in terms of earlier ones, so the LP gains nothing and can do
 * without them. They give a guess a way to split the sets in half. */
void slp_add_presence_matrix(Model *model, const sudolp_puzzle *puzzle);

/* What column `index` of that matrix says, when the matrix starts at `first_row` of the model. */
typedef struct {
    size_t variable; /* of the digit in the cage's first cell */
    size_t set;      /* the column of one of the cage's sets */
    bool has;
} Presence;

Presence slp_presence_of(const Model *model, size_t first_row, size_t index);

#endif
