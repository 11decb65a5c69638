/* What the members of an object say about the rules of the puzzles in it. */
#ifndef SUDOLP_READ_FORMATS_VALUE_VARIANT_H
#define SUDOLP_READ_FORMATS_VALUE_VARIANT_H

#include "read/formats/value_grid.h"

/* Adds to `scope` what a member states: rules, a flag, a box shape or cages. False if it is none of
 * those, and so is still to be read. */
bool slp_read_setting(Workspace *workspace, Value *object, Value *member, RawPuzzle *scope);

/* For a member whose name is not known, and that holds no puzzle: a fault if it is a rule that is
 * not supported, and a note if it may be a rule. */
void slp_account_for_member(const Value *member, RawPuzzle *scope);

/* A note if a name speaks of a rule. */
void slp_note_rule_name(const Value *member, RawPuzzle *raw);

#endif
