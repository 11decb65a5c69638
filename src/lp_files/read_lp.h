/* Reads CPLEX LP form. */
#ifndef SUDOLP_LP_FILES_READ_LP_H
#define SUDOLP_LP_FILES_READ_LP_H

#include "lp_files/stated_model.h"

/* Fills an empty model. */
bool slp_read_lp(StatedModel *model, Span text);

#endif
