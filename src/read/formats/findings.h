/* The grids found in some values, and how a puzzle takes its solution, candidates and cages. */
#ifndef SUDOLP_READ_FORMATS_FINDINGS_H
#define SUDOLP_READ_FORMATS_FINDINGS_H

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

void slp_drop_all(RawPool *pool, RawQueue *queue);
void slp_move_all(RawPool *pool, RawQueue *from, RawQueue *to);

/* NULL unless the queue holds exactly one. */
RawPuzzle *slp_only_one(const RawQueue *queue);

/* Of several doubts, the one with the most cells is kept. */
void slp_add_doubt(RawPool *pool, Findings *findings, RawPuzzle *raw);

/* Moves all but the scope, which is dropped. */
void slp_pass_findings(Workspace *workspace, Findings *from, Findings *to);

/* Of two grids, one may be the solution or the cages of the other, whatever its name. In a game
 * that is being `played`, one that keeps the other's clues is the player's. */
void slp_join_pair(RawPool *pool, Findings *own, bool played);

/* Candidates narrow the one puzzle beside them, or else are a puzzle themselves. */
void slp_join_marks(RawPool *pool, Findings *own, Findings *marks);

/* A killer string is the cages of the one puzzle beside it, or else a puzzle with no clues. */
void slp_join_cages(RawPool *pool, Findings *own, RawQueue *killers);

/* A damaged puzzle is never replaced by a full grid beside it. In a file of answers, a record with
 * no solution is broken, with its status as the cause. */
void slp_settle_doubt(Workspace *workspace, Findings *own, const Value *status);

/* One puzzle takes the first solution that is sound, and a list of them takes a list as long. */
void slp_join_solutions(RawPool *pool, Findings *own);

#endif
