/* The sections of a VIPR file. The specification is in the repository scipopt/vipr. */
#ifndef SUDOLP_PROOF_VIPR_H
#define SUDOLP_PROOF_VIPR_H

#include "proof/certificate.h"

/* The whole file, once `writer` is finished. `excluded` is the row that rules a solution
 * out, or NONE. */
void slp_write_vipr(const Certificate *certificate, size_t excluded, Writer *writer);

#endif
