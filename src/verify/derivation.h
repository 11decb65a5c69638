/* The four ways in which a step may follow from earlier facts. */
#ifndef SUDOLP_VERIFY_DERIVATION_H
#define SUDOLP_VERIFY_DERIVATION_H

#include "verify/checker.h"

/* Reads a step of the DER section, checks it, and adds it to the facts. */
void slp_check_step(Checker *checker);

#endif
