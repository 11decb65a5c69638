/* Writes free MPS. */
#ifndef SUDOLP_LP_FILES_WRITE_MPS_H
#define SUDOLP_LP_FILES_WRITE_MPS_H

#include "base/writer.h"
#include "lp_files/named_model.h"

/* MPS lists a model by columns, so it needs the incidence from slp_model_transpose. */
void slp_write_mps(Writer *writer, const NamedModel *source, const Incidence *incidence);

#endif
