/* The text form that docs/variants.md defines: `rules: diagonal; cage: 10 r1c1 r1c2; clues: none`.
 */
#ifndef SUDOLP_READ_FORMATS_TEXT_FORM_H
#define SUDOLP_READ_FORMATS_TEXT_FORM_H

#include "read/record/raw_puzzle.h"

/* Where the first statement of a folded line starts, or NONE. Titles such as "Clues: 25" are none.
 */
size_t slp_find_statement(Span line);

/* Adds to a variant from folded text, on any number of lines: statements, or bare names of rules.
 * What is not understood is a fault. */
void slp_read_statements(RawPuzzle *raw, Span text, uint64_t line);

/* The bit of RawVariant.rules that a name stands for, in any of its usual spellings, or 0. */
unsigned slp_variant_named(Span name);

/* The kind of rule that a name or a key of f-puzzles stands for, however its words are joined and
 * perhaps with one slip of the keyboard; or NULL. */
const RuleKind *slp_kind_spelt(Span name, bool with_slip);

/* The fault for a name that cannot be applied as it stands. It says what to write. */
void slp_refuse_rule_name(RawPuzzle *raw, Span name, uint64_t line);

#endif
