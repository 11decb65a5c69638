/* The tokens, numbers and relations of a VIPR file. After a fault these give an empty token, 0 or
 * an empty relation. */
#ifndef SUDOLP_VERIFY_VIPR_READER_H
#define SUDOLP_VERIFY_VIPR_READER_H

#include "verify/checker.h"

/* False at the end of the file. */
bool slp_vipr_next_token(Checker *checker);
bool slp_vipr_token_is(const Checker *checker, const char *token);

/* Passes over the next token if it is `mark`, and on the line of the last one. */
void slp_vipr_skip_mark(Checker *checker, const char *mark);

void slp_vipr_read_token(Checker *checker, const char *what);
void slp_vipr_read_keyword(Checker *checker, const char *keyword);
size_t slp_vipr_token_as_count(Checker *checker);
size_t slp_vipr_read_count(Checker *checker);
size_t slp_vipr_read_variable(Checker *checker);
Rational slp_vipr_read_value(Checker *checker);

/* A count and as many pairs, or the token OBJ. */
Relation slp_vipr_read_addends(Checker *checker);

/* A name, a sense, a bound and the addends. `part` is for messages. */
Relation slp_vipr_read_relation(Checker *checker, const char *part);

#endif
