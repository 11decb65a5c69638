/* Reads MPS. */
#ifndef SUDOLP_LP_FILES_READ_MPS_H
#define SUDOLP_LP_FILES_READ_MPS_H

#include "lp_files/stated_model.h"

/* Whether the text opens as MPS does. */
bool slp_is_mps(Span text);

/* Fills an empty model. Fields stand in set columns if `fixed`; else spaces part them. */
bool slp_read_mps(StatedModel *model, Span text, bool fixed);

#endif
