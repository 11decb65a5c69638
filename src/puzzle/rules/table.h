/* All kinds of rule, and their names. */
#ifndef SUDOLP_PUZZLE_RULES_TABLE_H
#define SUDOLP_PUZZLE_RULES_TABLE_H

#include "base/span.h"
#include "base/writer.h"
#include "puzzle/rule.h"

/* A file for each family of kinds. */
extern const RuleKind slp_group_rules[], slp_cell_rules[], slp_relation_rules[], slp_sum_rules[],
    slp_between_rules[], slp_sight_rules[];

/* A caller's own row, which is in no table as it has no statement. Its numbers are the two bounds,
 * and then each variable and its weight. */
extern const RuleKind slp_row_rule;

/* NULL past the last. */
const RuleKind *slp_rule_kind(size_t index);

/* By its name in either case, or NULL. */
const RuleKind *slp_kind_named(Span name);

static inline const RuleKind *slp_kind_called(const char *name) {
    return slp_kind_named((Span){name, strlen(name)});
}

/* The sudolp_rule of a name, or 0. */
unsigned slp_rule_named(Span name);

/* The names of some sudolp_rule, with a comma and a space between them. */
void slp_put_rules(Writer *writer, unsigned rules);

/* What every puzzle asks, for the prose that goes with one. */
#define BASIC_RULE "Put each digit once in every row, column and outlined region."

/* Whether each cell of a rule has a mark of its own, so that a link lists them one by one. */
static inline bool slp_marks_single_cells(const RuleKind *kind) {
    const MarkShape shape = kind->drawing.shape;
    return shape == MARK_CIRCLE || shape == MARK_SQUARE || shape == MARK_OUTWARD ||
           shape == MARK_INWARD;
}

/* Whether a puzzle has any rule of the table. */
bool slp_has_statements(const sudolp_puzzle *puzzle);

/* Whether `count` different digits of the puzzle can add up to `sum`. */
bool slp_is_possible_sum(const sudolp_puzzle *puzzle, size_t count, size_t sum);

#endif
