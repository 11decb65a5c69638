/* Hands a stated model to the simplex. */
#ifndef SUDOLP_LP_FILES_LOAD_H
#define SUDOLP_LP_FILES_LOAD_H

#include "lp_files/stated_model.h"
#include "sudolp/lp.h"

/* `lp` is empty. It gets the columns in order and the rows after the objective, and minimises. The
 * model gains a row for each pair of crossed bounds. False leaves a fault or a failed budget. */
bool slp_load_model(StatedModel *model, sudolp_lp *lp);

#endif
