/* A sum of rows in a player's words, and as JSON. The sum must be the position's latest, and its
 * candidates not yet crossed off. */
#ifndef SUDOLP_EXPLAIN_SUM_WORDING_H
#define SUDOLP_EXPLAIN_SUM_WORDING_H

#include "explain/row_sum.h"
#include "explain/step_writer.h"

typedef struct {
    size_t length, head; /* the head states a rule, and is 0 if there is none */
    char text[900];
} Sentence;

/* Without a full stop. Empty for a step that only keeps a rule's sets or cases up to date. */
Sentence slp_word_sum(const Position *position, const RowSum *sum, bool can_be_met);

/* The same where a rule takes the candidates of `ruled_out` at a glance. */
Sentence slp_word_rule(const Position *position, size_t rule);

/* `sum`, the names and weights of the rows; `technique`, if it has a name. */
void slp_field_sum(StepWriter *steps, const Position *position, const RowSum *sum);

#endif
