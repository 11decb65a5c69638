/* The sparsity pattern of a constraint matrix, as SVG. */
#ifndef SUDOLP_EXPORT_SPARSITY_H
#define SUDOLP_EXPORT_SPARSITY_H

#include "base/writer.h"
#include "lp_files/named_model.h"

/* The columns are x up to `x_end`, then y up to `y_end`, then t. */
void slp_draw_sparsity(Writer *writer, const NamedModel *source, size_t x_end, size_t y_end);

#endif
