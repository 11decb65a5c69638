/* The rows that a certificate of format 1 may state. docs/proofs.md defines them.
 *
 * Stored certificates depend on these rows and on the numbering of the variables, so neither may
 * change when the solver's model does. That is one reason for building them a second time here. */
#ifndef SUDOLP_VERIFY_RULES_H
#define SUDOLP_VERIFY_RULES_H

#include "verify/checker.h"

void slp_build_rules(Checker *checker);
bool slp_is_rule(const Checker *checker, const Relation *relation);
bool slp_keeps_rules(const Checker *checker, const uint8_t *grid);

#endif
