/* Gathers the cages and rules that an input states, and gives them to a puzzle. */
#ifndef SUDOLP_READ_RECORD_VARIANT_H
#define SUDOLP_READ_RECORD_VARIANT_H

#include "read/record/raw_puzzle.h"

/* A sum of 0 is none. The cells that are added next belong to it; they count from 0, and lie below
 * SUDOLP_MAX_SIDE. */
void slp_open_cage(RawPuzzle *raw, size_t sum, uint64_t line);
void slp_add_to_cage(RawPuzzle *raw, size_t row, size_t column);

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
