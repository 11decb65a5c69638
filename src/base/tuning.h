/* Every constant that steers the search, with its reason. None can change a verdict. Work is in
 * propagated steps; feedback/effort.h has the rule that spends it. */
#ifndef SUDOLP_BASE_TUNING_H
#define SUDOLP_BASE_TUNING_H

/* ---- Effort ---- */

/* Pivots update about this many entries, in single precision, in the time of one step. */
#define ENTRIES_PER_STEP 160

/* Re-solves that close nothing cost at most this share of the other work. */
#define RESOLVE_SHARE 0.1

/* So re-solves pay for themselves if one in this many closes a branch. On hard pencil marks more
 * do, and on large classic grids hardly any. */
#define RESOLVE_REWARD 6

/* Enough for the first re-solves of a 9x9, and for none of a 25x25. */
#define RESOLVE_GRANT 20000

/* A level gets its LP once the search under it has cost this many re-solves. Less spends the time
 * on LPs that close a few leaves, and more lets a dead branch run long. */
#define RESOLVE_PATIENCE 1.5

/* A re-solve starts from a basis, and so costs about this share of the first LP. After that its
 * price is the mean of the last few. */
#define FIRST_PRICE 0.1
#define PRICE_MEMORY 4

/* The same for probing. At every guess of a 25x25 it saves a third of the failures but adds over
 * half to the work, so it gets little, unless the next guess is sure to cost an LP. */
#define PROBE_SHARE 0.02
#define PROBE_REWARD 1

/* ---- Guessing ---- */

/* A failure counts this much less with each later one. Sudoku wants a longer memory than the 0.95
 * that is usual in SAT solvers. */
#define ACTIVITY_DECAY 0.99

/* The activity before any failure, where one failure counts 1. It only breaks ties. */
#define FIRST_ACTIVITY 0.005

/* Stands for the product of the probing gains of an auxiliary variable. Such a one fixes little at
 * once, but splits the solutions evenly, so it goes before the cells. */
#define AUXILIARY_PRIORITY 1e6

/* The shortest run between restarts, in failures. */
#define RESTART_FAILURES 100

/* ---- Learning ---- */

/* Past this many clauses the longer half goes, as they slow propagation more than they prune.
 * Length tells their worth better than the number of levels that they join, or their recent use. */
#define KEPT_CLAUSES 4000

/* The limit then rises by this, or old short clauses would leave no room for new ones. */
#define MORE_KEPT_CLAUSES 500

/* A search that probes mostly ends within this many failures. That is too soon for it to gain from
 * minimising its clauses, or from watching any longer than this. */
#define EARLY_FAILURES 500
#define LONGEST_EARLY_CLAUSE 10

/* How far back reasons are followed to shorten a clause. It bounds the stack. */
#define DEEPEST_MINIMISING 30

/* A trail's state of up to this many words is restored by a copy, and a larger one step by step. */
#define COPIED_STATE_WORDS 8192

/* A larger tableau has dearer pivots, and so repays a better estimate of its point. */
#define ROWS_PER_ESTIMATE_ROUND 10
#define MOST_ESTIMATE_ROUNDS 150

/* Past this many rounds the pivots dominate, so the rounds grow with the square of the rows. Such a
 * long run overshoots, unless it repeats only this share of each change. */
#define SHORT_ESTIMATE_ROUNDS 32
#define LONG_ESTIMATE_MOMENTUM 0.95F

/* The pull towards a vertex, over all rounds together. Twice this often ends at no feasible one. */
#define ESTIMATE_PULL 2

/* Between rounds an estimate stays within these, so that it can always come back. */
#define LEAST_ESTIMATE 1e-9F
#define MOST_ESTIMATE 10

/* A variable estimated at 1 enters on a pivot this many times smaller than one estimated at 0. */
#define ESTIMATE_PREFERENCE 30

/* Variables estimated below the first of these become nonbasic first, then those below the next. */
#define NONBASIC_ESTIMATES                                                                         \
    { 1e-4F, 1e-2F, 0.1F }

/* Inequalities and weighted sums settle more slowly than equations of ones. With them an estimate
 * takes this many times the rounds, and repeats this share of each change. */
#define MIXED_ESTIMATE_ROUNDS 2
#define MIXED_ESTIMATE_MOMENTUM 0.9F

/* The rows of the cells undo much of a tilt, so it goes this many times as far as it seems to need.
 * But it changes no variable by more than this share. */
#define TILT_STEP 2
#define LARGEST_TILT 0.5

/* A waiting row with less estimated room than the first is in the first tableau after all. With
 * less than the second, the first basis takes it for an equation. */
#define NEARLY_TIGHT_ESTIMATE 0.03F
#define TIGHT_ESTIMATE 0.001F

#endif
