/* Writes a constraint matrix in Matrix Market form. */
#ifndef SUDOLP_LP_FILES_WRITE_MTX_H
#define SUDOLP_LP_FILES_WRITE_MTX_H

#include "base/writer.h"
#include "lp_files/named_model.h"

void slp_write_mtx(Writer *writer, const NamedModel *source);

#endif
