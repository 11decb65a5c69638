/* Writes the CPLEX LP format. */
#ifndef SUDOLP_LP_FILES_WRITE_LP_H
#define SUDOLP_LP_FILES_WRITE_LP_H

#include "base/writer.h"
#include "lp_files/named_model.h"

void slp_write_lp(Writer *writer, const NamedModel *source);

#endif
