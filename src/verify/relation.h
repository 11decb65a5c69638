/* Linear relations in exact numbers: building, keeping and comparing them. */
#ifndef SUDOLP_VERIFY_RELATION_H
#define SUDOLP_VERIFY_RELATION_H

#include "verify/checker.h"

/* Makes a relation of `checker->addends`, which it sorts and empties. The relation lasts only until
 * the next addend is pushed, unless it is kept. */
Relation slp_end_relation(Checker *checker, int sense, Rational bound);
Relation slp_keep_relation(Checker *checker, Relation relation);
bool slp_same_left_side(const Relation *a, const Relation *b);

/* For qsort and bsearch. */
int slp_order_relations(const void *left, const void *right);

/* Whether it has no addends and is false, as 0 >= 1 is. */
bool slp_is_absurd(const Relation *relation);

#endif
