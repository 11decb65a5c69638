/* Gathers the cages and rules that an input states, and gives them to a puzzle. */
#ifndef SUDOLP_READ_RECORD_VARIANT_H
#define SUDOLP_READ_RECORD_VARIANT_H

#include "puzzle/rules/table.h"
#include "read/record/raw_puzzle.h"

/* Starts a rule. The numbers and cells that are added next belong to it. Rows and columns count
 * from 0. All are checked once the side is known. */
void slp_open_rule(RawPuzzle *raw, const RuleKind *kind, uint64_t line);
void slp_add_number(RawPuzzle *raw, size_t number);
void slp_add_place(RawPuzzle *raw, size_t row, size_t column);

/* The same for a cage. A sum of 0 is none. */
void slp_open_cage(RawPuzzle *raw, size_t sum, uint64_t line);

/* A shape such as 2x3. */
bool slp_read_box(Span text, size_t *rows, size_t *columns);

/* Whether anything is stated that makes a puzzle other than classic. */
bool slp_has_variant(const RawPuzzle *raw);

/* Gives a puzzle the variant, the notes and the fault of something that holds for it. */
void slp_inherit(RawPuzzle *raw, const RawPuzzle *from);

/* The side of a puzzle that has no grid of clues. */
size_t slp_variant_side(const RawVariant *variant);

/* Gives a classic puzzle the rules, regions and cages. SUDOLP_ERROR_INPUT leaves a fault. */
sudolp_error slp_apply_variant(RawPuzzle *raw, sudolp_puzzle *puzzle);

#endif
