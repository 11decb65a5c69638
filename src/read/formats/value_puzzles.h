/* Walks a tree of values, and sorts what it holds by the names that it stands under. */
#ifndef SUDOLP_READ_FORMATS_VALUE_PUZZLES_H
#define SUDOLP_READ_FORMATS_VALUE_PUZZLES_H

#include "read/formats/findings.h"

/* The kind that a member has within a value of the kind `outer`. */
NameKind slp_member_kind(const Value *member, NameKind outer);

/* Adds what a value holds, where `kind` is that of the name that it stands under. */
void slp_find_puzzles(Workspace *workspace, Value *value, NameKind kind, Findings *findings);

/* Adds what one member of an object says of the puzzles in that object's other members. */
void slp_gather_scope(Workspace *workspace, Value *object, Value *member, RawPuzzle *scope);

#endif
