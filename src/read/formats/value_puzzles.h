/* Walks a tree of values, and joins each puzzle with what is named beside and around it. */
#ifndef SUDOLP_READ_FORMATS_VALUE_PUZZLES_H
#define SUDOLP_READ_FORMATS_VALUE_PUZZLES_H

#include "read/formats/value_grid.h"

/* What some values hold. It owns its raw puzzles. */
typedef struct {
    RawQueue puzzles;   /* sound or broken */
    RawQueue solutions; /* that no puzzle has taken yet */
    RawPuzzle *doubt;   /* a fault that counts only if no puzzle turns up beside it, or NULL */
    RawPuzzle *scope;   /* the variant, notes and fault that hold for the puzzles around it */
} Findings;

Findings slp_start_findings(Workspace *workspace, uint64_t line);
void slp_drop_findings(Workspace *workspace, Findings *findings);

/* A new broken record, for a scope whose variant or fault has reached no puzzle. */
RawPuzzle *slp_report_variant(RawPool *pool, const RawPuzzle *scope);

/* The kind that a member has within a value of the kind `outer`. */
NameKind slp_member_kind(const Value *member, NameKind outer);

/* Adds what a value holds, where `kind` is that of the name that it stands under. */
void slp_find_puzzles(Workspace *workspace, Value *value, NameKind kind, Findings *findings);

/* Adds what one member of an object says of the puzzles in that object's other members. */
void slp_gather_scope(Workspace *workspace, Value *object, Value *member, RawPuzzle *scope);

#endif
